// What a HEMTT launch profile means for the game's command line.

import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../../failure";
import type { LaunchProfile } from "./hemtt";
import type { Installation } from "./steam";

/** Loose files would hide the probed ones, the session reads the log, and it starts the mission itself. */
const IN_THE_WAY = /^-(filePatching|noLogs|init=|autotest=)/i;

const keyOf = (arg: string): string => arg.split("=")[0]!.toLowerCase();

/** As a shell would pass it. Windows would put a backslash before each quote. */
const unquoted = (arg: string): string => arg.replace(/^(-\w+=)"([^"]*)"$/, "$1$2");

/** The profile's parameters and then the configuration's, which take the place of those of the same name. */
export function argumentsWith({ parameters }: LaunchProfile, args: readonly string[], notes: string[]): string[] {
  const given = new Set(args.map(keyOf).filter((key) => !/mod$/.test(key)));
  const wanted = parameters.filter((parameter) => !given.has(keyOf(parameter)));
  const dropped = wanted.filter((parameter) => IN_THE_WAY.test(parameter));
  if (dropped.length > 0)
    notes.push(`Leaving out ${dropped.join(" ")} of HEMTT's launch profile, which would hinder debugging.`);
  return [...wanted.filter((parameter) => !dropped.includes(parameter)), ...args].map(unquoted);
}

/** The game with the profile's executable, unless the user has named one. Steam chooses it under Proton. */
export function withExecutable(
  game: Installation,
  { executable }: LaunchProfile,
  gamePath: string | undefined,
  notes: string[],
): Installation {
  if (!executable || (gamePath && statSync(gamePath).isFile())) return game;
  const path = join(game.folder, executable.replace(/(\.exe)?$/i, ".exe"));
  if (path === game.executable) return game;
  if (game.kind !== "windows" || !/_x64/i.test(executable)) {
    const cause = game.kind === "windows" ? "debugging needs a 64-bit one" : "Steam starts the game";
    notes.push(`Not using the executable ${executable} of HEMTT's launch profile: ${cause}.`);
    return game;
  }
  if (!existsSync(path))
    throw new Failure(`HEMTT's launch profile names the executable ${path}, which does not exist.`);
  return { ...game, executable: path };
}
