import { parse } from "smol-toml";
import type { Files } from "../files/files";

type Table = Readonly<Record<string, unknown>>;

/** What a HEMTT project says about its PBOs. */
export interface HemttProject {
  readonly folder: string;
  readonly mainPrefix?: string;
  readonly prefix?: string;
  /** Patterns of the files that go beside `addons`. */
  readonly include: readonly string[];
  /** Patterns of the files that stay out of PBOs. */
  readonly exclude: readonly string[];
  /** Why the settings could not be read. */
  readonly fault?: string;
}

function readToml(files: Files, path: string): { table: Table; fault?: string } {
  try {
    const file = files.load(path);
    if (file instanceof Error) throw file;
    return { table: parse(file.text) };
  } catch (error) {
    return { table: {}, fault: `${path}: ${(error as Error).message.split("\n")[0]}` };
  }
}

const textIn = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
const textsIn = (value: unknown): string[] => (Array.isArray(value) ? value.flatMap((one) => textIn(one) ?? []) : []);

export function hemttProjectAt(files: Files, folder: string): HemttProject | undefined {
  const path = files.find(folder, ".hemtt/project.toml") ?? files.find(folder, "hemtt.toml");
  if (!path) return undefined;
  const { table, fault } = readToml(files, path);
  // Before version 1, `files` was the list itself, and `exclude` stood beside it.
  const { include = table.files, exclude = table.exclude } = (table.files ?? {}) as Table;
  return {
    folder,
    mainPrefix: textIn(table.mainprefix),
    prefix: textIn(table.prefix),
    include: textsIn(include),
    exclude: textsIn(exclude),
    fault,
  };
}

const withoutRoot = (pattern: string): string => pattern.replaceAll("\\", "/").replace(/^\.?\//, "");

/** `any` is what a lone `*` or `?` may stand for. */
function globOf(pattern: string, any: string): RegExp {
  const wild: Readonly<Record<string, string>> = { "**/": "(?:.*/)?", "**": ".*", "*": `${any}*`, "?": any };
  const source = withoutRoot(pattern).replace(/\*\*\/|\*\*|\[!?\w(?:-?\w)*\]|\W/g, (part) =>
    part.length > 1 && part[0] === "[" ? part.replace("[!", "[^") : (wild[part] ?? `\\${part}`),
  );
  try {
    return new RegExp(`^${source}$`);
  } catch {
    return /(?!)/;
  }
}

/** Tells by a file's path in an addon whether HEMTT would leave it out. Here a `*` also stands for folders. */
export function exclusionsOf(files: Files, project: HemttProject, addon: string): (name: string) => boolean {
  const settings = files.find(addon, "addon.toml");
  const own = settings ? textsIn((readToml(files, settings).table.files as Table | undefined)?.exclude) : [];
  const inAddon = ["addon.toml", ...own].map((pattern) => globOf(pattern, "."));
  const inProject = project.exclude.map((pattern) => globOf(pattern, "."));
  const above = addon.slice(project.folder.length + 1);
  return (name) => inAddon.some((glob) => glob.test(name)) || inProject.some((glob) => glob.test(`${above}/${name}`));
}

/** Tells which paths in a project are among those that patterns of `include` name, and which folders may hold one. */
export function inclusionsOf(patterns: readonly string[]): (name: string, isFolder: boolean) => boolean {
  const globs = (all: readonly string[]): RegExp[] => all.map((pattern) => globOf(pattern, "[^/]"));
  const stepsOfEach = patterns.map((pattern) => withoutRoot(pattern).split("/"));
  const folders = globs(stepsOfEach.flatMap((steps) => steps.map((_, at) => steps.slice(0, at + 1).join("/"))));
  // The first releases took a folder by its name alone.
  const named = globs(patterns.flatMap((pattern) => (/[*?]/.test(pattern) ? pattern : [pattern, `${pattern}/**`])));
  return (name, isFolder) => [...named, ...(isFolder ? folders : [])].some((glob) => glob.test(name));
}
