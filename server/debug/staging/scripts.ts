import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { PROBES_FILE, ProbeTable } from "../../../runtime/debug/probe-table";
import { disk, toPath } from "../../disk/disk";
import { editBytes } from "../../disk/encoding";
import { ownAddons, packedName, type OwnAddon } from "../../project/content";
import type { ProjectDefinition } from "../../project/definition";
import { extensionIn, writeFile } from "../../project/mod-folder";
import { readPbo, writePbo } from "../../project/pbo";
import { filesNamed, readMod } from "../../simulator/world/files/mods";
import { ancestorsOf, isInside, parentOf } from "../../text/paths";
import { isArchiveName } from "../../workspace/archives";
import { discover, kindOf } from "../../workspace/discovery";
import { Files } from "../../workspace/files";
import { Project } from "../../workspace/project";
import { insertionsOf, type Insertion } from "../probes/insertions";
import { entryOf, planProbes } from "../probes/plan";
import type { Copy } from "./folders";

export const addonCopies = (addons: readonly OwnAddon[], modFolder: string): Copy[] =>
  addons.map(({ source, name, prefix }) => ({
    from: toPath(source),
    to: join(modFolder, "addons", `${name}.pbo`),
    prefix,
  }));

function putProbesInAddon({ from, to, prefix = "" }: Copy, insertions: ReadonlyMap<string, Insertion[]>): void {
  const files = new Map(readPbo(readFileSync(to)).files);
  for (const [path, edits] of insertions) {
    const name = packedName(relative(from, path));
    if (files.has(name)) files.set(name, Buffer.from(editBytes(files.get(name)!, edits)));
  }
  writeFileSync(to, writePbo({ prefix, files }));
}

function packFolder(folder: string, prefix: string): Buffer {
  const from = toPath(folder);
  const paths = filesNamed(new Files(disk), from, /(?<!\.sqfc)$/i);
  return writePbo({
    prefix,
    files: new Map(paths.map((path) => [packedName(relative(from, path)), readFileSync(path)])),
  });
}

/** Puts a staged mission's PBO in place of its folder, and gives its path: the folder's, with `.pbo`. */
export function packMission(folder: string): string {
  writeFileSync(`${folder}.pbo`, packFolder(folder, ""));
  rmSync(folder, { recursive: true });
  return `${folder}.pbo`;
}

export interface Stageable {
  readonly mission?: Copy;
  /** A scenario. */
  readonly script?: string;
  /** Mods as their authors keep them, with `addons`. Each `to` is an empty folder, which becomes a mod that loads. */
  readonly mods?: readonly Copy[];
  /** The folders of the built mods that will be loaded too, and of the game. Includes are looked for in them. */
  readonly loadedMods?: readonly string[];
  /** Stages the text as it is. */
  readonly withoutProbes?: boolean;
}

export interface StagedScripts {
  readonly probes: ProbeTable;
  /** The analysis from which a staged file got its probes. */
  projectOf(file: string): Project | undefined;
  /** What to tell the user. */
  readonly notes: readonly string[];
  /** The copy of the scenario. */
  readonly script?: string;
  readonly copies: readonly Copy[];
}

const SKIPPED = /^(\.git|\.keys|node_modules|build)$/;

/** Puts probes in the project's packed addons and in copies of a mission and a scenario, and their table in the mod. */
export function stageScripts(
  definition: ProjectDefinition,
  modFolder: string,
  { mission, script, mods = [], withoutProbes }: Stageable,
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
  for (const { from, to, optionals = [] } of mods) {
    const folders = [toPath(from), ...optionals.map((name) => toPath(join(from, "optionals", name)))];
    for (const { path, prefix } of folders.flatMap((folder) => readMod(project.files, folder).addons)) {
      const copy = { from: path, to: join(to, "addons", basename(path).toLowerCase()), prefix: packedName(prefix) };
      if (isArchiveName(path)) writeFile(copy.to, readFileSync(path));
      else {
        writeFile(`${copy.to}.pbo`, packFolder(path, copy.prefix));
        addons.push({ ...copy, to: `${copy.to}.pbo` });
      }
    }
  }
  for (const { from } of addons) addScriptsIn(from);
  const stagedPath = (path: string): string | undefined => {
    const copy = copies.find(({ from }) => isInside(path, from));
    return copy && join(copy.to, relative(copy.from, path));
  };
  const copied = new Set(scripts.filter((path) => existsSync(stagedPath(path) ?? "")));
  const extension = extensionIn(modFolder)!;
  const probes = new ProbeTable();
  const insertions = new Map<string, Insertion[]>();
  for (const [path, plan] of planProbes(project, withoutProbes ? [] : scripts)) {
    const firstId = probes.nextId;
    probes.add(entryOf(plan, firstId));
    insertions.set(path, insertionsOf(plan, { firstId, extension }));
  }
  for (const [path, edits] of insertions)
    if (copied.has(path)) writeFileSync(stagedPath(path)!, editBytes(readFileSync(path), edits));
  for (const addon of addons) putProbesInAddon(addon, insertions);
  writeFile(join(modFolder, "host", PROBES_FILE), JSON.stringify(probes.entries));
  return {
    probes,
    projectOf: () => project,
    notes: [],
    copies: [...addons, ...copies],
    script: scenario && stagedPath(scenario),
  };
}
