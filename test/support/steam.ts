import { chmodSync } from "node:fs";
import { delimiter, join } from "node:path";
import { folderWith, writeFiles } from "./disk";

/** A home folder whose Steam has the game and the server in a second library, with stand-ins for their executables. */
export function madeUpSteam() {
  const library = folderWith();
  const game = join(library, "steamapps/common/Arma 3");
  const server = join(library, "steamapps/common/Arma 3 Server");
  const reports = join(library, "steamapps/compatdata/107410/pfx/drive_c/users/steamuser/AppData/Local/Arma 3");
  const standIn = `"${process.execPath}" --require "${require.resolve("tsx/cjs")}" "${join(__dirname, "arma-stand-in.ts")}"`;
  writeFiles(library, {
    "steamapps/appmanifest_107410.acf": '"AppState" { "installdir" "Arma 3" }',
    "steamapps/appmanifest_233780.acf": '"AppState" { "installdir" "Arma 3 Server" }',
    "steamapps/common/Arma 3/arma3_x64.exe": "",
    "steamapps/common/Arma 3/Missions/m.VR/init.sqf": "the user's own",
    "steamapps/common/Arma 3 Server/arma3server_x64": `#!/bin/sh\nexec ${standIn} "$@"\n`,
  });
  writeFiles(reports, { "old.rpt": "an earlier run\n" });
  const home = folderWith({
    ".local/share/Steam/steamapps/libraryfolders.vdf": `"libraryfolders" { "1" { "path" "${library}" } }`,
    // Like Steam, it starts the game as no child of its caller's, and returns.
    "bin/steam": `#!/bin/sh\ncd "${game}" && REPORT_FOLDER="${reports}" ${standIn} arma3_x64.exe "$@" &\n`,
  });
  for (const path of [join(home, "bin/steam"), join(server, "arma3server_x64")]) chmodSync(path, 0o755);
  return { game, server, env: { HOME: home, PATH: join(home, "bin") + delimiter + process.env.PATH } };
}
