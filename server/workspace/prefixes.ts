import { baseName, childOf, parentOf } from "../text/paths";
import type { Files } from "./files";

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

/** The paths from the virtual root in an addon's config and the headers beside it, each as its steps. */
function pathsNamedIn(files: Files, addon: string): string[][] {
  return files
    .list(addon)
    .filter(({ name, folder }) => !folder && /^config\.bin$|\.(cpp|hpp|h)$/i.test(name))
    .flatMap(({ name }) => {
      const text = (files.get(childOf(addon, name))?.text ?? "").replace(/#include\s*["<][^\\].*/g, "");
      return [...text.matchAll(/(?<=["'<])\\?[\w@-][\w@. -]*(?:\\[\w@. -]+)*(?=\\?["'>])/g)];
    })
    .filter(([path]) => path.includes("\\"))
    .map(([path]) => virtual(path).toLowerCase())
    .filter((path) => !isWellKnown(path))
    .map((path) => path.split("/"));
}

/**
 * Addon Builder and pboProject take the prefix from a setting or from the place on the P drive, so no file has it.
 * It is what most often stands before the addon's own files in the paths that its config names.
 */
export function inferredPrefix(files: Files, addon: string): string | undefined {
  const own = baseName(addon).toLowerCase();
  const has = (folder: string, path: string): boolean =>
    Boolean(files.find(folder, path) ?? files.find(folder, path, "folder") ?? files.find(folder, `${path}.p3d`));
  const votes = new Map<string, number>();
  const prefixOf = (steps: readonly string[]): string[] | undefined => {
    const named = steps.findLastIndex((step, at) => step === own && has(addon, steps.slice(at + 1).join("/")));
    if (named >= 0) return steps.slice(0, named + 1);
    for (let count = 1; count < steps.length; count++) {
      const rest = steps.slice(count).join("/");
      const neighbour = files.find(parentOf(addon) ?? addon, steps[count - 1]!, "folder");
      if (neighbour && has(neighbour, rest)) return [...steps.slice(0, count - 1), own];
      if (has(addon, rest)) return steps.slice(0, count);
    }
    return undefined;
  };
  for (const steps of pathsNamedIn(files, addon)) {
    const prefix = prefixOf(steps)?.join("/");
    if (prefix) votes.set(prefix, (votes.get(prefix) ?? 0) + 1);
  }
  return [...votes].sort(([, one], [, other]) => other - one)[0]?.[0];
}
