import { eventScriptNamed, extract, type Language } from "../analysis/extract";
import { Facts } from "../analysis/facts";
import { Flow } from "../analysis/flow";
import { Detail } from "../analysis/recorder";
import { judge } from "../checks/rules";
import { quoted } from "../checks/wording";
import type { Preprocessed } from "../syntax/preprocessor/preprocess";
import type { Finding } from "../text/finding";
import { BINARIZED, locationKey } from "../text/location";
import { append, SetMap, uniqueBy } from "../text/multimap";
import { childOf, parentOf } from "../text/paths";
import { Plugins } from "../typescript/plugins";
import { isArchiveName } from "../files/archives";
import { fingerprintOf } from "./baseline";
import { discover, isGeneratedData, kindOf } from "./discovery";
import { FactIndex, topics } from "./fact-index";
import type { Files } from "../files/files";
import { Layout, type IncludeLookup, type Machine } from "./layout";
import { Library } from "./library";
import { isMuted } from "./mutes";
import { ScriptReferences } from "./script-references";
import { PROJECT_FILE } from "./settings";
import { View, type ViewSource } from "./view";

/** A file with all that the editor's features need, read in the context of whatever includes it. */
export interface OpenFile {
  readonly facts: Facts;
  readonly detail: Detail;
  readonly preprocessed?: Preprocessed;
}

interface Judgement {
  readonly findings: readonly Finding[];
  readonly asked: ReadonlySet<string>;
}

/** One mod, mission or folder of them. After a change it redoes only what depended on the changed file. */
export class Codebase implements ViewSource {
  layout: Layout;
  scriptReferences: ScriptReferences;
  readonly index = new FactIndex();
  readonly plugins: Plugins;
  private readonly sources = new Set<string>();
  /** Those that were asked for by name, and so are checked whatever they hold or wherever they lie. */
  private readonly named = new Set<string>();
  private found = new Set<string>();
  /** Scripts left unread because they are generated data. */
  readonly skipped = new Set<string>();
  private readonly lookups = new WeakMap<Facts, IncludeLookup[]>();
  private readonly unread = new Set<string>();
  /** Headers wait until every file that might include them has been read. */
  private readonly unreadHeaders = new Set<string>();
  private readonly unjudged = new Set<string>();
  private affected = new Set<string>();
  private readonly opened = new Map<string, OpenFile>();
  /** Scripts that a handler names although they are not among the sources. */
  private readonly outsiders = new Map<string, Facts>();
  private readonly judgements = new Map<string, Judgement>();
  private readonly askers = new SetMap<string, string>();
  /** For each file, the files whose judgement has a finding in it. */
  private readonly reporters = new SetMap<string, string>();
  /** By the folder of their settings. They outlive a layout, since building one takes long. */
  private readonly libraries = new Map<string, Library>();
  private openedPacked?: OpenFile;

  constructor(
    readonly files: Files,
    readonly root: string,
    private readonly machine?: Machine,
  ) {
    this.layout = new Layout(files, root, machine);
    this.scriptReferences = new ScriptReferences(this.index, this.layout);
    this.plugins = new Plugins(files);
  }

  /** The functions of the game and of packed mods. */
  get library(): Library {
    return this.libraryOf(childOf(this.root, PROJECT_FILE));
  }

  /** The same for a file that may have an intercept.json of its own. */
  libraryOf(file: string): Library {
    const { folder } = this.layout.settingsOf(file);
    const packs = this.layout.packsOf(file);
    let library = this.libraries.get(folder);
    if (!library?.packs.equals(packs)) this.libraries.set(folder, (library = new Library(this.files, packs)));
    return library;
  }

