import { existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { APP_IDS, appFolderIn, steams } from "../../disk/steam";
import { Failure } from "../../failure";

export type RealTarget = "game" | "server";

export interface Installation {
  readonly folder: string;
  readonly executable: string;
  /** `proton` and `flatpak` are the Windows game on Linux, which only Steam can start. */
  readonly kind: "windows" | "linux" | "proton" | "flatpak";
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
  for (const { root, libraries } of steams()) {
    // The game's own folder has a server in it too, on Windows.
    for (const app of new Set([APP_IDS[target], APP_IDS.game])) {
      for (const library of libraries) {
        const folder = appFolderIn(library, app);
        const executable = folder && inFolder(folder, target);
        if (executable) return installationAt(executable, root.includes("com.valvesoftware.Steam"));
      }
    }
  }
  return undefined;
}

export const notFound = (target: RealTarget): string =>
  `${target === "game" ? "Arma 3" : "The Arma 3 server"} was not found in Steam's libraries. Set "gamePath" to its folder, or use the target "simulator", which needs no game.`;
