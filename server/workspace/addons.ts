import { Failure } from "../failure";
import { baseName, childOf, parentOf } from "../text/paths";
import { isArchiveName } from "../files/archives";
import type { Files } from "../files/files";
import { hemttProjectAt, type HemttProject } from "./hemtt";
import { inferredPrefix, isPrefixFile, writtenPrefix } from "./prefixes";

/** One PBO, or the folder that would be packed into one. */
export interface Addon {
  readonly path: string;
  /** With `/`, in lower case. */
  readonly prefix: string;
  /** The name of its mod's folder. */
  readonly mod: string;
  readonly isPacked: boolean;
}

export interface Mod {
  readonly addons: readonly Addon[];
  /** A source folder's copies of the headers that it needs from elsewhere, laid out as the virtual root. */
  readonly includes?: string;
}

export const marksAddon = (name: string): boolean => /^config\.(cpp|bin)$/i.test(name) || isPrefixFile(name);

const isAddonFolder = (files: Files, folder: string): boolean =>
  files.list(folder).some(({ name }) => marksAddon(name));

export function archivesIn(files: Files, folder: string | undefined): string[] {
  if (folder === undefined) return [];
  return files.list(folder).flatMap((one) => (!one.folder && isArchiveName(one.name) ? childOf(folder, one.name) : []));
}

/** The PBOs of a mod, or of the game. None is opened. */
export const packedAddonsOf = (files: Files, mod: string): string[] =>
  archivesIn(files, files.find(mod, "addons", "folder"));

/** The project whose `addons` or `optionals` an addon lies in. */
export function hemttProjectOf(files: Files, addon: string): HemttProject | undefined {
  const holder = parentOf(addon) ?? "";
  return /^(addons|optionals)$/i.test(baseName(holder)) ? hemttProjectAt(files, parentOf(holder)!) : undefined;
}

function sourcePrefix(files: Files, folder: string, neighbours: readonly string[]): string {
  const written = writtenPrefix(files, folder);
  if (written) return written;
  const { mainPrefix, prefix } = hemttProjectOf(files, folder) ?? {};
  if (mainPrefix && prefix) return `${mainPrefix}/${prefix}/addons/${baseName(folder)}`;
  return inferredPrefix(files, folder, neighbours) ?? baseName(folder);
}

/** A folder that is no addon may be a group of them. */
function sourcesIn(files: Files, holder: string): string[] {
  const foldersIn = (folder: string): string[] =>
    files
      .list(folder)
      .flatMap(({ name, folder: isFolder }) => (isFolder && name[0] !== "." ? childOf(folder, name) : []));
  const isAddon = (folder: string): boolean => isAddonFolder(files, folder);
  return foldersIn(holder).flatMap((folder) => (isAddon(folder) ? folder : foldersIn(folder).filter(isAddon)));
}

/** Those of a built mod, of a mod's source with `addons/`, or the one whose source the folder is. */
export function addonsIn(files: Files, mod: string): Addon[] {
  const holder = files.find(mod, "addons", "folder");
  const folders = holder ? sourcesIn(files, holder) : [];
  const addon = (path: string, isPacked: boolean): Addon => {
    const prefix = isPacked ? files.archives.prefixOf(path) : sourcePrefix(files, path, folders);
    return { path, prefix: prefix.toLowerCase(), mod: baseName(mod), isPacked };
  };
  const sources = folders.map((path) => addon(path, false));
  // A build for file patching puts the PBOs beside their sources, which are the newer.
  const packed = packedAddonsOf(files, mod)
    .map((path) => addon(path, true))
    .filter(({ prefix }) => !sources.some((source) => source.prefix === prefix));
  const all = [...sources, ...packed].sort((one, other) => (one.path < other.path ? -1 : 1));
  return all.length === 0 && isAddonFolder(files, mod) ? [addon(mod, false)] : all;
}

export const isModFolder = (files: Files, folder: string): boolean => addonsIn(files, folder).length > 0;

export function readMod(files: Files, folder: string): Mod {
  const addons = addonsIn(files, folder);
  if (addons.length === 0) {
    const cause =
      files.list(folder).length === 0
        ? "it is empty or does not exist"
        : "it has no addons folder with PBOs or addons in it";
    throw new Failure(`Cannot load ${folder} as a mod: ${cause}.`);
  }
  return { addons, includes: files.find(folder, "include", "folder") };
}
