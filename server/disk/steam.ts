import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

export const APP_IDS = { game: 107410, server: 233780 };

/** One installation of Steam, with the folders that it keeps games in. */
export interface Steam {
  readonly root: string;
  readonly libraries: readonly string[];
}

/** A library may be on a drive that is unplugged, or another user's. */
function readIfAny(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

/** The values of a key in one of Steam's .vdf or .acf files. */
const valuesOf = (key: string, text: string): string[] =>
  [...text.matchAll(new RegExp(`"${key}"\\s+"((?:[^"\\\\]|\\\\.)*)"`, "gi"))].map((match) =>
    match[1]!.replace(/\\(.)/g, "$1"),
  );

function steamRoots(): string[] {
  if (process.platform === "win32") {
    const registered = ["HKLM\\SOFTWARE\\Wow6432Node\\Valve\\Steam", "HKLM\\SOFTWARE\\Valve\\Steam"].flatMap((key) => {
      const { stdout } = spawnSync("reg", ["query", key, "/v", "InstallPath"], { encoding: "utf8", windowsHide: true });
      return /REG_SZ\s+(.*\S)/.exec(stdout ?? "")?.[1] ?? [];
    });
    return [...registered, join(process.env["ProgramFiles(x86)"] ?? "C:\\Program Files (x86)", "Steam")];
  }
  const usual = [".local/share/Steam", ".steam/steam", ".steam/root"];
  const sandboxed = [".var/app/com.valvesoftware.Steam", "snap/steam/common"].flatMap((box) =>
    usual.map((root) => join(box, root)),
  );
  return [...usual, ".steam/debian-installation", ...sandboxed].map((root) => join(homedir(), root));
}

/** Wherever Steam may be on this platform. Most of these do not exist. */
export const steams = (): Steam[] =>
  steamRoots().map((root) => ({
    root,
    libraries: [root, ...valuesOf("path", readIfAny(join(root, "steamapps", "libraryfolders.vdf")))],
  }));

export function appFolderIn(library: string, app: number): string | undefined {
  const [name] = valuesOf("installdir", readIfAny(join(library, "steamapps", `appmanifest_${app}.acf`)));
  return name && join(library, "steamapps", "common", name);
}

/** Holds a folder for each of the game's Workshop items, named by its id. */
export const workshopIn = (library: string): string =>
  join(library, "steamapps", "workshop", "content", String(APP_IDS.game));