  /** Finds the codebase's files, and gives their paths. Call it again when files come, go or are renamed. */
  discover(): string[] {
    this.layout = new Layout(this.files, this.root, this.machine);
    const { sources, prefixFiles } = discover(this.files, this.layout, this.root);
    this.layout.mount(prefixFiles);
    this.layout.baselineIn(this.root);
    this.scriptReferences = new ScriptReferences(this.index, this.layout);
    this.found = new Set(sources);
    for (const path of this.sources) if (!this.found.has(path) && !this.named.has(path)) this.remove(path);
    for (const path of this.index.paths()) {
      const lookups = this.lookups.get(this.index.get(path)!) ?? [];
      const moved = lookups.some(
        ([written, from, origin, target]) => this.layout.includePath(written, from, origin) !== target,
      );
      if (moved || eventScriptNamed(path)) this.queue(path);
      this.unjudged.add(path);
    }
    this.outsiders.clear();
    this.openedPacked = undefined;
    for (const path of sources) this.add(path);
    for (const path of this.index.paths()) if (kindOf(path) === "typescript") this.queue(path);
    return sources;
  }

  add(path: string): void {
    if (this.sources.has(path)) return;
    this.sources.add(path);
    if (kindOf(path) === "typescript") this.plugins.add(path);
    this.outsiders.delete(path);
    this.queue(path);
  }

  addNamed(path: string): void {
    this.named.add(path);
    this.add(path);
    if (this.skipped.has(path)) this.queue(path);
  }

  /** Undoes `addNamed`. The file stays only if `discover` found it too. */
  unname(path: string): void {
    if (this.named.delete(path) && !this.found.has(path)) this.remove(path);
  }

  private remove(path: string): void {
    for (const set of [this.sources, this.unread, this.unreadHeaders, this.skipped]) set.delete(path);
    this.plugins.delete(path);
    this.store(path, undefined);
  }

  private queue(path: string): void {
    const kind = kindOf(path);
    (kind === "header" || kind === undefined ? this.unreadHeaders : this.unread).add(path);
  }

  /** The file's text is different now. */
  changed(path: string): void {
    if (isArchiveName(path)) {
      this.libraries.clear();
      // Why an include is missing may be different now.
      for (const { file, problems } of this.index.all())
        if (problems.some(({ code }) => code === "missing-include")) this.queue(file);
    }
    const inPlugins =
      kindOf(path) === "typescript" || /[jt]sconfig.*\.json$/.test(path) ? this.plugins.changed(path) : [];
    for (const affected of [path, ...this.index.includers(path), ...inPlugins])
      if (this.sources.has(affected)) this.queue(affected);
    for (const [outsider, facts] of this.outsiders) {
      if (outsider !== path && !facts.includes.some(({ target }) => target === path)) continue;
      this.outsiders.delete(outsider);
      this.touch([topics.file(outsider)]);
    }
    // A comment that mutes a finding changes no fact.
    for (const reporter of this.reporters.get(path)) this.unjudged.add(reporter);
  }

  get unreadCount(): number {
    return this.unread.size + this.unreadHeaders.size;
  }

  /** Reads one more file, and says whether there was one. */
  readNext(except?: string): boolean {
    const [first, second] = this.unread.size > 0 ? this.unread : this.unreadHeaders;
    const path = first === except ? second : first;
    if (path === undefined) return false;
    if (this.unreadHeaders.delete(path) && (this.index.isIncluded(path) || this.isIdleHeader(path)))
      this.store(path, undefined);
    else if (this.isIdleScript(path)) {
      this.unread.delete(path);
      this.store(path, undefined);
    } else if (this.named.has(path) || kindOf(path) === "mission" || !isGeneratedData(this.files.get(path)?.text ?? ""))
      this.read(path);
    else {
      this.unread.delete(path);
      this.store(path, undefined);
      this.skipped.add(path);
      this.files.forget(path);
    }
    return true;
  }

