import type { Catalog } from "../analysis/catalog";
import { scriptKey, type Body, type Definition, type Facts, type Reference, type Site } from "../analysis/facts";
import type { ProjectView } from "../analysis/flow";
import { versionNumber, type TargetVersion } from "../checks/versions";
import { ancestorsOf, isInside } from "../text/paths";
import { customNamesOf, topics, type FactIndex } from "./fact-index";
import type { Files } from "./files";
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
export class View implements ProjectView {
  readonly asked = new Set<string>();
  readonly catalog: Catalog;
  private readonly mission: string | undefined;

  constructor(
    private readonly source: ViewSource,
    private readonly file: string,
  ) {
    this.catalog = source.layout.settingsOf(file).catalog;
    this.mission = source.layout.missionOf(file);
    this.asked.add(topics.file(file));
  }

  /** An addon's code can be called from any mission. */
  sees({ file }: Facts): boolean {
    return this.mission === undefined || [undefined, this.mission].includes(this.source.layout.missionOf(file));
  }

  private ask(topic: string): Facts[] {
    this.asked.add(topic);
    return this.source.index.answering(topic).filter((facts) => this.sees(facts));
  }

  definitions(key: string): Definition[] {
    const { layout } = this.source;
    const visible = this.ask(topics.definitions(key));
    const own = visible.filter(({ file }) => layout.missionOf(file) === this.mission);
    return (own.length > 0 || !this.mission ? own : visible).flatMap((facts) => facts.definitions.get(key) ?? []);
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

  customSites(name: string): Site[] {
    const named = (site: Site): boolean => customNamesOf(site).includes(name.toLowerCase());
    return this.ask(topics.customEvent(name)).flatMap((facts) => facts.sites.filter(named));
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
