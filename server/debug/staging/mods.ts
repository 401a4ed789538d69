import { join } from "node:path";
import { toPath } from "../../disk/disk";
import { Failure } from "../../failure";
import { slugOf, stemOf } from "../../project/naming";
import { baseName, childOf, isInside } from "../../text/paths";
import { addonsIn, archivesIn, hemttProjectOf, readMod, type Addon } from "../../workspace/addons";
import type { Files } from "../../files/files";
import { exclusionsOf, hemttProjectAt, inclusionsOf } from "../../workspace/hemtt";
import { isPrefixFile } from "../../workspace/prefixes";
import type { Copy } from "./folders";
import { namesBelow, stagedFiles, type Tree } from "./trees";

/** What a mod's source is staged as. */
export interface ModParts {
  readonly trees: readonly Tree[];
  /** Its addons that are packed already. */
  readonly packed: readonly Addon[];
  /** What is taken as it is: those PBOs, and the files beside `addons`. */
  readonly carried: readonly Copy[];
}

/** What the game looks for beside `addons`, whichever tool builds the mod. */
const BESIDE_ADDONS = /^((mod|meta)\.cpp|[^/]+\.(paa|dll|so)|userconfig(\/.*)?)$/i;

function optionalAddons(files: Files, mod: string, name: string): Addon[] {
  const folder = files.find(mod, `optionals/${name}`, "folder");
  const found = folder ? addonsIn(files, folder) : [];
  if (found.length > 0) return found;
  const path = archivesIn(files, files.find(mod, "optionals", "folder")).find((one) => baseName(one) === `${name}.pbo`);
  if (!path) throw new Failure(`${mod} has no addon named ${name} in its optionals folder.`);
  return [{ path, prefix: files.archives.prefixOf(path).toLowerCase(), mod: baseName(mod), isPacked: true }];
}

function addonTree(files: Files, { path, prefix }: Addon, to: string, mod: string, notes: string[]): Tree {
  const project = hemttProjectOf(files, path);
  const excludes = project && exclusionsOf(files, project, path);
  // A pattern such as *.cpp counts on the config.bin that HEMTT makes.
  const takes = (name: string, isFolder: boolean): boolean =>
    isFolder || /(^|\/)config\.cpp$/i.test(name) || !(isPrefixFile(name) || excludes?.(name));
  return { from: path, to, prefix, mod, files: stagedFiles(files, path, namesBelow(files, path, takes, notes, [mod])) };
}

/** In lower case, which a Linux server needs. */
function pboName(files: Files, { path, isPacked }: Addon): string {
  if (isPacked) return baseName(path).toLowerCase();
  const name = [hemttProjectOf(files, path)?.prefix ?? [], baseName(path)].flat().join("_");
  return `${slugOf(name) || stemOf(name)}.pbo`;
}

/** The folders in `addons` that neither are an addon nor hold one. */
function straysIn(files: Files, mod: string, addons: readonly Addon[]): string[] {
  const holder = files.find(mod, "addons", "folder")!;
  return files
    .list(holder)
    .flatMap(({ name, folder }) => (folder && name[0] !== "." ? childOf(holder, name) : []))
    .filter((folder) => !addons.some(({ path }) => isInside(path, folder)));
}

/** `taken` are the folders of addons that are staged in another mod. */
export function partsOf(files: Files, copy: Copy, taken: readonly string[], notes: string[]): ModParts {
  const from = toPath(copy.from);
  const optionals = [...new Set(copy.optionals)].flatMap((name) => optionalAddons(files, from, name));
  const all = [...readMod(files, from).addons, ...optionals];
  const addons = all.filter(({ path }) => !taken.includes(path));
  const names = new Set<string>();
  const placeOf = (addon: Addon): string => {
    let name = pboName(files, addon);
    while (names.has(name)) name = name.replace(/(?=\.\w+$)/, "_");
    names.add(name);
    return join(copy.to, "addons", name);
  };
  // These first, since one without a prefix is mounted under its name.
  const packed = addons.filter(({ isPacked }) => isPacked);
  const carried = packed.map((addon) => ({ from: addon.path, to: placeOf(addon) }));
  const trees = addons.flatMap((addon) =>
    addon.isPacked ? [] : addonTree(files, addon, placeOf(addon), copy.to, notes),
  );

  if (all.some(({ path }) => path === from)) return { trees, packed, carried };
  for (const path of straysIn(files, from, all))
    notes.push(`${path} is not staged: it has neither a config.cpp nor a $PBOPREFIX$.`);
  const project = hemttProjectAt(files, from);
  if (project?.fault) notes.push(`HEMTT's settings are not used. ${project.fault}`);
  const includes = inclusionsOf(project?.include ?? []);
  const takes = (name: string, isFolder: boolean): boolean =>
    !/^(addons|optionals)$/i.test(name) && (BESIDE_ADDONS.test(name) || includes(name, isFolder));
  for (const name of namesBelow(files, from, takes, notes, [copy.to]))
    carried.push({ from: childOf(from, name), to: join(copy.to, name) });
  return { trees, packed, carried };
}