  /** Many repositories keep C++ headers too, and those can be huge. */
  private isIdleHeader(path: string): boolean {
    if (kindOf(path) !== "header") return false;
    return !/\bon\w+\s*=\s*["'Q]|class\s+(\w*EventHandlers|CfgFunctions)/i.test(this.files.get(path)?.text ?? "");
  }

  /** TypeScript or JavaScript that is no part of a plugin. */
  isIdleScript(path: string): boolean {
    return kindOf(path) === "typescript" && !this.plugins.members().has(path);
  }

  private languageOf(path: string): Language {
    const kind = kindOf(path) ?? "sqf";
    if (kind !== "sqf") return kind === "typescript" ? "config" : kind;
    return eventScriptNamed(path) && this.layout.isInMissionFolder(path) ? "event script" : "sqf";
  }

  private extractFile(path: string, detail?: Detail): { facts: Facts; preprocessed?: Preprocessed } {
    if (kindOf(path) === "typescript" && !this.isIdleScript(path)) return { facts: this.plugins.extract(path, detail) };
    const file = this.files.load(path);
    if (!(file instanceof Error)) {
      const lookups: IncludeLookup[] = [];
      const extraction = extract(file, this.languageOf(path), this.layout.resolver(lookups), detail);
      this.lookups.set(extraction.facts, lookups);
      return extraction;
    }
    const facts = new Facts(path);
    facts.problems.push({
      code: "unreadable",
      severity: "warning",
      message: file.message,
      location: { file: path, start: 0, end: 0 },
    });
    return { facts };
  }

  private read(path: string, detailed = this.files.isEdited(path)): void {
    this.unread.delete(path);
    this.unreadHeaders.delete(path);
    const detail = detailed ? new Detail() : undefined;
    const extraction = this.extractFile(path, detail);
    this.store(path, extraction.facts);
    if (detail) this.opened.set(path, { ...extraction, detail });
  }

  private store(path: string, facts: Facts | undefined): void {
    const old = this.index.get(path);
    this.opened.delete(path);
    this.skipped.delete(path);
    this.touch(this.index.set(path, facts));
    this.unjudged.add(path);
    for (const { target } of old?.includes ?? []) {
      if (this.sources.has(target) && !this.index.get(target) && !this.index.isIncluded(target)) this.queue(target);
    }
  }

  private touch(changed: readonly string[]): void {
    for (const topic of changed) {
      this.scriptReferences.forget(topic);
      for (const asker of this.askers.get(topic)) this.unjudged.add(asker);
    }
  }

  factsOf(path: string): Facts {
    let facts = this.index.get(path) ?? this.outsiders.get(path);
    if (!facts) this.outsiders.set(path, (facts = this.extractFile(path).facts));
    return facts;
  }

  viewFrom(path: string): View {
    return new View(this, path);
  }

  /** The file that a header is read through. */
  rootOf(path: string): string {
    return [...this.index.includers(path)].sort().find((includer) => !this.index.isIncluded(includer)) ?? path;
  }

  open(path: string): OpenFile | undefined {
    const root = this.rootOf(path);
    if (this.files.isPacked(root)) return this.openPacked(root);
    if (!this.sources.has(root) || this.isIdleScript(root)) return undefined;
    if (!this.opened.has(root) || this.unread.has(root) || this.unreadHeaders.has(root)) this.read(root, true);
    return this.opened.get(root);
  }

  /** It stays out of the index, so that looking at it changes no finding. */
  private openPacked(path: string): OpenFile | undefined {
    if (this.openedPacked?.facts.file === path) return this.openedPacked;
    const file = this.files.get(path);
    if (!file) return undefined;
    const detail = new Detail();
    const language = file.text.startsWith(BINARIZED) ? "config" : this.languageOf(path);
    return (this.openedPacked = { ...extract(file, language, this.layout.resolver(), detail), detail });
  }

  /** Judges one more file, and says whether there was one. For when all are read. */
  judgeNext(): boolean {
    const [path] = this.unjudged;
    if (path === undefined) return false;
    this.unjudged.delete(path);
    const old = this.judgements.get(path);
    for (const topic of old?.asked ?? []) this.askers.delete(topic, path);
    for (const { location } of old?.findings ?? []) this.reporters.delete(location.file, path);
    const judgement = this.judge(path);
    this.judgements.set(path, judgement);
    for (const topic of judgement.asked) this.askers.add(topic, path);
    for (const { location } of judgement.findings) this.reporters.add(location.file, path);
    for (const { location } of [...(old?.findings ?? []), ...judgement.findings]) this.affected.add(location.file);
    return true;
  }

  /** Brings every finding up to date, and gives the files whose findings may have changed since the last time. */
  update(): Set<string> {
    while (this.readNext());
    while (this.judgeNext());
    const { affected } = this;
    this.affected = new Set();
    return affected;
  }

  private judge(path: string): Judgement {
    const view = this.viewFrom(path);
    const facts = this.index.get(path);
    if (!facts || this.index.isIncluded(path)) return { findings: [], asked: view.asked };
    // A header that nothing includes may be for SQF or for C++, so only its handlers are judged.
    const isNoise = (finding: Finding): boolean =>
      kindOf(path) === "header" && finding.severity !== "error" && facts.problems.includes(finding);
    const findings = judge({
      facts,
      flow: new Flow(view),
      target: facts.sites.length + facts.novelties.size > 0 ? view.targetVersion() : undefined,
    });
    const kept = findings.filter((finding) => !isNoise(finding) && !this.files.isPacked(finding.location.file));
    return { findings: kept.map((finding) => this.withoutPackedFixes(finding)), asked: view.asked };
  }

  private withoutPackedFixes(finding: Finding): Finding {
    const fixes = finding.fixes?.filter(
      ({ edits }) => !edits.some(({ location }) => this.files.isPacked(location.file)),
    );
    return fixes?.length === finding.fixes?.length ? finding : { ...finding, fixes };
  }

  private isMuted({ code, location, related = [] }: Finding): boolean {
    return [location, ...related.map((one) => one.location)].some((at) => {
      const file = this.files.get(at.file);
      return file && isMuted(file, code, at);
    });
  }

  /** The files in which checking this one found something. */
  reportedBy(path: string): string[] {
    return (this.judgements.get(path)?.findings ?? []).map(({ location }) => location.file);
  }

  filesWithFindings(): string[] {
    return [...this.reporters.keys()];
  }

  /** No editor shows a binarized file as text, so the message has to quote the code. */
  private shown(finding: Finding): Finding {
    const source = this.files.get(finding.location.file);
    if (!source?.text.startsWith(BINARIZED)) return finding;
    const where = ` The file is binarized; look in Eden for ${quoted(fingerprintOf(source, finding))}.`;
    return { ...finding, message: finding.message + where, fixes: [] };
  }

  /** Without those that the baseline accepts. */
  newFindingsIn(path: string): Finding[] {
    const findings = this.findingsIn(path);
    return this.layout.baselineIn(parentOf(path))?.newAmong(path, this.files.get(path), findings) ?? findings;
  }

  /** As of the last `update`, without those that the user has muted, and in order. */
  findingsIn(path: string): Finding[] {
    const settings = this.layout.settingsOf(path);
    if (settings.excludes(path, false)) return [];
    const alike = new Map<string, Finding[]>();
    for (const reporter of [...this.reporters.get(path)].sort()) {
      for (const finding of this.judgements.get(reporter)!.findings) {
        if (finding.location.file !== path || this.isMuted(finding)) continue;
        // A macro can put several different faults in one place.
        append(
          alike,
          `${finding.code} ${locationKey(finding.location)} ${finding.related ? "" : finding.message}`,
          finding,
        );
      }
    }
    return [...alike.values()]
      .flatMap((findings) => {
        const first = findings[0]!;
        const severity = settings.written.rules?.[first.code] ?? first.severity;
        const related = uniqueBy(
          findings.flatMap((finding) => finding.related ?? []),
          ({ location }) => locationKey(location),
        );
        return severity === "off" ? [] : this.shown({ ...first, severity, related });
      })
      .sort((one, other) => one.location.start - other.location.start);
  }
}
