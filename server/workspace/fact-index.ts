import { scriptKey, type Facts, type Site } from "../analysis/facts";
import { constantOf } from "../analysis/strings";
import { optionsOf } from "../analysis/values";
import { HOLE } from "../syntax/characters";
import { SetMap } from "../text/multimap";

/** The questions that one file can ask of the others. An answer is worked out again when its topic changes. */
export const topics = {
  definitions: (key: string) => `definitions ${key}`,
  references: (key: string) => `references ${key}`,
  event: (name: string) => `event ${name.toLowerCase()}`,
  mark: (mark: string) => `mark ${mark}`,
  file: (path: string) => `file ${path}`,
};

/** The names under which other files can find a site. Only these sites matter to another registration. */
export function indexedNamesOf({ registrar: { custom, action, families, language }, name }: Site): string[] {
  const indexed = custom || (action !== "add" && families.length > 0 && !language);
  return indexed ? optionsOf(name).map((option) => constantOf(option)?.toLowerCase() ?? HOLE) : [];
}

function topicsOf(facts: Facts): string[] {
  return [
    topics.file(facts.file),
    topics.definitions(scriptKey(facts.file)),
    ...[...facts.definitions.keys()].map(topics.definitions),
    ...[...facts.references.keys()].map(topics.references),
    ...facts.sites.flatMap(indexedNamesOf).map(topics.event),
    ...[...facts.marks].map(topics.mark),
  ];
}

/** The facts of every file, findable by topic. */
export class FactIndex {
  private readonly facts = new Map<string, Facts>();
  private readonly answerers = new SetMap<string, string>();
  private readonly includedBy = new SetMap<string, string>();

  get(path: string): Facts | undefined {
    return this.facts.get(path);
  }

  paths(): string[] {
    return [...this.facts.keys()];
  }

  /** Replaces or removes a file's facts, and gives the topics that this touches. */
  set(path: string, facts: Facts | undefined): string[] {
    const old = this.facts.get(path);
    const targets = [...new Set([...(old?.includes ?? []), ...(facts?.includes ?? [])].map(({ target }) => target))];
    const standalone = targets.filter((target) => this.facts.has(target));
    const wasIncluded = standalone.map((target) => this.isIncluded(target));
    const before = old ? topicsOf(old) : [];
    const after = facts ? topicsOf(facts) : [];
    for (const topic of before) this.answerers.delete(topic, path);
    for (const topic of after) this.answerers.add(topic, path);
    for (const { target } of old?.includes ?? []) this.includedBy.delete(target, path);
    for (const { target } of facts?.includes ?? []) this.includedBy.add(target, path);
    if (facts) this.facts.set(path, facts);
    else this.facts.delete(path);
    const flipped = standalone.filter(
      (target, index) => target !== path && this.isIncluded(target) !== wasIncluded[index],
    );
    return [...before, ...after, ...flipped.flatMap((target) => topicsOf(this.facts.get(target)!))];
  }

  includers(path: string): ReadonlySet<string> {
    return this.includedBy.get(path);
  }

  /** Such a file means something only where it is included, so what it says alone is not used. */
  isIncluded(path: string): boolean {
    for (const includer of this.includers(path)) if (!this.includers(includer).has(path)) return true;
    return false;
  }

  /** In the order of their paths, so that the result does not depend on the order of edits. */
  answering(topic: string): Facts[] {
    return [...this.answerers.get(topic)]
      .sort()
      .filter((path) => !this.isIncluded(path))
      .map((path) => this.facts.get(path)!);
  }

  all(): Facts[] {
    return [...this.facts.values()].filter(({ file }) => !this.isIncluded(file));
  }
}
