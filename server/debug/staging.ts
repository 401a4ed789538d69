import { randomBytes } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, extname, join, relative } from "node:path";
import { PROBES_FILE } from "../../runtime/debug/protocol";
import { causeOf, disk, toPath } from "../disk/disk";
import { editBytes } from "../disk/encoding";
import { Failure } from "../failure";
import { extensionIn, writeFile } from "../project/mod-folder";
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
}

export interface StagedScripts extends Instrumentation {
  /** The copy of the scenario. */
  readonly script?: string;
  readonly copies: readonly Copy[];
}

const SKIPPED = /^(\.git|\.keys|node_modules|build)$/;

/** Copies a mission and a scenario with probes in their scripts, and writes the table of those into the mod. */
export function stageScripts(
  root: string,
  modFolder: string,
  mission: Copy | undefined,
  script?: string,
): StagedScripts {
  const project = new Project(new Files(disk), toPath(root));
  project.discover();
  const copies: Copy[] = [];
  const scripts: string[] = [];
  if (mission) {
    const filter = (path: string): boolean =>
      !(dirname(path) === mission.from && SKIPPED.test(basename(path)) && mission.from === root);
    cpSync(mission.from, mission.to, { recursive: true, dereference: true, filter });
    copies.push({ from: toPath(mission.from), to: mission.to });
    scripts.push(
      ...discover(project.files, project.layout, toPath(mission.from)).sources.filter((path) => kindOf(path) === "sqf"),
    );
    for (const path of scripts) project.add(path);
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
  const stagedPath = (path: string): string => {
    const { from, to } = copies.find((copy) => isInside(path, copy.from))!;
    return join(to, relative(from, path));
  };
  const instrumentation = instrument(project, scripts, extensionIn(modFolder)!);
  for (const [path, insertions] of instrumentation.insertions)
    writeFileSync(stagedPath(path), editBytes(readFileSync(path), insertions));
  writeFile(join(modFolder, "host", PROBES_FILE), JSON.stringify(instrumentation.probes));
  return { ...instrumentation, copies, script: scenario && stagedPath(scenario) };
}
