import { join, relative } from "node:path";
import { toPath } from "../../disk/disk";
import { isPublishable, ownAddons, type OwnAddon } from "../../project/content";
import type { ProjectDefinition } from "../../project/definition";
import { baseName, childOf, parentOf } from "../../text/paths";
import { addonsIn } from "../../workspace/addons";
import type { Files } from "../../files/files";
import { Mounts } from "../../workspace/mounts";
import { Packs } from "../../workspace/packs";
import { virtual } from "../../workspace/prefixes";
import type { Copy } from "./folders";
import { partsOf } from "./mods";
import { nameIn, namesBelow, stagedFiles, type Takes, type Tree } from "./trees";
import { staging } from "./writing";

export interface Stageable {
  readonly mission?: Copy;
  /** A scenario. */
  readonly script?: string;
  /** Mods as their authors keep them, or lone addons. Each `to` is an empty folder, which becomes a mod that loads. */
  readonly mods?: readonly Copy[];
  /** The folders of the other mods that will be loaded, and of the game. Includes are looked for in them. */
  readonly loadedMods?: readonly string[];
  /** Stages the text as it is. */
  readonly withoutProbes?: boolean;
  /** Leaves out what only the simulator needs. */
  readonly forGameOnly?: boolean;
}

/** All that a session stages, and what the game will have loaded. */
export interface Sources {
  readonly trees: readonly Tree[];
  readonly carried: readonly Copy[];
  readonly loaded: Mounts;
  /** The scenario, as the disk spells it, and where it goes. */
  readonly scenario?: Copy;
}

export const addonCopies = (addons: readonly OwnAddon[], modFolder: string): (Copy & { prefix: string })[] =>
  addons.map(({ source, name, prefix }) => ({
    from: toPath(source),
    to: join(modFolder, "addons", `${name}.pbo`),
    prefix,
  }));

export function findSources(
  files: Files,
  definition: ProjectDefinition,
  modFolder: string,
  { mission, script, mods = [], loadedMods = [] }: Stageable,
  notes: string[],
): Sources {
  const outputs = [modFolder, ...[mission ?? [], mods].flat().map(({ to }) => to)];
  const treeOf = (from: string, to: string, takes: Takes): Tree =>
    staging(from, () => ({
      from,
      to,
      files: stagedFiles(files, from, namesBelow(files, from, takes, notes, outputs)),
    }));
  const trees: Tree[] = [];
  for (const { from, to, prefix } of addonCopies(ownAddons(definition), modFolder))
    trees.push({ ...treeOf(from, to, (name) => isPublishable(baseName(name))), prefix: virtual(prefix).toLowerCase() });
  const parts = mods.map((mod) => {
    const taken = trees.map(({ from }) => from);
    const found = staging(mod.from, () => partsOf(files, mod, taken, notes));
    trees.push(...found.trees);
    return found;
  });

  const staged = trees.map(({ from, prefix }) => ({ path: from, prefix: prefix! }));
  const folders = loadedMods.map(toPath);
  const packs = new Packs(files, [folders], new Set(staged.map(({ prefix }) => prefix)));
  const twin = packs.all().find((pbo) => packs.isReplaced(pbo));
  if (twin) notes.push(`${twin} has the prefix of a staged addon, and may hide it. Load that mod only once.`);
  // The simulator also loads mods from their sources.
  const unpacked = folders.flatMap((folder) => addonsIn(files, folder).filter(({ isPacked }) => !isPacked));
  const loaded = new Mounts(files, [...unpacked, ...parts.flatMap(({ packed }) => packed), ...staged], packs);
  const carried = parts.flatMap((part) => part.carried);

  const pluginData = childOf(toPath(definition.folder), "build/debug-data");
  const from = mission && toPath(mission.from);
  const played = from ? treeOf(from, mission.to, (name) => childOf(from, name) !== pluginData) : undefined;
  if (played) trees.push(played);
  if (!script) return { trees, carried, loaded };
  // Windows takes it in any case, and the mission's own copy must be known for the same file.
  const root = from ?? toPath(definition.folder);
  const scenario = files.find(root, relative(root, script)) ?? toPath(script);
  let home = played;
  if (!home?.files.has(nameIn(home, scenario))) {
    const folder = parentOf(scenario)!;
    home = { from: folder, to: join(modFolder, "scenario"), files: stagedFiles(files, folder, [baseName(scenario)]) };
    trees.push(home);
  }
  return { trees, carried, loaded, scenario: { from: scenario, to: join(home.to, nameIn(home, scenario)) } };
}
