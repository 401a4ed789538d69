import type { Extraction } from "../analysis/extract";
import type { Facts } from "../analysis/facts";
import { Detail } from "../analysis/recorder";
import type { Preprocessed } from "../syntax/preprocessor/preprocess";
import { kindOf } from "./discovery";
import { FactIndex, topics, type Summary } from "./fact-index";
import { holds } from "./premises";
import { readFile, sealed, type ReadingSource } from "./reading";
import { bytesOf, Residents } from "./residents";
import type { Memory, Snapshot } from "./snapshot";

/** A file with all that the editor's features need, read in the context of whatever includes it. */
export interface OpenFile {
  readonly facts: Facts;
  readonly detail: Detail;
  readonly preprocessed?: Preprocessed;
}

/** What has been read of a codebase: a summary of every file, and the facts of as many as fit. */
export class Readings {
  readonly index: FactIndex;
  private readonly residents: Residents;
  private readonly opened = new Map<string, OpenFile>();
  /** Scripts that a handler names although they are not among the sources. */
  private readonly outsiders = new Map<string, Summary>();
  /** Files whose summary is from a snapshot, and may be out of date. */
  private readonly doubted = new Set<string>();
  private readonly refuted = new Set<string>();

  constructor(
    private readonly source: ReadingSource,
    /** Is told of the topics whose answers may be different now. */
    private readonly touch: (topics: readonly string[]) => void,
    private readonly memory?: Memory,
  ) {
    this.residents = new Residents(memory?.mostBytes ?? Infinity);
    this.index = new FactIndex(this.residents, (path) => this.readAgain(path));
  }

  read(path: string, detailed: boolean): void {
    const detail = detailed ? new Detail() : undefined;
    const { summary, ...extraction } = readFile(this.source, path, detail);
    this.replace(path, this.toKeep(summary));
    this.hold(path, extraction, detail);
  }

  private toKeep(summary: Summary): Summary {
    return this.memory ? sealed(this.source, summary) : summary;
  }

  private hold(path: string, extraction: Extraction, detail: Detail | undefined): void {
    this.residents.set(path, extraction.facts, bytesOf(extraction));
    if (detail) this.opened.set(path, { ...extraction, detail });
  }

  private replace(path: string, summary: Summary | undefined): void {
    this.forgetOutsider(path);
    this.opened.delete(path);
    this.doubted.delete(path);
    this.refuted.delete(path);
    this.residents.delete(path);
    this.touch(this.index.set(path, summary));
  }

  remove(path: string): void {
    if (this.index.has(path)) this.replace(path, undefined);
  }

  private readAgain(path: string): Facts {
    // Something now rests on these facts, so the summary must not pass later, should the file change back.
    if (this.doubted.has(path) && !this.stillHolds(this.index.summaryOf(path)!)) this.refuted.add(path);
    const reading = readFile(this.source, path);
    this.residents.bringBack(path, reading.facts, bytesOf(reading));
    return reading.facts;
  }

  factsOf(path: string): Facts {
    const known = this.index.get(path) ?? this.residents.use(path);
    if (known) return known;
    if (this.outsiders.has(path)) return this.readAgain(path);
    const reading = readFile(this.source, path);
    this.outsiders.set(path, this.toKeep(reading.summary));
    this.hold(path, reading, undefined);
    return reading.facts;
  }

  /** For a file whose summary is up to date. Its facts say the same as before, so no judgement is touched. */
  open(path: string): OpenFile {
    if (!this.opened.has(path)) {
      const detail = new Detail();
      const { facts, preprocessed } = readFile(this.source, path, detail);
      this.hold(path, { facts, preprocessed }, detail);
    }
    return this.opened.get(path)!;
  }

  private forgetOutsider(path: string): void {
    if (!this.outsiders.delete(path)) return;
    this.residents.delete(path);
    this.touch([topics.file(path)]);
  }

  forgetOutsiders(isStale: (summary: Summary) => boolean): void {
    for (const summary of this.outsiders.values()) if (isStale(summary)) this.forgetOutsider(summary.file);
  }

  /** A plugin's facts rest on all that the compiler reads, of which no record is kept. */
  stillHolds({ file, premises }: Summary): boolean {
    return kindOf(file) !== "typescript" && premises.every((premise) => holds(this.source, premise));
  }

  isDoubted(path: string): boolean {
    return this.doubted.has(path);
  }

  /** Says whether the file has a summary from a snapshot that is right, and so needs no reading. */
  confirm(path: string): boolean {
    if (!this.doubted.delete(path) || this.refuted.has(path)) return false;
    if (!this.stillHolds(this.index.summaryOf(path)!)) return false;
    this.source.files.release(path);
    return true;
  }

  /** The file whose facts should go next, if too many are held. */
  surplus(): string | undefined {
    const isShown = (path: string): boolean =>
      this.opened.has(path) && this.index.summaryOf(path)!.inputs.some((input) => this.source.files.isEdited(input));
    return this.residents.surplus((path) => isShown(path) || kindOf(path) === "typescript");
  }

  /** Facts are told apart by identity, so this is only for when no judgement or request is under way. */
  evict(path: string): void {
    this.index.sketch(path);
    this.residents.delete(path);
    this.opened.delete(path);
    this.source.files.release(path);
  }

  snapshot(): Pick<Snapshot, "summaries" | "outsiders"> {
    for (const path of this.index.paths()) this.index.sketch(path);
    return { summaries: this.index.allSummaries(), outsiders: [...this.outsiders.values()] };
  }

  restore({ summaries, outsiders }: Snapshot): void {
    for (const summary of outsiders) this.outsiders.set(summary.file, summary);
    for (const summary of summaries) {
      this.index.set(summary.file, summary);
      this.doubted.add(summary.file);
    }
  }
}
