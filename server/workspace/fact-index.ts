import { scriptKey, type Facts, type Site } from "../analysis/facts";
import { constantOf } from "../analysis/strings";
import { isOfObject, optionsOf } from "../analysis/values";
import { HOLE } from "../syntax/characters";
import { append, cached, flatMapped, SetMap } from "../text/multimap";
import type { Premise } from "./premises";
import type { Residents } from "./residents";
import { sketchedFacts, sketchOf, standIn, type Sketch } from "./sketch";

/** The questions that one file can ask of the others. An answer is worked out again when its topic changes. */
export const topics = {
  definitions: (key: string) => `definitions ${key}`,
  /** Those of the definitions that are not just variables of objects, of which a mod may have far more. */
  global: (key: string) => `global ${key}`,
  references: (key: string) => `references ${key}`,
  event: (name: string) => `event ${name.toLowerCase()}`,
  mark: (mark: string) => `mark ${mark}`,
  /** The references that lead to this very script. Hundreds may share its name. */
  users: (script: string) => `users ${script}`,
  file: (path: string) => `file ${path}`,
};

const LISTED = ["definitions", "global", "event"] as const;

/** The names under which other files can find a site. Only these sites matter to another registration. */
export function indexedNamesOf({ registrar: { custom, action, families, language }, name }: Site): string[] {
  const indexed = custom || (action !== "add" && families.length > 0 && !language);
  return indexed ? optionsOf(name).map((option) => constantOf(option)?.toLowerCase() ?? HOLE) : [];
}

const knownSites = new WeakMap<Facts, Map<string, Site[]>>();

/** A file's sites under their indexed names. Every file that handles or raises one of its events asks. */
export const sitesByName = (facts: Facts): ReadonlyMap<string, readonly Site[]> =>
  cached(knownSites, facts, () => {
    const byName = new Map<string, Site[]>();
    for (const site of facts.sites)
      for (const name of indexedNamesOf(site)) if (byName.get(name)?.at(-1) !== site) append(byName, name, site);
    return byName;
  });

/** `scripts` are those that the file's references lead to. */
export function topicsOf(facts: Facts, scripts: Iterable<string>): string[] {
  const all = new Set([
    topics.file(facts.file),
    topics.definitions(scriptKey(facts.file)),
    ...[...facts.definitions.keys()].map(topics.definitions),
    ...[...facts.definitions].flatMap(([key, all]) => (all.every(isOfObject) ? [] : topics.global(key))),
    ...[...facts.references.keys()].map(topics.references),
    ...[...scripts].map(topics.users),
    ...flatMapped(facts.sites, indexedNamesOf).map(topics.event),
    ...[...facts.marks].map(topics.mark),
  ]);
  return [...all];
}

/** What is kept of a file that was read, also when its facts are not. */
export interface Summary {
  readonly file: string;
  /** Those that it answers. */
  readonly topics: readonly string[];
  readonly includes: readonly string[];
  /** The files whose texts went into it. */
  readonly inputs: readonly string[];
  readonly premises: readonly Premise[];
  /** There at the latest when the facts are gone. */
  sketch?: Sketch;
}

/** Every file that was read, findable by topic. Facts that are not in memory are read again when they are asked for. */
export class FactIndex {
  private readonly summaries = new Map<string, Summary>();
  private readonly answerers = new SetMap<string, string>();
  /** The keys of the globals and of the events that some file answers for, so that listing them takes no facts. */
  readonly subjects = { definitions: new Set<string>(), global: new Set<string>(), event: new Set<string>() };
  private readonly includedBy = new SetMap<string, string>();
  private readonly sketched = new WeakMap<Summary, Facts>();

  constructor(
    private readonly residents: Residents,
    private readonly readAgain: (path: string) => Facts,
  ) {}

  has(path: string): boolean {
    return this.summaries.has(path);
  }

  isResident(path: string): boolean {
    return this.residents.peek(path) !== undefined;
  }

  get(path: string): Facts | undefined {
    return this.has(path) ? this.factsOf(path) : undefined;
  }

  private factsOf(path: string): Facts {
    return this.residents.use(path) ?? this.readAgain(path);
  }

  /** The file is not read again until more than its path is asked for. */
  lazily(file: string): Facts {
    return this.residents.peek(file) ?? standIn<Facts>({ file }, () => this.factsOf(file));
  }

  paths(): string[] {
    return [...this.summaries.keys()];
  }

  summaryOf(path: string): Summary | undefined {
    return this.summaries.get(path);
  }

  allSummaries(): Summary[] {
    return [...this.summaries.values()];
  }

  /** Replaces or removes a file's summary, and gives the topics that this touches. */
  set(path: string, summary: Summary | undefined): string[] {
    const old = this.summaries.get(path);
    const targets = new Set([...(old?.includes ?? []), ...(summary?.includes ?? [])]);
    const standalone = [...targets].filter((target) => this.has(target));
    const wasIncluded = standalone.map((target) => this.isIncluded(target));
    const before = old?.topics ?? [];
    const after = summary?.topics ?? [];
    for (const topic of before) this.answerers.delete(topic, path);
    for (const topic of after) this.answerers.add(topic, path);
    for (const topic of [...before, ...after]) this.noteSubject(topic);
    for (const target of old?.includes ?? []) this.includedBy.delete(target, path);
    for (const target of summary?.includes ?? []) this.includedBy.add(target, path);
    if (summary) this.summaries.set(path, summary);
    else this.summaries.delete(path);
    const flipped = standalone.filter(
      (target, index) => target !== path && this.isIncluded(target) !== wasIncluded[index],
    );
    return [...before, ...after, ...flipped.flatMap((target) => this.summaries.get(target)!.topics)];
  }

  private noteSubject(topic: string): void {
    const kind = LISTED.find((one) => topic.startsWith(`${one} `));
    if (kind) this.subjects[kind][this.answerers.get(topic).size > 0 ? "add" : "delete"](topic.slice(kind.length + 1));
  }

  /** Makes sure that the file's summary can do without its facts. */
  sketch(path: string): void {
    const summary = this.summaries.get(path);
    if (summary) summary.sketch ??= sketchOf(this.residents.peek(path)!);
  }

  includers(path: string): ReadonlySet<string> {
    return this.includedBy.get(path);
  }

  /** Such a file means something only where it is included, so what it says alone is not used. */
  isIncluded(path: string): boolean {
    for (const includer of this.includers(path)) if (!this.includers(includer).has(path)) return true;
    return false;
  }

  /** In order, so that the result does not depend on the order of edits. */
  pathsAnswering(topic: string): string[] {
    return [...this.answerers.get(topic)].sort().filter((path) => !this.isIncluded(path));
  }

  answering(topic: string): Facts[] {
    return this.pathsAnswering(topic).map((path) => this.factsOf(path));
  }

  /** The files that count by themselves, and not through one that includes them. */
  roots(): string[] {
    return this.paths().filter((path) => !this.isIncluded(path));
  }

  /** For lists and searches. Files that are not in memory are sketched, so follow no definition from here. */
  all(): Facts[] {
    const all: Facts[] = [];
    for (const [path, summary] of this.summaries)
      if (!this.isIncluded(path)) all.push(this.residents.peek(path) ?? this.sketchedFacts(summary));
    return all;
  }

  /** One of `all`. */
  listed(path: string): Facts {
    return this.residents.peek(path) ?? this.sketchedFacts(this.summaries.get(path)!);
  }

  private sketchedFacts(summary: Summary): Facts {
    const { file, includes, sketch } = summary;
    return cached(this.sketched, summary, () => sketchedFacts(file, includes, sketch!, () => this.factsOf(file)));
  }
}
