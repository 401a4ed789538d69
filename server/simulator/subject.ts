import { existsSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { disk, toPath } from "../disk/disk";
import { Failure } from "../failure";
import { loadProject, saysWhatRuns, type ProjectDefinition } from "../project/definition";
import { findIn } from "../project/finding";
import { Files } from "../files/files";
import { PROJECT_FILE } from "../workspace/settings";
import type { Catalog } from "../analysis/catalog";

/** What there is to run in a folder. */
export interface Subject {
  /** Present if the bridge is to be built and loaded. */
  readonly project?: ProjectDefinition;
  readonly mission?: string;
  readonly mod?: string;
  readonly catalog?: Catalog;
}

/** A project with plugins, addons or a mission is run as it says. Otherwise a mission, a mod or one of each is looked for. */
export function subjectIn(given: string): Subject {
  const folder = resolve(given);
  const project = existsSync(join(folder, PROJECT_FILE)) ? loadProject(folder) : undefined;
  const catalog = project?.settings.catalog;
  if (project && saysWhatRuns(project.settings.written)) return { project, mission: project.mission, catalog };
  const found = existsSync(folder) ? findIn(new Files(disk), toPath(folder)) : [];
  const [missions = [], mods = []] = ["mission", "mod"].map((wanted) =>
    found.flatMap((one) => (one.kind === wanted ? resolve(one.folder) : [])),
  );
  if (missions.length <= 1 && mods.length <= 1 && missions.length + mods.length > 0)
    return { mission: missions[0], mod: mods[0], catalog };
  if (project) return { project, catalog };
  const cause = existsSync(folder)
    ? `There is no ${PROJECT_FILE} in ${folder}, and it is neither a mission nor a mod`
    : `The folder ${folder} does not exist`;
  const advice =
    found.length > 0
      ? `Name one of the folders in it: ${found.map((one) => relative(folder, one.folder)).join(", ")}`
      : "`intercept-events init` makes a project";
  throw new Failure(`${cause}. ${advice}.`);
}
