import { Flow } from "../analysis/flow";
import { judge } from "../checks/rules";
import type { Finding } from "../text/finding";
import { SetMap } from "../text/multimap";
import { kindOf } from "./discovery";
import { eventUsesIn, packUses, unpackUses, type EventUse } from "./event-uses";
import { holds, isPremise } from "./premises";
import { View, type ViewSource } from "./view";

export interface Judgement {
  readonly file: string;
  /** They may lie in other files. */
  readonly findings: readonly Finding[];
  /** Topics and premises. */
  readonly asked: readonly string[];
  /** The events that the file names, packed. */
  readonly uses?: string;
}

/** What the rules say of each file, and which files must be judged again after a change. */
export class Judgements {
  readonly due = new Set<string>();
  /** Those made since this was last cleared. */
  readonly fresh = new Set<string>();
  private affected = new Set<string>();
  private readonly judgements = new Map<string, Judgement>();
  private readonly askers = new SetMap<string, string>();
  /** For each file, the files whose judgement has a finding in it. */
  private readonly reporters = new SetMap<string, string>();

  constructor(
    private readonly source: ViewSource,
    /** A judgement may stay when its file's facts and text are gone. */
    private readonly outlastsFacts: boolean,
  ) {}

  touch(topics: readonly string[]): void {
    for (const topic of topics) for (const asker of this.askers.get(topic)) this.due.add(asker);
  }

  /** A comment that mutes a finding changes no fact. */
  textChanged(path: string): void {
    for (const reporter of this.reporters.get(path)) this.due.add(reporter);
  }

  /** Files have come or gone, or the settings or the baseline are different. */
  surroundingsChanged(): void {
    this.touch([...this.askers.keys()].filter((asked) => isPremise(asked) && !holds(this.source, asked)));
    for (const path of this.reporters.keys()) this.affected.add(path);
  }

  /** Renews the file's own judgement, and those that have a finding in it. Others can only add to these. */
  renewAbout(path: string): void {
    for (const reporter of [path, ...this.reporters.get(path)]) if (this.due.has(reporter)) this.renew(reporter);
  }

  renew(path: string): void {
    this.due.delete(path);
    const judgement = this.source.index.has(path) ? this.judge(path) : undefined;
    if (judgement || this.judgements.has(path)) this.fresh.add(path);
    this.set(path, judgement);
  }

  set(path: string, judgement: Judgement | undefined): void {
    const old = this.judgements.get(path);
    for (const topic of old?.asked ?? []) this.askers.delete(topic, path);
    for (const { location } of old?.findings ?? []) this.reporters.delete(location.file, path);
    if (judgement) this.judgements.set(path, judgement);
    else this.judgements.delete(path);
    for (const topic of judgement?.asked ?? []) this.askers.add(topic, path);
    for (const { location } of judgement?.findings ?? []) this.reporters.add(location.file, path);
    for (const { location } of [...(old?.findings ?? []), ...(judgement?.findings ?? [])])
      this.affected.add(location.file);
  }

  private judge(file: string): Judgement {
    const { index, files } = this.source;
    const view = new View(this.source, file);
    if (index.isIncluded(file)) return { file, findings: [], asked: [...view.asked] };
    const facts = this.source.factsOf(file);
    const flow = new Flow(view);
    // A header that nothing includes may be for SQF or for C++, so only its handlers are judged.
    const isNoise = (finding: Finding): boolean =>
      kindOf(file) === "header" && finding.severity !== "error" && facts.problems.includes(finding);
    const target = facts.sites.length + facts.novelties.size > 0 ? view.targetVersion() : undefined;
    const findings = judge({ facts, flow, target })
      .filter((finding) => !isNoise(finding) && !files.isPacked(finding.location.file))
      .map((finding) => this.withoutPackedFixes(finding));
    if (!this.outlastsFacts) return { file, findings, asked: [...view.asked] };
    const uses = packUses(file, eventUsesIn(facts, flow));
    // A name that a message quotes would keep the whole text that it was cut from.
    return { file, findings: findings.length > 0 ? structuredClone(findings) : [], asked: [...view.asked], uses };
  }

  private withoutPackedFixes(finding: Finding): Finding {
    const fixes = finding.fixes?.filter(
      ({ edits }) => !edits.some(({ location }) => this.source.files.isPacked(location.file)),
    );
    return fixes?.length === finding.fixes?.length ? finding : { ...finding, fixes };
  }

  /** The files whose findings may have changed since the last time. */
  takeAffected(): Set<string> {
    const { affected } = this;
    this.affected = new Set();
    return affected;
  }

  all(): Judgement[] {
    return [...this.judgements.values()];
  }

  /** While a file that is not in memory waits to be judged again, its last judgement must do. */
  eventUsesIn(path: string): EventUse[] {
    const isOutdated = this.due.has(path) && this.source.index.isResident(path);
    const packed = isOutdated ? undefined : this.judgements.get(path)?.uses;
    if (packed) return unpackUses(path, packed);
    return eventUsesIn(this.source.factsOf(path), new Flow(new View(this.source, path)));
  }

  reportedBy(path: string): string[] {
    return (this.judgements.get(path)?.findings ?? []).map(({ location }) => location.file);
  }

  filesWithFindings(): string[] {
    return [...this.reporters.keys()];
  }

  findingsIn(path: string): Finding[] {
    return [...this.reporters.get(path)]
      .sort()
      .flatMap((reporter) => this.judgements.get(reporter)!.findings.filter(({ location }) => location.file === path));
  }
}
