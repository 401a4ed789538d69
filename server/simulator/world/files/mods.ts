import { Failure } from "../../../failure";
import { baseName, childOf } from "../../../text/paths";
import { isArchiveName } from "../../../workspace/archives";
import type { Files } from "../../../workspace/files";
import { isPrefixFile, prefixIn } from "../../../workspace/layout";

/** One PBO, or the folder that would be packed into one. */
export interface Addon {
  readonly path: string;
  /** With `/`, in lower case. */
  readonly prefix: string;
  /** The name of its mod's folder. */
  readonly mod: string;
}

export interface Mod {
  readonly addons: readonly Addon[];
  /** A source folder's copies of the headers that it needs from elsewhere, laid out as the virtual root. */
  readonly includes?: string;
}

const isAddonFolder = (files: Files, folder: string): boolean =>
  Boolean(files.find(folder, "config.cpp") ?? files.find(folder, "config.bin")) ||
  files.list(folder).some(({ name }) => isPrefixFile(name));

/** HEMTT makes a prefix from its project's settings for an addon that has no file for one. */
function hemttPrefix(files: Files, mod: string): string | undefined {
  const text = files.get(files.find(mod, ".hemtt/project.toml"))?.text ?? "";
  const [main, prefix] = ["mainprefix", "prefix"].map(
    (key) => new RegExp(`^${key}\\s*=\\s*"(.*?)"`, "m").exec(text)?.[1],
  );
  return main && prefix && `${main}/${prefix}/addons`;
}

function sourcePrefix(files: Files, folder: string, above: string | undefined): string {
  const file = files.list(folder).find(({ name }) => isPrefixFile(name));
  const written = file && prefixIn(files.get(childOf(folder, file.name))?.text ?? "");
  return written || (above ? `${above}/${baseName(folder)}` : baseName(folder));
}

function addonsIn(files: Files, mod: string): Addon[] {
  const addon = (path: string, prefix: string): Addon => ({ path, prefix: prefix.toLowerCase(), mod: baseName(mod) });
  const folder = files.find(mod, "addons", "folder");
  if (!folder) return isAddonFolder(files, mod) ? [addon(mod, sourcePrefix(files, mod, undefined))] : [];
  const above = hemttPrefix(files, mod);
  const found = files.list(folder).flatMap(({ name, folder: isFolder }) => {
    const path = childOf(folder, name);
    if (isFolder) return isAddonFolder(files, path) ? addon(path, sourcePrefix(files, path, above)) : [];
    return isArchiveName(name) ? addon(path, files.archives.prefixOf(path)) : [];
  });
  // A build for file patching puts the PBOs beside their sources, which are the newer.
  const sources = new Set(found.filter(({ path }) => !isArchiveName(path)).map(({ prefix }) => prefix));
  return found.filter(({ path, prefix }) => !isArchiveName(path) || !sources.has(prefix));
}

export const isModFolder = (files: Files, folder: string): boolean => addonsIn(files, folder).length > 0;

/** A built mod, a mod's source with `addons/`, or the source of one addon. */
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

/** Every file below a folder or in a PBO whose name fits, those of a folder before those of the folders in it. */
export function filesNamed(files: Files, folder: string, fits: RegExp): string[] {
  const entries = files.list(folder);
  return [
    ...entries.flatMap(({ name, folder: isFolder }) => (!isFolder && fits.test(name) ? childOf(folder, name) : [])),
    ...entries.flatMap(({ name, folder: isFolder, link }) =>
      isFolder && !link && name[0] !== "." ? filesNamed(files, childOf(folder, name), fits) : [],
    ),
  ];
}
