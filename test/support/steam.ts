import { chmodSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { folderWith, writeFiles } from "./disk";

/** windows.test.ts compiles the executable, which runs the command in ARMA_STAND_IN. */
function onWindows(library, game, server) {
  const executable = readFileSync(process.env.ARMA_STAND_IN_EXE);
  writeFiles(game, { "arma3_x64.exe": executable, "arma3diag_x64.exe": executable });
  writeFiles(server, { "arma3server_x64.exe": executable });
  const home = folderWith({ "Steam/steamapps/libraryfolders.vdf": `"path" "${library.replaceAll("\\", "\\\\")}"` });
  return { "ProgramFiles(x86)": home, LOCALAPPDATA: home, APPDATA: home, REPORT_FOLDER: join(home, "Arma 3") };
}

function onLinux(library, game, server) {
  const reports = join(library, "steamapps/compatdata/107410/pfx/drive_c/users/steamuser/AppData/Local/Arma 3");
  const standIn = `"${process.execPath}" --require "${require.resolve("tsx/cjs")}" "${join(__dirname, "arma-stand-in.ts")}"`;
  writeFiles(game, { "arma3_x64.exe": "" });
  writeFiles(server, { arma3server_x64: `#!/bin/sh\nexec ${standIn} "$@"\n` });
  writeFiles(reports, { "old.rpt": "an earlier run\n" });
  const home = folderWith({
    ".local/share/Steam/steamapps/libraryfolders.vdf": `"libraryfolders" { "1" { "path" "${library}" } }`,
    // Like Steam, it starts the game as no child of its caller's, and returns.
    "bin/steam": `#!/bin/sh\ncd "${game}" && REPORT_FOLDER="${reports}" ${standIn} arma3_x64.exe "$@" &\n`,
  });
  for (const path of [join(home, "bin/steam"), join(server, "arma3server_x64")]) chmodSync(path, 0o755);
  return { HOME: home, XDG_CONFIG_HOME: "", PATH: join(home, "bin") + delimiter + process.env.PATH };
}

/** A home folder whose Steam has the game and the server in a second library, with stand-ins for their executables. */
export function madeUpSteam() {
  const library = folderWith({
    "steamapps/appmanifest_107410.acf": '"AppState" { "installdir" "Arma 3" }',
    "steamapps/appmanifest_233780.acf": '"AppState" { "installdir" "Arma 3 Server" }',
    "steamapps/common/Arma 3/Missions/m.VR/init.sqf": "the user's own",
  });
  const game = join(library, "steamapps/common/Arma 3");
  const server = join(library, "steamapps/common/Arma 3 Server");
  const env = (process.platform === "win32" ? onWindows : onLinux)(library, game, server);
  return { game, server, workshop: join(library, "steamapps/workshop/content/107410"), env };
}
