// What a staged mission needs before the game can play it.

import { copyFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { disk } from "../../disk/disk";
import { shipped } from "../../installation";
import { worldInName } from "../../project/finding";
import { Files } from "../../files/files";
import { addonsListedIn } from "./patches";

export const DEFAULT_WORLD = "VR";
const WORLDS = ["Altis", "Stratis", "Malden", "Tanoa", "Enoch", DEFAULT_WORLD];

/** By the folder's ending or, without one, by a terrain of the game's that mission.sqm requires or the name mentions. */
export function worldOfMission(mission: string): string | undefined {
  const among = (words: readonly string[]): string | undefined =>
    WORLDS.find((world) => words.includes(world.toLowerCase()));
  const terrainsRequired = (): string[] =>
    // Other addons of a terrain hold objects, which any mission may place.
    addonsListedIn(new Files(disk), mission).flatMap((addon) => /^(?:a3_)?map_([a-z]+)$/.exec(addon)?.[1] ?? []);
  const wordsInName = basename(mission)
    .toLowerCase()
    .split(/[^a-z]+/);
  return worldInName(mission) ?? among(terrainsRequired()) ?? among(wordsInName);
}

/** Gives a mission without a mission.sqm one that holds a single player. Says whether it had to. */
export function supplyMissionFile(staged: string): boolean {
  if (readdirSync(staged).some((name) => name.toLowerCase() === "mission.sqm")) return false;
  copyFileSync(shipped("dist", "template", "mission.VR", "mission.sqm"), join(staged, "mission.sqm"));
  return true;
}
