import { randomBytes } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, extname, join, relative } from "node:path";
import { PROBES_FILE } from "../../runtime/debug/protocol";
import { causeOf, disk, toPath } from "../disk/disk";
import { editBytes } from "../disk/encoding";
import { Failure } from "../failure";
import { ownAddons, packedName, type OwnAddon } from "../project/content";
import type { ProjectDefinition } from "../project/definition";
import { extensionIn, writeFile } from "../project/mod-folder";
import { readPbo, writePbo } from "../project/pbo";
import { ancestorsOf, isInside, parentOf } from "../text/paths";
import { discover, kindOf } from "../workspace/discovery";
import { Files } from "../workspace/files";
import { Project } from "../workspace/project";
import { instrument, type Instrumentation } from "./probes";

/** The folders that one session makes. Each has a name that nothing had before, and only these are removed. */
export class Staging {
  readonly token = randomBytes(4).toString("hex");
  private readonly made: string[] = [];
  private readonly parents: string[] = [];

  folder(parent: string, name: string): string {
    const path = join(parent, name);
    try {
      for (let missing = parent; !existsSync(missing); missing = dirname(missing)) this.parents.push(missing);
      mkdirSync(parent, { recursive: true });
      mkdirSync(path);
    } catch (error) {
      throw new Failure(`Cannot stage files in ${parent}: ${causeOf(error)}.`);
    }
    this.made.push(path);
    return path;
  }

  /** Gives the folders that could not be removed. */
  remove(): string[] {
    const left = this.made.splice(0).filter((path) => {
      try {
        return void rmSync(path, { recursive: true, force: true, maxRetries: 10, retryDelay: 200 });
      } catch {
        return true;
      }
    });
    for (const parent of this.parents.splice(0)) {
      try {
        rmdirSync(parent);
      } catch {
        // Something else is in it by now.
      }
    }
    return left;
  }
}

/** A mission's folder ends in its world. */
export const worldOf = (mission: string): string => /^\.\w+$/.exec(extname(basename(mission)))?.[0].slice(1) ?? "VR";

export interface Copy {
  readonly from: string;
  readonly to: string;
  /** Of an addon, whose files the game names by this. */
  readonly prefix?: string;
}

export const addonCopies = (addons: readonly OwnAddon[], modFolder: string): Required<Copy>[] =>
  addons.map(({ source, name, prefix }) => ({
    from: toPath(source),
    to: join(modFolder, "addons", `${name}.pbo`),
    prefix,
  }));

function putProbesInAddon({ from, to, prefix }: Required<Copy>, { insertions }: Instrumentation): void {
  const files = new Map(readPbo(readFileSync(to)).files);
  for (const [path, edits] of insertions) {
    const name = packedName(relative(from, path));
    if (files.has(name)) files.set(name, Buffer.from(editBytes(files.get(name)!, edits)));
  }
  writeFileSync(to, writePbo({ prefix, files }));
}

export interface StagedScripts extends Instrumentation {
  /** The copy of the scenario. */
  readonly script?: string;
  readonly copies: readonly Copy[];
}

const SKIPPED = /^(\.git|\.keys|node_modules|build)$/;

/** Puts probes in the project's packed addons and in copies of a mission and a scenario, and their table in the mod. */
export function stageScripts(
  definition: ProjectDefinition,
  modFolder: string,
  mission: Copy | undefined,
  script?: string,
): StagedScripts {
  const root = definition.folder;
  const project = new Project(new Files(disk), toPath(root));
  project.discover();
  const copies: Copy[] = [];
  const scripts: string[] = [];
  const addScriptsIn = (folder: string): void => {
    for (const path of discover(project.files, project.layout, folder).sources) {
      if (kindOf(path) !== "sqf" || scripts.includes(path)) continue;
      scripts.push(path);
      project.add(path);
    }
  };
  if (mission) {
    const filter = (path: string): boolean =>
      !(dirname(path) === mission.from && SKIPPED.test(basename(path)) && mission.from === root);
    cpSync(mission.from, mission.to, { recursive: true, dereference: true, filter });
    copies.push({ from: toPath(mission.from), to: mission.to });
    addScriptsIn(toPath(mission.from));
  }
  const scenario = script && toPath(script);
  if (scenario && !scripts.includes(scenario)) {
    project.addNamed(scenario);
    const included = project.factsOf(scenario).includes.map(({ target }) => target);
    const needed = [scenario, ...included.filter((path) => !project.files.isPacked(path))];
    const from =
      [...ancestorsOf(scenario)].find((folder) => needed.every((path) => isInside(path, folder))) ??
      parentOf(scenario)!;
    const to = join(modFolder, "scenario");
    for (const path of needed) writeFile(join(to, relative(from, path)), readFileSync(path));
    copies.push({ from, to });
    scripts.push(scenario);
  }
  const addons = addonCopies(ownAddons(definition), modFolder);
  for (const { from } of addons) addScriptsIn(from);
  const stagedPath = (path: string): string | undefined => {
    const copy = copies.find(({ from }) => isInside(path, from));
    return copy && join(copy.to, relative(copy.from, path));
  };
  const copied = new Set(scripts.filter((path) => existsSync(stagedPath(path) ?? "")));
  const instrumentation = instrument(project, scripts, extensionIn(modFolder)!);
  for (const [path, insertions] of instrumentation.insertions)
    if (copied.has(path)) writeFileSync(stagedPath(path)!, editBytes(readFileSync(path), insertions));
  for (const addon of addons) putProbesInAddon(addon, instrumentation);
  writeFile(join(modFolder, "host", PROBES_FILE), JSON.stringify(instrumentation.probes));
  return { ...instrumentation, copies: [...addons, ...copies], script: scenario && stagedPath(scenario) };
}
