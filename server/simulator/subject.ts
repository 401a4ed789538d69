import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { disk, toPath } from "../disk/disk";
import { Failure } from "../failure";
import { loadProject, type ProjectDefinition } from "../project/definition";
import { Files } from "../workspace/files";
import { PROJECT_FILE } from "../workspace/settings";
import type { Catalog } from "../analysis/catalog";
import { isModFolder } from "./world/files/mods";

/** What there is to run in a folder. */
export interface Subject {
  /** Present if the bridge is to be built and loaded. */
  readonly project?: ProjectDefinition;
  readonly mission?: string;
  readonly mod?: string;
  readonly catalog?: Catalog;
}

const MISSION_FILES = ["mission.sqm", "description.ext", "init.sqf", "initServer.sqf", "initPlayerLocal.sqf"];

/** A project with plugins, addons or a mission is run as it says. Otherwise the folder itself may be a mission or a mod. */
export function subjectIn(given: string): Subject {
  const folder = resolve(given);
  const project = existsSync(join(folder, PROJECT_FILE)) ? loadProject(folder) : undefined;
  const catalog = project?.settings.catalog;
  if (project?.mission || project?.plugins.length || project?.addons?.length)
    return { project, mission: project.mission, catalog };
  const files = new Files(disk);
  if (MISSION_FILES.some((name) => files.find(toPath(folder), name))) return { mission: folder, catalog };
  if (isModFolder(files, toPath(folder))) return { mod: folder, catalog };
  if (project) return { project, catalog };
  const cause = existsSync(folder)
    ? `There is no ${PROJECT_FILE} in ${folder}, and it is neither a mission nor a mod`
    : `The folder ${folder} does not exist`;
  throw new Failure(`${cause}. \`intercept-events init\` makes a project.`);
}
