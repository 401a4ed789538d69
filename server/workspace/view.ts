import type { Catalog } from "../analysis/catalog";
import { eventScriptNamed } from "../analysis/extract";
import { scriptKey, type Body, type Definition, type Facts, type Reference, type Site } from "../analysis/facts";
import type { CodebaseView } from "../analysis/flow";
import type { TargetVersion } from "../checks/check";
import { versionNumber } from "../checks/versions";
import { cached } from "../text/multimap";
import { ancestorsOf, childOf, isInside } from "../text/paths";
import { isGitIgnored, kindOf } from "./discovery";
import { indexedNamesOf, topics, type FactIndex } from "./fact-index";
import type { Files } from "../files/files";
import type { Layout } from "./layout";
import type { ScriptReferences } from "./script-references";

export interface ViewSource {
  readonly files: Files;
  readonly layout: Layout;
  readonly index: FactIndex;
  readonly scriptReferences: ScriptReferences;
  factsOf(path: string): Facts;
}

/** What one file can see: its own mission and the addons, never another mission. Remembers what it was asked. */
export class View implements CodebaseView {
  readonly asked = new Set<string>();
  readonly catalog: Catalog;
  private readonly mission: string | undefined;
  private readonly knownSites = new Map<string, Site[]>();

  constructor(
    private readonly source: ViewSource,
    private readonly file: string,
    /** Other mission folders that count as this file's own. */
    private readonly joined?: ReadonlySet<string | undefined>,
  ) {
    this.catalog = source.layout.settingsOf(file).catalog;
    this.mission = source.layout.missionOf(file);
    this.asked.add(topics.file(file));
  }

  /** An addon's code can be called from any mission. */
  sees({ file }: Facts): boolean {
    return this.mission === undefined || this.source.layout.missionOf(file) === undefined || this.isOwn(file);
  }

  private isOwn(file: string): boolean {
    const mission = this.source.layout.missionOf(file);
    return mission === this.mission || Boolean(this.joined?.has(mission));
  }

  private ask(topic: string): Facts[] {
    this.asked.add(topic);
    return this.source.index.answering(topic).filter((facts) => this.sees(facts));
  }

  definitions(key: string): Definition[] {
    const visible = this.ask(topics.definitions(key));
    const own = visible.filter(({ file }) => this.isOwn(file));
    // A plugin calls into whichever mission is running.
    const looksFurther = this.mission !== undefined || kindOf(this.file) === "typescript";
    return (own.length === 0 && looksFurther ? visible : own).flatMap((facts) => facts.definitions.get(key) ?? []);
  }

  isDefinedAnywhere(key: string): boolean {
    this.asked.add(topics.definitions(key));
    return this.source.index.answering(topics.definitions(key)).length > 0;
  }

  references(key: string): Reference[] {
    return this.ask(topics.references(key)).flatMap((facts) => facts.references.get(key) ?? []);
  }

  referencesToScript(path: string): Reference[] {
    this.asked.add(topics.references(scriptKey(path)));
    return this.source.scriptReferences
      .to(path)
      .filter(([from]) => this.sees(from))
      .map(([, reference]) => reference);
  }

  sitesNamed(name: string): Site[] {
    const key = name.toLowerCase();
    const named = (site: Site): boolean => indexedNamesOf(site).includes(key);
    return cached(this.knownSites, key, () =>
      this.ask(topics.event(name)).flatMap((facts) => facts.sites.filter(named)),
    );
  }

  marked(mark: string): Facts[] {
    return this.ask(topics.mark(mark));
  }

  missingScript(path: string, from: string): string[] | undefined {
    const { layout, files, index } = this.source;
    if (kindOf(from) === "header" || layout.scriptPath(path, from)) return undefined;
    const home = layout.homeOf(path, from);
    if (!home || isGitIgnored(files, childOf(home.folder, home.rest))) return undefined;
    this.asked.add(topics.definitions(scriptKey(path)));
    const all = index.answering(topics.definitions(scriptKey(path))).map(({ file }) => file);
    // A build may put a mission together from several folders.
    if (
      all.some((file) => !isInside(file, home.folder) && !home.prefix && file.toLowerCase().endsWith(`/${home.rest}`))
    )
      return undefined;
    const namesakes = all.flatMap((file) =>
      isInside(file, home.folder) ? home.prefix + file.slice(home.folder.length + 1).replaceAll("/", "\\") : [],
    );
    return home.certain || (namesakes.length === 1 && !eventScriptNamed(path)) ? namesakes : undefined;
  }

  script(path: string, from: string): Body | undefined {
    const found = /\.(fsm|sqs)$/i.test(path) ? undefined : this.source.layout.scriptPath(path, from);
    if (found === undefined) return undefined;
    this.asked.add(topics.file(found));
    return this.source.factsOf(found).main;
  }

  targetVersion(): TargetVersion | undefined {
    const { files, layout, index } = this.source;
    const { gameVersion } = layout.settingsOf(this.file);
    if (gameVersion) return { version: gameVersion, source: "gameVersion" };
    for (const folder of ancestorsOf(this.file)) {
      const config = isInside(folder, layout.root) && files.find(folder, "config.cpp");
      if (!config) continue;
      this.asked.add(topics.file(config));
      const version = index.get(config)?.requiredVersion;
      // 0.1 and 1.0 are what people write when they mean any version.
      if (version) return versionNumber(version) > 1 ? { version, source: "requiredVersion" } : undefined;
    }
    return undefined;
  }
}
