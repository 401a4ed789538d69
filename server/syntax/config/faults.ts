import type { Severity } from "../../text/finding";
import { LimitError, LIMITS } from "../../text/limits";
import { lineEnd } from "../characters";
import type { ParseOptions, ParseProblem } from "../sqf/problems";
import type { Range } from "../sqf/tree";

/** Keeps one fault of a config's syntax: what follows the first is most often its echo. */
export class ConfigFaults {
  private fatal?: ParseProblem;
  private tolerated?: ParseProblem;
  private harmless?: ParseProblem;
  private limit?: ParseProblem;
  /** Unknown text may have opened or closed a class. */
  private bracesInDoubt = false;

  constructor(
    private readonly text: string,
    private readonly options: ParseOptions,
  ) {}

  list(): ParseProblem[] {
    return [this.limit ?? this.fatal ?? this.tolerated ?? this.harmless].filter((problem) => problem !== undefined);
  }

  private problem({ start, end }: Range, severity: Severity, message: string): ParseProblem | undefined {
    const dropped = this.options.drops?.some((at) => start <= at && at <= lineEnd(this.text, end));
    return dropped ? undefined : { code: "syntax", severity, message, start, end };
  }

  /** The game stops reading here. */
  error(range: Range, message: string): void {
    this.fatal ??= this.problem(range, "error", message);
  }

  /** The game logs it or reads on wrongly, and HEMTT refuses it. */
  warning(range: Range, message: string): void {
    this.tolerated ??= this.problem(range, "warning", message);
  }

  /** Shipped mods have these, so the game lets them pass. */
  slip(range: Range, message: string): void {
    this.harmless ??= this.problem(range, "info", message);
  }

  brace(range: Range, message: string): void {
    if (!this.bracesInDoubt && !this.options.drops?.length) this.error(range, message);
  }

  /** Whether a word that fits nowhere may be a macro that is not known here. */
  excuses(word: string): boolean {
    const mayBeMacro = Boolean(this.options.incomplete) || /^_*[A-Z][A-Z\d_]*$/.test(word);
    this.bracesInDoubt ||= mayBeMacro;
    return mayBeMacro;
  }

  tooDeep({ start, end }: Range): void {
    const message = `${new LimitError("The nesting of classes", LIMITS.nesting).message}, so this class is not checked.`;
    this.limit ??= { code: "limit", severity: "warning", message, start, end };
  }
}
