import type { Catalog } from "../analysis/catalog";
import { eventScriptNamed } from "../analysis/extract";
import { scriptKey, type Body, type Definition, type Facts, type Reference, type Site } from "../analysis/facts";
import type { CodebaseView } from "../analysis/flow";
import type { TargetVersion } from "../checks/check";
import { versionNumber } from "../checks/versions";
import { cached, flatMapped } from "../text/multimap";
import { isInside } from "../text/paths";
import { kindOf } from "./discovery";
import { sitesByName, topics, type FactIndex } from "./fact-index";
import { ask, type Surroundings } from "./premises";
import type { ScriptReferences } from "./script-references";

export interface ViewSource extends Surroundings {
  readonly index: FactIndex;
  readonly scriptReferences: ScriptReferences;
  factsOf(path: string): Facts;
}

/** What one file can see: its own mission and the addons, never another mission. Remembers what it was asked. */
export class View implements CodebaseView {
  /** Topics and premises. */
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
    if (!source.isFinal) ask(source, this.asked, "settings", file);
  }

  /** An addon's code can be called from any mission. */
  sees({ file }: Pick<Facts, "file">): boolean {
    return this.mission === undefined || this.source.layout.missionOf(file) === undefined || this.isOwn(file);
  }

  private isOwn(file: string): boolean {
    const mission = this.source.layout.missionOf(file);
    return mission === this.mission || Boolean(this.joined?.has(mission));
  }

  private pathsAnswering(topic: string): string[] {
    this.asked.add(topic);
    return this.source.index.pathsAnswering(topic);
  }

  private visible(topic: string): string[] {
    return this.pathsAnswering(topic).filter((file) => this.sees({ file }));
  }

  private answering(topic: string): Facts[] {
    return this.visible(topic).map((file) => this.source.factsOf(file));
  }

  definitions(key: string): Definition[] {
    const visible = this.visible(topics.definitions(key));
    const own = visible.filter((file) => this.isOwn(file));
    // A plugin calls into whichever mission is running.
    const looksFurther = this.mission !== undefined || kindOf(this.file) === "typescript";
    return flatMapped(
      own.length === 0 && looksFurther ? visible : own,
      (file) => this.source.factsOf(file).definitions.get(key) ?? [],
    );
  }

  isDefinedAnywhere(key: string): boolean {
    return this.pathsAnswering(topics.definitions(key)).length > 0;
  }

  references(key: string): Reference[] {
    return flatMapped(this.answering(topics.references(key)), (facts) => facts.references.get(key) ?? []);
  }

  referencesToScript(path: string): Reference[] {
    this.asked.add(topics.users(path));
    return this.source.scriptReferences
      .to(path)
      .filter(([from]) => this.sees(from))
      .map(([, reference]) => reference);
  }

  sitesNamed(name: string): Site[] {
    const key = name.toLowerCase();
    return cached(this.knownSites, key, () =>
      flatMapped(this.answering(topics.event(name)), (facts) => sitesByName(facts).get(key) ?? []),
    );
  }

  marked(mark: string): Facts[] {
    return this.visible(topics.mark(mark)).map((file) => this.source.index.lazily(file));
  }

  missingScript(path: string, from: string): string[] | undefined {
    if (kindOf(from) === "header" || this.scriptPath(path, from)) return undefined;
    const home = ask(this.source, this.asked, "home", path, from);
    if (!home) return undefined;
    const all = this.pathsAnswering(topics.definitions(scriptKey(path)));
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

  private scriptPath(path: string, from: string): string | undefined {
    return ask(this.source, this.asked, "script", path, from);
  }

  script(path: string, from: string): Body | undefined {
    const found = /\.(fsm|sqs)$/i.test(path) ? undefined : this.scriptPath(path, from);
    if (found === undefined) return undefined;
    this.asked.add(topics.file(found));
    return this.source.factsOf(found).main;
  }

  targetVersion(): TargetVersion | undefined {
    const { layout, index } = this.source;
    const { gameVersion } = layout.settingsOf(this.file);
    if (gameVersion) return { version: gameVersion, source: "gameVersion" };
    for (const config of ask(this.source, this.asked, "configs", this.file)) {
      this.asked.add(topics.file(config));
      const version = index.get(config)?.requiredVersion;
      // 0.1 and 1.0 are what people write when they mean any version.
      if (version) return versionNumber(version) > 1 ? { version, source: "requiredVersion" } : undefined;
    }
    return undefined;
  }
}
