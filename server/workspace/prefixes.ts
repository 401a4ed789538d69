import type { SourceFile } from "../text/location";
import { cached } from "../text/multimap";
import { baseName, childOf, parentOf } from "../text/paths";
import type { Files } from "../files/files";

export const isPrefixFile = (name: string): boolean =>
  /^(\$pboprefix\$(\.txt)?|pboprefix\.txt|\$prefix\$)$/i.test(name);

/** With `/`, and none at either end. */
export const virtual = (path: string): string =>
  path
    .trim()
    .replaceAll("\\", "/")
    .replace(/^\/+|\/+$/g, "");

export function prefixIn(text: string): string {
  const lines = text
    .split(/\r?\n/)
    .map((line) => line.replace(/(^|\s)\/\/.*/, ""))
    .filter((line) => line.trim());
  const keyed = lines.map((line) => /^\s*prefix\s*=\s*"?([^";]*)/i.exec(line)?.[1]).find(Boolean);
  return virtual(keyed ?? lines.find((line) => !line.includes("=")) ?? "").toLowerCase();
}

export function writtenPrefix(files: Files, addon: string): string | undefined {
  const file = files.list(addon).find(({ name }) => isPrefixFile(name));
  return (file && prefixIn(files.get(childOf(addon, file.name))?.text ?? "")) || undefined;
}

export const isGameFile = (path: string): boolean => /^[\\/]?a3[\\/]/i.test(path);

/** Paths that nearly every mod names, and that are not its own. */
export const isWellKnown = (path: string): boolean => /^(a3|x\/cba|z\/ace)\//i.test(path);

const pathsByFile = new WeakMap<SourceFile, string[][]>();

function pathsIn({ text }: SourceFile): string[][] {
  const withoutRelative = text.replace(/#include\s*["<][^\\].*/g, "");
  return [...withoutRelative.matchAll(/(?<=["'<])\\?[\w@-][\w@. -]*(?:\\[\w@. -]+)*(?=\\?["'>])/g)]
    .filter(([path]) => path.includes("\\"))
    .map(([path]) => virtual(path).toLowerCase())
    .filter((path) => !isWellKnown(path))
    .map((path) => path.split("/"));
}

/** The paths from the virtual root in an addon's config and the headers beside it, each as its steps. */
function pathsNamedIn(files: Files, addon: string): string[][] {
  return files
    .list(addon)
    .filter(({ name, folder }) => !folder && /^config\.bin$|\.(cpp|hpp|h)$/i.test(name))
    .flatMap(({ name }) => files.get(childOf(addon, name)) ?? [])
    .flatMap((file) => cached(pathsByFile, file, () => pathsIn(file)));
}

/** A model is named without its ending. */
const has = (files: Files, folder: string, steps: readonly string[]): boolean =>
  Boolean(
    files.find(folder, steps.join("/")) ??
    files.find(folder, steps.join("/"), "folder") ??
    files.find(folder, `${steps.join("/")}.p3d`),
  );

/** The start of a path that leads through the name of the addon's folder to a file in it. */
function upToFolder(files: Files, addon: string, steps: readonly string[]): string[] | undefined {
  const own = baseName(addon).toLowerCase();
  const at = steps.findIndex((step, index) => step === own && has(files, addon, steps.slice(index + 1)));
  return at < 0 ? undefined : steps.slice(0, at + 1);
}

/** For a folder whose name is not in its prefix, or a path into the addon next to it. */
function upToFile(files: Files, addon: string, steps: readonly string[]): string[] | undefined {
  for (let count = 1; count < steps.length; count++) {
    const neighbour = files.find(parentOf(addon) ?? addon, steps[count - 1]!, "folder");
    if (neighbour && has(files, neighbour, steps.slice(count)))
      return [...steps.slice(0, count - 1), baseName(addon).toLowerCase()];
    if (has(files, addon, steps.slice(count))) return steps.slice(0, count);
  }
  return undefined;
}

function commonest(prefixes: readonly (readonly string[] | undefined)[]): string | undefined {
  const votes = new Map<string, number>();
  for (const prefix of prefixes.flatMap((steps) => steps?.join("/") ?? []))
    votes.set(prefix, (votes.get(prefix) ?? 0) + 1);
  return [...votes].sort(([, one], [, other]) => other - one)[0]?.[0];
}

/**
 * Addon Builder and pboProject take the prefix from a setting or from the place on the P drive, so no file has it.
 * It is what most often stands before the addon's files in the paths that its config names, or else its neighbours'.
 */
export function inferredPrefix(files: Files, addon: string, neighbours: readonly string[]): string | undefined {
  const own = pathsNamedIn(files, addon);
  const theirs = (): string[][] => neighbours.flatMap((one) => pathsNamedIn(files, one));
  return (
    commonest(own.map((steps) => upToFolder(files, addon, steps) ?? upToFile(files, addon, steps))) ??
    commonest(theirs().map((steps) => upToFolder(files, addon, steps)))
  );
}
