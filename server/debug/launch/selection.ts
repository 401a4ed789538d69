import { existsSync, statSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { disk, toPath } from "../../disk/disk";
import { Failure } from "../../failure";
import { projectIn, saysWhatRuns, type ProjectDefinition } from "../../project/definition";
import { findIn, homeOf, isSourceMod, missionAround, testMissionsOf, type Found } from "../../project/finding";
import { isInside } from "../../text/paths";
import { Files } from "../../files/files";
import { PROJECT_FILE } from "../../workspace/settings";
import { OPEN_FILE, type LaunchAttributes } from "./attributes";
import { launchProfile, NO_PROFILE, type LaunchProfile } from "./hemtt";

/** What a launch runs. Paths are the system's own. */
export interface Selection {
  /** The configuration's paths start here. */
  readonly base: string;
  readonly project: ProjectDefinition;
  readonly mission?: string;
  /** The user's own, beside any addons that intercept.json names. */
  readonly mod?: string;
  /** Those that lie beside it, which are loaded only if they are required. */
  readonly otherMods: readonly string[];
  readonly profile: LaunchProfile;
}

/** Several things fit, and only the user can say which is meant. */
export class Undecided extends Failure {
  constructor(
    readonly attribute: "project" | "mission",
    readonly choices: readonly Found[],
    readonly base: string,
  ) {
    const things = attribute === "mission" ? "missions" : "things to run";
    const names = choices.map(({ folder }) => relative(base, folder).replaceAll("\\", "/"));
    super(`There are several ${things} in ${base}. Set "${attribute}" to one of them: ${names.join(", ")}.`);
  }
}

/** HEMTT's name for a mission inside ACE, which has none of the user's code. */
const ARSENAL = "ace_arsenal";

const holds = (folder: string, path: string | undefined): boolean =>
  path !== undefined && isInside(toPath(path).toLowerCase(), toPath(folder).toLowerCase());

/** The folder that `project` names or, without one, that of the open file. */
export function baseOf({ project, [OPEN_FILE]: open }: LaunchAttributes): string {
  if (project || !open) return resolve(project || ".");
  const home = homeOf(new Files(disk), toPath(open));
  if (home) return resolve(home);
  throw new Failure(`${open} is in no mission, mod or plugin project. Open the folder of one, or set "project".`);
}

/** A mission is named by its folder or its mission.sqm, or by its name among HEMTT's. */
function missionAt(written: string, root: string, files: Files): string | undefined {
  const path = written.replaceAll("\\", "/").replace(/(^|\/)mission\.sqm$/i, "$1");
  const found = existsSync(resolve(root, path))
    ? resolve(root, path)
    : (files.find(toPath(root), path, "folder") ?? files.find(toPath(root), `.hemtt/missions/${path}`, "folder"));
  return found && statSync(found).isDirectory() ? resolve(found) : undefined;
}

class Selector {
  private readonly files = new Files(disk);
  private readonly base: string;
  private readonly open: string | undefined;
  private readonly profileNames: string[];

  constructor(private readonly attributes: LaunchAttributes) {
    this.base = baseOf(attributes);
    this.open = attributes[OPEN_FILE] ? resolve(this.base, attributes[OPEN_FILE]) : undefined;
    this.profileNames = [attributes.hemttProfile ?? []].flat().flatMap((names) => names.match(/\S+/g) ?? []);
  }

  run(): Selection {
    const { files, base, open, attributes } = this;
    const settings = projectIn(base);
    if (saysWhatRuns(settings.settings.written)) return this.asDefined(settings);
    const found = findIn(files, toPath(base));
    const named = attributes.mission ? missionAt(attributes.mission, base, files) : undefined;
    const wholes = found.filter(({ kind }) => kind !== "mission");
    const focus = wholes.find(({ folder }) => holds(folder, named)) ?? found.find(({ folder }) => holds(folder, open));
    const hasProject = wholes.some(({ kind }) => kind === "project");
    if (!focus && !named && (hasProject ? found : wholes).length > 1) throw new Undecided("project", found, base);
    const whole = focus && focus.kind !== "mission" ? focus : wholes.length === 1 ? wholes[0] : undefined;
    if (whole?.kind === "project" && (whole === focus || (!focus && !named)))
      return this.asDefined(projectIn(whole.folder));

    const mod = whole?.kind === "mod" ? resolve(whole.folder) : undefined;
    const profile = launchProfile(files, toPath(mod ?? focus?.folder ?? base), this.profileNames);
    const mission = this.namedMission(mod) ?? this.findMission(found, mod, profile);
    if (!mod && !mission && !attributes.script && !attributes.mods?.length)
      throw new Failure(
        `There is no mission or mod in ${base}. A mission has a mission.sqm, a description.ext or an init.sqf, and a mod has a config.cpp in each folder of its "addons". Open the folder of one, or set "project" or "mission".`,
      );
    // The folder that was opened may be only a part of the mod or the mission.
    const root = [mod, mission].find((folder) => folder && holds(folder, base)) ?? base;
    const project = existsSync(join(base, PROJECT_FILE)) ? settings : projectIn(root);
    const others = found.flatMap((one) => (one.kind === "mod" && one !== whole ? resolve(one.folder) : []));
    return {
      base,
      project: { ...project, folder: root, mission: undefined, plugins: [], addons: undefined, files: undefined },
      mission,
      mod,
      otherMods: others,
      profile,
    };
  }

  /** One that names only a mission may lie in a mod, which that mission is then for. */
  private asDefined(project: ProjectDefinition): Selection {
    const { files, base, profileNames } = this;
    const { folder, plugins, addons } = project;
    const isMod = plugins.length === 0 && !addons && project.mission !== folder && isSourceMod(files, toPath(folder));
    const usesHemtt = isMod || addons || profileNames.length > 0;
    const profile = usesHemtt ? launchProfile(files, toPath(folder), profileNames) : NO_PROFILE;
    const mission = this.namedMission(folder) ?? project.mission ?? this.missionOf(profile, folder);
    return { base, project, mission, mod: isMod ? folder : undefined, otherMods: [], profile };
  }

  private namedMission(root: string | undefined): string | undefined {
    const { files, base } = this;
    const { mission } = this.attributes;
    if (!mission) return undefined;
    const found = missionAt(mission, base, files) ?? (root && missionAt(mission, root, files));
    if (found) return found;
    const path = resolve(base, mission);
    throw new Failure(`The mission ${path} ${existsSync(path) ? "is no folder" : "does not exist"}.`);
  }

  private missionOf({ mission }: LaunchProfile, root: string): string | undefined {
    if (!mission || mission === ARSENAL) return undefined;
    const found = missionAt(mission, root, this.files);
    if (found) return found;
    throw new Failure(
      `HEMTT's launch profile names the mission ${mission}, which is neither in ${root} nor in its .hemtt/missions.`,
    );
  }

  private findMission(found: readonly Found[], mod: string | undefined, profile: LaunchProfile): string | undefined {
    const { files, base, open } = this;
    const beside = found.flatMap(({ kind, folder }) => (kind === "mission" ? folder : []));
    const isOurs = (folder: string | undefined): boolean => holds(base, folder) || Boolean(mod && holds(mod, folder));
    const around = open && missionAround(files, toPath(existsSync(open) ? open : dirname(open)));
    const opened = (isOurs(around) ? around : undefined) ?? beside.find((folder) => holds(folder, open));
    const inBase = beside.find((folder) => holds(folder, base));
    // A profile that the configuration names says more than where the user happens to be.
    const meant = profile.mission && this.profileNames.length > 0 ? undefined : (opened ?? inBase);
    if (meant) return resolve(meant);
    if (profile.mission) return this.missionOf(profile, mod ?? base);
    const own = mod ? testMissionsOf(files, toPath(mod)) : [];
    const missions = own.length > 0 ? own : beside;
    if (missions.length <= 1) return missions[0] && resolve(missions[0]);
    throw new Undecided(
      "mission",
      missions.map((folder) => ({ kind: "mission", folder })),
      base,
    );
  }
}

/** Finds what to run from the configuration, the folder and the open file. It reads files and writes none. */
export const select = (attributes: LaunchAttributes): Selection => new Selector(attributes).run();
