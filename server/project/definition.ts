import { existsSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { disk, toPath } from "../disk/disk";
import { Failure } from "../failure";
import { linesOf } from "../text/lines";
import { PROJECT_FILE, readSettings, type Settings } from "../workspace/settings";

/** A plugin project, as its intercept.json defines it. Paths are the system's own, and absolute. */
export interface ProjectDefinition {
  readonly folder: string;
  /** Safe as the name of a folder on any server: lower case, digits and underscores. */
  readonly modName: string;
  readonly title: string;
  readonly plugins: readonly string[];
  readonly mission?: string;
  readonly settings: Settings;
}

export const modNameOf = (title: string): string =>
  title
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "_")
    .replace(/^_|_$/g, "") || "plugins";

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
  const existing = (key: string, written: string, kind: "file" | "folder"): string => {
    const full = resolve(folder, written.replaceAll("\\", "/"));
    if (statSync(full, { throwIfNoEntry: false })?.isDirectory() === (kind === "folder")) return full;
    throw new Failure(`"${key}" in ${path} names ${written}, and there is no such ${kind}.`);
  };
  const { name: title = basename(folder), plugins = [], mission } = settings.written;
  return {
    folder,
    modName: modNameOf(title),
    title,
    plugins: plugins.map((plugin) => existing("plugins", plugin, "file")),
    mission: mission === undefined ? undefined : existing("mission", mission, "folder"),
    settings,
  };
}

export function readText(path: string): string {
  try {
    return disk.read(path);
  } catch (error) {
    throw new Failure(`${path}: ${(error as Error).message}`);
  }
}
