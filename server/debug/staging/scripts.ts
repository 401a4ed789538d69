import { join } from "node:path";
import { PROBES_FILE, ProbeTable, type Gap } from "../../../runtime/debug/probe-table";
import { FileCache } from "../../disk/cache";
import { disk, toPath } from "../../disk/disk";
import type { ProjectDefinition } from "../../project/definition";
import { extensionIn, writeFile } from "../../project/mod-folder";
import { append } from "../../text/multimap";
import type { Codebase } from "../../workspace/codebase";
import { TracedFiles } from "../../workspace/traced-files";
import { insertionsOf, type Insertion } from "../probes/insertions";
import { entryOf, type ProbePlan } from "../probes/plan";
import { Analyses } from "./analysis";
import { faultsIn } from "./faults";
import type { Copy } from "./folders";
import { Includes } from "./includes";
import { firstIdsOf } from "./numbering";
import { findSources, type Stageable } from "./sources";
import { backwards, isSource, type Tree } from "./trees";
import { Writer } from "./writing";

export { addonCopies, type Stageable } from "./sources";
export { packMission } from "./writing";

export interface StagedScripts {
  readonly probes: ProbeTable;
  /** The analysis from which a staged file got its probes. It finds the includes that the game will. */
  codebaseOf(file: string): Codebase | undefined;
  /** The path by which the game knows a staged file. */
  gamePathOf(file: string): string | undefined;
  /** What to tell the user. */
  readonly notes: readonly string[];
  /** The copy of the scenario. */
  readonly script?: string;
  readonly copies: readonly Copy[];
}

const CACHE_BYTES = 2 * 2 ** 30;
const DATA: Gap = { line: 1, endLine: 2 ** 30, reason: "This file is a long table of numbers, so it has no probes." };

/** Each tree has a range of ids to itself, so an edit in one leaves the others' text as it was. */
function numbered(
  plans: ReadonlyMap<Tree, readonly ProbePlan[]>,
  extension: string,
  table: ProbeTable,
): Map<string, Insertion[]> {
  const countOf = ({ probes }: ProbePlan): number => Math.max(1, probes.length);
  const groups = [...plans]
    .map(([{ prefix, from }, own]) => ({
      own: own.toSorted((one, other) => (one.file < other.file ? -1 : 1)),
      isAddon: prefix !== undefined,
      name: prefix ?? from,
      count: own.reduce((sum, plan) => sum + countOf(plan), 0),
    }))
    .sort((one, other) => Number(other.isAddon) - Number(one.isAddon) || (one.name < other.name ? -1 : 1));
  const insertions = new Map<string, Insertion[]>();
  firstIdsOf(groups).forEach((start, index) => {
    let firstId = start;
    for (const plan of groups[index]!.own) {
      table.add(entryOf(plan, firstId));
      insertions.set(plan.file, insertionsOf(plan, { firstId, extension }));
      firstId += countOf(plan);
    }
  });
  return insertions;
}

function copyOf({ from, to, prefix, files }: Tree, isOpenable: (file: string) => boolean): Copy {
  const moved = [...files].filter(([, { isMoved, source }]) => isMoved && isOpenable(source));
  return {
    from,
    to,
    prefix: prefix && backwards(prefix),
    moved: new Map(moved.map(([name, { source }]) => [name.toLowerCase(), source])),
  };
}

function gamePathIn(trees: readonly Tree[], file: string): string | undefined {
  for (const { files, prefix, to } of trees)
    for (const [name, { source }] of files)
      if (source === file) return prefix === undefined ? join(to, name) : backwards(`/${prefix}/${name}`);
  return undefined;
}

/** Stages the project's addons, mods, a mission and a scenario with probes, and puts the probes' table in the mod. */
export function stageScripts(definition: ProjectDefinition, modFolder: string, wanted: Stageable): StagedScripts {
  const files = new TracedFiles(disk);
  const notes: string[] = [];
  const { trees, carried, loaded, scenario: played } = findSources(files, definition, modFolder, wanted, notes);
  const cache = new FileCache("staging", CACHE_BYTES);
  const analyses = new Analyses(files, toPath(definition.folder), loaded, cache);
  const scenario = played?.from;
  const includes = new Includes(files, trees, loaded, (tree) => analyses.layoutOf(tree), scenario);

  // A file in two trees, such as a mission's inside an addon, has the same probes in both.
  const owners = new Map<string, Tree>();
  const code = new Map<Codebase, string[]>();
  for (const [tree, own] of includes.code) {
    const codebase = analyses.codebaseOf(tree);
    for (const file of own) {
      if (owners.has(file)) continue;
      owners.set(file, tree);
      if (includes.data.has(file)) continue;
      append(code, codebase, file);
      if (file === scenario) codebase.addNamed(file);
      else if (isSource(file)) codebase.add(file);
    }
  }
  const plans = new Map<Tree, ProbePlan[]>();
  for (const [codebase, own] of code) {
    if (!wanted.withoutProbes) {
      const planned = analyses.plan(codebase, own);
      for (const [file, plan] of planned.plans) append(plans, owners.get(file)!, plan);
      notes.push(...planned.faults);
    } else if (includes.hasMissing) notes.push(...faultsIn(codebase, own));
  }
  const probes = new ProbeTable();
  const writer = new Writer(files, numbered(plans, extensionIn(modFolder)!, probes), cache, notes);
  for (const [file, hash] of wanted.withoutProbes ? [] : includes.data)
    if (owners.has(file))
      probes.add({ file, hash, firstId: probes.nextId, probes: [], gaps: [DATA], swappable: false });

  for (const tree of trees) writer.write(tree);
  for (const copy of carried) writer.carry(copy);
  // The simulator has none of the game's headers, and looks in a mod's include folder, which the game ignores.
  const headers = new Map<string, string>();
  for (const [{ mod = modFolder }, own] of wanted.forGameOnly ? [] : includes.gameHeaders)
    for (const [path, from] of own) headers.set(join(mod, "include", path), from);
  for (const [to, from] of headers) writer.carry({ from, to });
  writer.finish();
  writeFile(join(modFolder, "host", PROBES_FILE), JSON.stringify(probes.entries));

  return {
    probes,
    codebaseOf: (file) => owners.get(file) && analyses.codebaseOf(owners.get(file)!),
    gamePathOf: (file) => gamePathIn(trees, file),
    notes,
    copies: trees.map((tree) => copyOf(tree, (file) => !files.isPacked(file))),
    script: played?.to,
  };
}
