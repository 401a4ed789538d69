import { existsSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { disk, toPath } from "../disk/disk";
import { Failure } from "../failure";
import { linesOf } from "../text/lines";
import { defaultSettings, PROJECT_FILE, readSettings, type ProjectFile, type Settings } from "../workspace/settings";
import { slugOf } from "./naming";

/** A plugin project, as its intercept.json defines it. Paths are the system's own, and absolute. */
export interface ProjectDefinition {
  readonly folder: string;
  /** Safe as the name of a folder on any server: lower case, digits and underscores. */
  readonly modName: string;
  readonly title: string;
  readonly plugins: readonly string[];
  readonly mission?: string;
  /** Folders that are packed, and files or folders that are copied. */
  readonly addons?: readonly string[];
  readonly files?: readonly string[];
  readonly settings: Settings;
}

export const modNameOf = (title: string): string => slugOf(title) || "plugins";

export function loadProject(given: string): ProjectDefinition {
  const folder = resolve(given);
  const path = join(folder, PROJECT_FILE);
  if (!existsSync(path)) {
    const cause = existsSync(folder)
      ? `There is no ${PROJECT_FILE} in ${folder}`
      : `The folder ${folder} does not exist`;
    throw new Failure(`${cause}. \`intercept-events init\` makes a project.`);
  }
  const file = { path: toPath(path), text: readText(path) };
  const settings = readSettings(file);
  if (settings.problem) {
    const { line, character } = linesOf(file).position(settings.problem.location.start);
    throw new Failure(`${path}:${line + 1}:${character + 1}: ${settings.problem.message}`);
  }
  const existing = (key: string, written: string, kind: "file" | "folder" | "file or folder"): string => {
    const full = resolve(folder, written.replaceAll("\\", "/"));
    const found = statSync(full, { throwIfNoEntry: false });
    if (found && kind.includes(found.isDirectory() ? "folder" : "file")) return full;
    throw new Failure(`"${key}" in ${path} names ${written}, and there is no such ${kind}.`);
  };
  const { name: title = basename(folder), plugins = [], mission, addons, files } = settings.written;
  return {
    folder,
    modName: modNameOf(title),
    title,
    plugins: plugins.map((plugin) => existing("plugins", plugin, "file")),
    mission: mission === undefined ? undefined : existing("mission", mission, "folder"),
    addons: addons?.map((addon) => existing("addons", addon, "folder")),
    files: files?.map((file) => existing("files", file, "file or folder")),
    settings,
  };
}

/** As `loadProject`, but a folder without an intercept.json is taken to have an empty one. */
export function projectIn(given: string): ProjectDefinition {
  const folder = resolve(given);
  const found = statSync(folder, { throwIfNoEntry: false });
  if (!found?.isDirectory())
    throw new Failure(found ? `${folder} is a file, not a folder.` : `The folder ${folder} does not exist.`);
  if (existsSync(join(folder, PROJECT_FILE))) return loadProject(folder);
  const title = basename(folder);
  return { folder, modName: modNameOf(title), title, plugins: [], settings: defaultSettings(toPath(folder)) };
}

/** Otherwise an intercept.json holds only settings. */
export const saysWhatRuns = ({ mission, plugins, addons }: ProjectFile): boolean =>
  mission !== undefined || Boolean(plugins?.length || addons?.length);

export function readText(path: string): string {
  try {
    return disk.read(path);
  } catch (error) {
    throw new Failure(`${path}: ${(error as Error).message}`);
  }
}
