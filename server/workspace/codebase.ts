import { extract } from "../analysis/extract";
import type { Facts } from "../analysis/facts";
import { Detail } from "../analysis/recorder";
import { isArchiveName } from "../files/archives";
import type { Files } from "../files/files";
import type { Finding } from "../text/finding";
import { BINARIZED } from "../text/location";
import { childOf, parentOf } from "../text/paths";
import { Plugins } from "../typescript/plugins";
import { discover, isGeneratedData, kindOf } from "./discovery";
import type { EventUse } from "./event-uses";
import type { FactIndex } from "./fact-index";
import { Judgements } from "./judgements";
import { Layout, type Machine } from "./layout";
import { Library } from "./library";
import { isAbout, languageOf } from "./premises";
import { Readings, type OpenFile } from "./readings";
import { ScriptReferences } from "./script-references";
import { PROJECT_FILE } from "./settings";
import { shownFindings } from "./shown-findings";
import type { Memory, Snapshot } from "./snapshot";
import { View, type ViewSource } from "./view";

export type { OpenFile };

/** One mod, mission or folder of them. After a change it redoes only what depended on the changed file. */
export class Codebase implements ViewSource {
  layout: Layout;
  /** Once this is set, `discover` must not be called again. */
  isFinal = false;
  readonly scriptReferences: ScriptReferences;
  readonly index: FactIndex;
  readonly plugins: Plugins;
  private readonly readings: Readings;
  private readonly judgements: Judgements;
  private readonly sources = new Set<string>();
  /** Those that were asked for by name, and so are checked whatever they hold or wherever they lie. */
  private readonly named = new Set<string>();
  private found = new Set<string>();
  /** Scripts left unread because they are generated data. */
  readonly skipped = new Set<string>();
  private readonly unread = new Set<string>();
  /** Headers wait until every file that might include them has been read. */
  private readonly unreadHeaders = new Set<string>();
  /** By the folder of their settings. They outlive a layout, since building one takes long. */
  private readonly libraries = new Map<string, Library>();
  /** Since they were read. */
  private readonly neverJudged = new Set<string>();
  private isJudgingEarly = false;
  private openedPacked?: OpenFile;

  constructor(
    readonly files: Files,
    readonly root: string,
    private readonly machine?: Machine,
    memory?: Memory,
  ) {
    this.layout = new Layout(files, root, machine);
    this.plugins = new Plugins(files);
    this.judgements = new Judgements(this, memory !== undefined);
    this.readings = new Readings(this, (topics) => this.judgements.touch(topics), memory);
    this.index = this.readings.index;
    this.scriptReferences = new ScriptReferences(this.index, this);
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
    this.found = new Set(sources);
    for (const path of [...this.sources, ...this.index.paths()])
      if (!this.found.has(path) && !this.named.has(path)) this.remove(path);
    for (const summary of this.index.allSummaries())
      if (this.readings.isDoubted(summary.file) || !this.readings.stillHolds(summary)) this.queue(summary.file);
    this.readings.forgetOutsiders((summary) => !this.readings.stillHolds(summary));
    this.judgements.surroundingsChanged();
    this.openedPacked = undefined;
    for (const path of sources) this.add(path);
    return sources;
  }

  add(path: string): void {
    if (this.sources.has(path)) return;
    this.sources.add(path);
    if (kindOf(path) === "typescript") this.plugins.add(path);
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
    this.sources.delete(path);
    this.plugins.delete(path);
    this.drop(path);
  }

  private queue(path: string): void {
    const kind = kindOf(path);
    (kind === "header" || kind === undefined ? this.unreadHeaders : this.unread).add(path);
  }

  /** The file's text is different now. */
  changed(path: string): void {
    if (isArchiveName(path)) {
      this.libraries.clear();
      for (const { file, premises } of this.index.allSummaries())
        if (premises.some((premise) => isAbout(premise, "whyMissing"))) this.queue(file);
    }
    const inPlugins =
      kindOf(path) === "typescript" || /[jt]sconfig.*\.json$/.test(path) ? this.plugins.changed(path) : [];
    for (const affected of [path, ...this.index.includers(path), ...inPlugins])
      if (this.sources.has(affected)) this.queue(affected);
    this.readings.forgetOutsiders(({ inputs }) => inputs.includes(path));
    this.judgements.textChanged(path);
  }

  get unreadCount(): number {
    return this.unread.size + this.unreadHeaders.size;
  }

  /** Reads one more file, and says whether there was one. */
  readNext(except?: string): boolean {
    const [first, second] = this.unread.size > 0 ? this.unread : this.unreadHeaders;
    const path = first === except ? second : first;
    if (path === undefined) return false;
    if (!this.makeRoom()) this.takeIn(path);
    return true;
  }

