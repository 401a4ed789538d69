import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, isAbsolute, join, relative, sep } from "node:path";
import { causeOf } from "../disk/disk";
import { Failure } from "../failure";
import { marksAddon } from "../workspace/addons";
import { isPrefixFile, prefixIn } from "../workspace/prefixes";
import { PROJECT_FILE } from "../workspace/settings";
import { SETTINGS_FILE } from "./admin-settings";
import { readText, type ProjectDefinition } from "./definition";
import { isBuiltMod } from "./mod-folder";
import { slugOf, stemOf } from "./naming";
import type { Pbo } from "./pbo";

// What a project adds to its mod by itself: addons, and files that are copied.

/** A mod is published, so tools' folders and secrets stay out of it. */
const LEFT_OUT = /^\.|^node_modules$|^(thumbs\.db|desktop\.ini)$|\.(bi|hemtt)privatekey$/i;
const RESERVED = ["host", "data", SETTINGS_FILE];

export const isPublishable = (name: string): boolean => !LEFT_OUT.test(name);

export function isWithin(path: string, folder: string): boolean {
  const below = relative(folder, path);
  return below.split(sep)[0] !== ".." && !isAbsolute(below);
}

/** The files that a path stands for. */
function filesAt(path: string, project: string, above: readonly string[] = []): string[] {
  const real = realpathSync(path);
  if (!isWithin(real, realpathSync(project)))
    throw new Failure(
      `${path} leads out of the project, and a mod takes nothing from there. Copy it into the project.`,
    );
  if (!statSync(real).isDirectory()) return LEFT_OUT.test(basename(real)) ? [] : [path];
  if (above.includes(real)) throw new Failure(`${path} is a link to a folder that it lies in.`);
  if (isBuiltMod(real)) return [];
  return readdirSync(path)
    .sort()
    .flatMap((name) => (LEFT_OUT.test(name) ? [] : filesAt(join(path, name), project, [...above, real])));
}

/** By their paths below `base`, with `/`. */
function readAll(key: string, path: string, base: string, project: string): [string, Buffer][] {
  if (relative(project, path) === "")
    throw new Failure(`"${key}" in ${PROJECT_FILE} names the whole project. Name folders in it.`);
  try {
    const files = filesAt(path, project);
    if (files.length === 0)
      throw new Failure(
        `"${key}" in ${PROJECT_FILE} names ${path}, which gives no file. Private keys, built mods, node_modules and names that start with a dot are left out.`,
      );
    return files.map((file) => [relative(base, file).replaceAll(sep, "/"), readFileSync(file)]);
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure(`Cannot read ${(error as NodeJS.ErrnoException).path ?? path}: ${causeOf(error)}.`);
  }
}

const isAddon = (folder: string): boolean => readdirSync(folder).some(marksAddon);

function addonFolders(folder: string): string[] {
  if (isAddon(folder)) return [folder];
  const inside = readdirSync(folder)
    .sort()
    .filter((name) => !LEFT_OUT.test(name))
    .map((name) => join(folder, name))
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isDirectory());
  const stray = inside.length === 0 ? folder : inside.find((path) => !isAddon(path));
  if (stray) throw new Failure(`${stray} is no addon: it has neither a config.cpp nor a $PBOPREFIX$.`);
  return inside;
}

/** A signature covers a file by its ending, and tools differ on one in capitals. */
export const packedName = (path: string): string =>
  path.replaceAll("/", "\\").replace(/\.\w+$/, (ending) => ending.toLowerCase());

function filesToPack(folder: string, project: string): Map<string, Buffer> {
  const files = new Map<string, Buffer>();
  const seen = new Set<string>();
  for (const [name, bytes] of readAll("addons", folder, folder, project)) {
    if (seen.has(name.toLowerCase()))
      throw new Failure(`${join(folder, name)} differs from another file only in case, which the game ignores.`);
    seen.add(name.toLowerCase());
    files.set(packedName(name), bytes);
  }
  return files;
}

export interface OwnAddon {
  readonly source: string;
  /** Of its PBO. */
  readonly name: string;
  readonly prefix: string;
}

export function ownAddons({ title, addons = [] }: ProjectDefinition): OwnAddon[] {
  const stem = stemOf(title);
  return [...new Set(addons.flatMap(addonFolders))].map((source) => {
    const own = slugOf(basename(source)) || stemOf(basename(source));
    const prefixFile = readdirSync(source).find(isPrefixFile);
    const written = prefixFile && prefixIn(readText(join(source, prefixFile)));
    return {
      source,
      name: `${own}_`.startsWith(`${stem}_`) ? own : `${stem}_${own}`,
      prefix: (written || basename(source)).replaceAll("/", "\\"),
    };
  });
}

/** Adds the project's addons to the bridge's, by the names of their PBOs. */
export function addOwnAddons(project: ProjectDefinition, all: Map<string, Required<Pbo>>): void {
  for (const { source, name, prefix } of ownAddons(project)) {
    if (all.has(name)) throw new Failure(`${source} would be ${name}.pbo, as another addon is. Rename the folder.`);
    if ([...all.values()].some((other) => other.prefix.toLowerCase() === prefix.toLowerCase()))
      throw new Failure(`${source} has the prefix ${prefix}, as another addon has. Change its $PBOPREFIX$.`);
    all.set(name, { prefix, files: filesToPack(source, project.folder) });
  }
}

/** Each has the same path in the mod as in the project. `taken` are the paths that the build itself writes. */
export function copiedFiles({ folder, files = [] }: ProjectDefinition, taken: readonly string[]): Map<string, Buffer> {
  const copies = new Map(files.flatMap((path) => readAll("files", path, folder, folder)));
  for (const name of copies.keys()) {
    const clash = [...RESERVED, ...taken].find((one) => `${name.toLowerCase()}/`.startsWith(`${one}/`));
    if (clash)
      throw new Failure(`"files" in ${PROJECT_FILE} would copy ${name}, but ${clash} is the mod's own. Move it.`);
  }
  return copies;
}
