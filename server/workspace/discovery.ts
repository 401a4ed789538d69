import ignore from "ignore";
import { ancestorsOf, baseName, childOf } from "../text/paths";
import type { Files } from "../files/files";
import type { Layout } from "./layout";
import { isPrefixFile } from "./prefixes";

/** A header is checked through what includes it, or as config when nothing does. */
export type FileKind = "sqf" | "config" | "mission" | "fsm" | "header" | "typescript";

export function kindOf(path: string): FileKind | undefined {
  const name = baseName(path).toLowerCase();
  if (name.endsWith(".sqf")) return "sqf";
  if (name === "config.cpp" || name === "description.ext") return "config";
  if (name === "mission.sqm") return "mission";
  if (name.endsWith(".fsm")) return "fsm";
  if (/(?<!\.d|\.min)\.[cm]?[jt]s$/.test(name)) return "typescript";
  return name.endsWith(".hpp") ? "header" : undefined;
}

const DATA_LENGTH = 100_000;

/** A long table of numbers with no sign of a handler or a function. One public mod ships 400 MB of these. */
export function isGeneratedData(text: string): boolean {
  if (text.length < DATA_LENGTH) return false;
  const sample = text.slice(text.length >> 1, (text.length >> 1) + 20_000);
  return sample.replace(/\D+/g, "").length > sample.length / 20 && !/EventHandler|_this|params/i.test(text);
}

type Ignores = (path: string, isFolder: boolean) => boolean | undefined;

const SKIPPED = /^(\.git|\.svn|\.hemttout|node_modules)$/i;

function gitignoreIn(files: Files, folder: string): Ignores[] {
  const file = files.get(files.find(folder, ".gitignore"));
  if (!file) return [];
  const rules = ignore({ allowRelativePaths: true }).add(file.text);
  return [
    (path, isFolder) => {
      const { ignored, unignored } = rules.test(path.slice(childOf(folder, "").length) + (isFolder ? "/" : ""));
      return ignored || (unignored ? false : undefined);
    },
  ];
}

/** The rules of the repository above a folder, except any that ignore the very folder that was asked for. */
function inheritedRules(files: Files, start: string): Ignores[] {
  const folders = [start, ...ancestorsOf(start)];
  const top = folders.findIndex((folder) => files.entry(folder, ".git"));
  return folders
    .slice(1, top + 1)
    .flatMap((folder) => gitignoreIn(files, folder))
    .filter((rule) => !rule(start, true));
}

/** Such a file is made by a build or by each user, so it may well be absent. */
export const isGitIgnored = (files: Files, path: string): boolean =>
  [...ancestorsOf(path)].flatMap((folder) => gitignoreIn(files, folder)).some((rule) => rule(path, false));

export interface Discovered {
  readonly sources: string[];
  readonly prefixFiles: string[];
}

/** The files below a folder that neither git nor intercept.json leaves out. Like git, it follows no link to a folder. */
export function discover(files: Files, layout: Layout, start: string): Discovered {
  const found: Discovered = { sources: [], prefixFiles: [] };
  const visit = (folder: string, inherited: readonly Ignores[], excluded: boolean): void => {
    // A mod that this tool has built holds only copies.
    if (files.entry(folder, "intercept_events.cfg")) return;
    const rules = [...gitignoreIn(files, folder), ...inherited];
    const settings = layout.settingsIn(folder);
    // HEMTT's include folder holds other people's headers.
    const hasIncludes = files.entry(folder, ".hemtt") ?? files.entry(folder, "addons");
    for (const { name, folder: isFolder, link } of files.list(folder)) {
      const path = childOf(folder, name);
      if (!isFolder && isPrefixFile(name)) found.prefixFiles.push(path);
      if (isFolder ? link || SKIPPED.test(name) || (hasIncludes && name === "include") : !kindOf(name)) continue;
      if (rules.reduce<boolean | undefined>((verdict, rule) => verdict ?? rule(path, isFolder), undefined)) continue;
      const leftOut = excluded || settings.excludes(path, isFolder);
      // An excluded addon is still mounted, so that includes from it are found.
      if (isFolder) visit(path, rules, leftOut);
      else if (!leftOut) found.sources.push(path);
    }
  };
  visit(start, inheritedRules(files, start), false);
  return found;
}
