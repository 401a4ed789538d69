import { realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { uniqueBy } from "../text/multimap";
import { disk, toPath } from "./disk";
import { APP_IDS, appFolderIn, steams, workshopIn } from "./steam";

export interface Installed {
  /** The game's folder first, and then one for each Workshop mod. */
  readonly folders: readonly string[];
  /** Sentences for the user's log. */
  readonly notes: readonly string[];
}

const hasAddons = (folder: string): boolean =>
  Boolean(disk.list(folder)?.some((entry) => entry.folder && entry.name.toLowerCase() === "addons"));

/** Steam on Linux reaches one library through several links. */
function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** The oldest first, which puts a mod before the packs that copy it. Missions and compositions have no addons. */
function workshopMods(libraries: readonly string[]): string[] {
  const items = uniqueBy(libraries, realPathOf).flatMap((library) => {
    const content = workshopIn(library);
    return (disk.list(content) ?? []).map(({ name }) => ({ id: Number(name) || 0, folder: join(content, name) }));
  });
  return items
    .sort((one, other) => one.id - other.id)
    .map(({ folder }) => folder)
    .filter(hasAddons);
}

/** Finds the game and its Workshop mods, and opens no PBO. `gamePath` is the game's folder or executable. */
export function findInstalled(gamePath?: string): Installed {
  const libraries = steams().flatMap((steam) => steam.libraries);
  const notes: string[] = [];
  const given = gamePath ? [gamePath, ...(/\.exe$|_x64$/i.test(gamePath) ? [dirname(gamePath)] : [])] : [];
  let game = given.find(hasAddons);
  if (gamePath && !game) notes.push(`gamePath is ${gamePath}, where there is no folder named Addons.`);
  // A game in <library>/steamapps/common may belong to a Steam that is not in its usual place.
  if (game) libraries.push(join(game, "..", "..", ".."));
  game ??= [APP_IDS.game, APP_IDS.server]
    .flatMap((app) => libraries.flatMap((library) => appFolderIn(library, app) ?? []))
    .find(hasAddons);
  if (!game) notes.push(`Arma 3 was not found in Steam's libraries. Set "gamePath" to use its headers and functions.`);
  return { folders: [...(game ? [game] : []), ...workshopMods(libraries)].map(toPath), notes };
}