  /**
   * Does one step towards freeing facts, and says whether that was needed. What has been read is judged first, so
   * that it need not be read twice. A file on which a later one bears is judged again in the end.
   */
  private makeRoom(): boolean {
    const surplus = this.readings.surplus();
    if (surplus === undefined && !this.isJudgingEarly) return false;
    if (surplus !== undefined && !this.neverJudged.has(surplus)) this.readings.evict(surplus);
    else {
      const [path] = this.neverJudged;
      this.isJudgingEarly = true;
      this.judge(path!);
    }
    return true;
  }

  private takeIn(path: string): void {
    const isHeader = this.unreadHeaders.has(path);
    if ((isHeader && (this.index.isIncluded(path) || this.isIdleHeader(path))) || this.isIdleScript(path))
      this.drop(path);
    else if (this.named.has(path) || kindOf(path) === "mission" || !isGeneratedData(this.files.get(path)?.text ?? ""))
      this.read(path);
    else {
      this.drop(path);
      this.skipped.add(path);
      this.files.forget(path);
    }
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

  private read(path: string, detailed = this.files.isEdited(path)): void {
    if (this.readings.confirm(path)) this.dequeue(path);
    else this.replace(path, () => this.readings.read(path, detailed));
  }

  private drop(path: string): void {
    this.replace(path, () => this.readings.remove(path));
  }

  private dequeue(path: string): void {
    for (const set of [this.unread, this.unreadHeaders, this.skipped]) set.delete(path);
  }

  private replace(path: string, change: () => void): void {
    const included = this.index.summaryOf(path)?.includes ?? [];
    this.dequeue(path);
    change();
    this.judgements.due.add(path);
    this.neverJudged.add(path);
    for (const target of included)
      if (this.sources.has(target) && !this.index.has(target) && !this.index.isIncluded(target)) this.queue(target);
  }

  factsOf(path: string): Facts {
    return this.readings.factsOf(path);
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
    if (!this.index.has(root) || this.unread.has(root) || this.unreadHeaders.has(root)) this.read(root, true);
    return this.readings.open(root);
  }

  /** It stays out of the index, so that looking at it changes no finding. */
  private openPacked(path: string): OpenFile | undefined {
    if (this.openedPacked?.facts.file === path) return this.openedPacked;
    const file = this.files.get(path);
    if (!file) return undefined;
    const detail = new Detail();
    const language = file.text.startsWith(BINARIZED) ? "config" : languageOf(this, path);
    return (this.openedPacked = { ...extract(file, language, this.layout.resolver(), detail), detail });
  }

  /** Judges one more file, and says whether there was one. For when all are read. */
  judgeNext(): boolean {
    const [path] = this.judgements.due;
    this.trim();
    if (path === undefined) return false;
    this.judge(path);
    return true;
  }

  private judge(path: string): void {
    this.neverJudged.delete(path);
    this.isJudgingEarly &&= this.neverJudged.size > 0;
    if (this.judgements.due.has(path)) this.judgements.renew(path);
  }

  /** Judges first what makes the file's findings safe to show, and gives the number of files left. All must be read. */
  judgeAhead(path: string): number {
    this.judgements.renewAbout(path);
    return this.judgements.due.size;
  }

  /** Frees facts until the rest fit. Not for use during a judgement or a request. */
  trim(): void {
    for (let path; (path = this.readings.surplus()) !== undefined;) this.readings.evict(path);
  }

  /** Brings every finding up to date, and gives the files whose findings may have changed since the last time. */
  update(): Set<string> {
    while (this.readNext());
    while (this.judgeNext());
    return this.judgements.takeAffected();
  }

  /** Nothing while work is left, or unless more than this share of the files was judged since the last one. */
  snapshot(share: number): Snapshot | undefined {
    const { due, fresh } = this.judgements;
    if (this.unreadCount + due.size > 0 || fresh.size <= share * this.sources.size) return undefined;
    fresh.clear();
    return { ...this.readings.snapshot(), judgements: this.judgements.all() };
  }

  /** For a new codebase. `discover` and the reading after it find out what is still true. */
  restore(snapshot: Snapshot): void {
    this.readings.restore(snapshot);
    for (const judgement of snapshot.judgements) this.judgements.set(judgement.file, judgement);
  }

  eventUsesIn(path: string): EventUse[] {
    return this.judgements.eventUsesIn(path);
  }

  /** The files in which checking this one found something. */
  reportedBy(path: string): string[] {
    return this.judgements.reportedBy(path);
  }

  filesWithFindings(): string[] {
    return this.judgements.filesWithFindings();
  }

  /** Without those that the baseline accepts. */
  newFindingsIn(path: string): Finding[] {
    const findings = this.findingsIn(path);
    return this.layout.baselineIn(parentOf(path))?.newAmong(path, this.files.get(path), findings) ?? findings;
  }

  /** As of the last `update`, without those that the user has muted, and in order. */
  findingsIn(path: string): Finding[] {
    const settings = this.layout.settingsOf(path);
    return settings.excludes(path, false) ? [] : shownFindings(this.files, settings, this.judgements.findingsIn(path));
  }
}
