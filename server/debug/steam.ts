import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { Failure } from "../failure";

export type RealTarget = "game" | "server";

export interface Installation {
  readonly folder: string;
  readonly executable: string;
  /** `proton` and `flatpak` are the Windows game on Linux, which only Steam can start. */
  readonly kind: "windows" | "linux" | "proton" | "flatpak";
}

export const APP_IDS = { game: 107410, server: 233780 };

const readIfAny = (path: string): string => (existsSync(path) ? readFileSync(path, "utf8") : "");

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

function executablesOf(target: RealTarget): string[] {
  if (target === "game") return ["arma3_x64.exe"];
  return process.platform === "win32" ? ["arma3server_x64.exe"] : ["arma3server_x64"];
}

function installationAt(executable: string, flatpak: boolean): Installation {
  const onLinux = flatpak ? "flatpak" : "proton";
  return {
    folder: dirname(executable),
    executable,
    kind: process.platform === "win32" ? "windows" : /\.exe$/i.test(executable) ? onLinux : "linux",
  };
}

const inFolder = (folder: string, target: RealTarget): string | undefined =>
  executablesOf(target)
    .map((name) => join(folder, name))
    .find(existsSync);

/** From the given folder or executable or, without one, from Steam's libraries. */
export function findArma(target: RealTarget, given?: string): Installation | undefined {
  if (given) {
    const executable = statSync(given, { throwIfNoEntry: false })?.isFile() ? given : inFolder(given, target);
    if (!executable)
      throw new Failure(
        `gamePath is ${given}, which is neither Arma's executable nor a folder with ${executablesOf(target)} in it.`,
      );
    return installationAt(executable, given.includes("com.valvesoftware.Steam"));
  }
  for (const root of steamRoots()) {
    const libraries = [root, ...valuesOf("path", readIfAny(join(root, "steamapps", "libraryfolders.vdf")))];
    // The game's own folder has a server in it too, on Windows.
    for (const app of new Set([APP_IDS[target], APP_IDS.game])) {
      for (const library of libraries) {
        const [name] = valuesOf("installdir", readIfAny(join(library, "steamapps", `appmanifest_${app}.acf`)));
        const executable = name && inFolder(join(library, "steamapps", "common", name), target);
        if (executable) return installationAt(executable, root.includes("com.valvesoftware.Steam"));
      }
    }
  }
  return undefined;
}

export const notFound = (target: RealTarget): string =>
  `${target === "game" ? "Arma 3" : "The Arma 3 server"} was not found in Steam's libraries. Set "gamePath" to its folder, or use the target "simulator", which needs no game.`;
