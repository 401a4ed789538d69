import type { Code, Severity } from "../../text/finding";
import type { LimitError } from "../../text/limits";
import { lineEnd } from "../characters";
import type { Token } from "./lexer";
import type { Range } from "./tree";

export interface ParseOptions {
  /** An include is missing, so any name may be a macro. */
  readonly incomplete?: boolean;
  /** Offsets where the preprocessor dropped a faulty macro call. */
  readonly drops?: readonly number[];
  /** The preprocessor may have removed the comments, which it does in a '...' string. */
  readonly allowComments?: boolean;
}

export interface ParseProblem extends Range {
  readonly code: Code;
  readonly severity: Severity;
  readonly message: string;
}

/**
 * Decides which of the parser's complaints the user sees. One fault gets one message, and nothing is
 * blamed on code whose real text is unknown.
 */
export class Problems {
  private readonly found: (ParseProblem & { readonly aboutBrackets?: boolean })[] = [];
  private readonly noted = new Set<string>();
  private quietUntil = -1;
  private statementInDoubt = false;
  private bracketsInDoubt: boolean;

  constructor(
    private readonly text: string,
    private readonly options: ParseOptions,
  ) {
    this.bracketsInDoubt = Boolean(options.drops?.length);
  }

  list(): ParseProblem[] {
    return this.found.filter((problem) => !(problem.aboutBrackets && this.bracketsInDoubt));
  }

  enterBlock(): boolean {
    const outer = this.statementInDoubt;
    this.statementInDoubt = false;
    return outer;
  }

  leaveBlock(outer: boolean): void {
    this.statementInDoubt = outer;
  }

  nextStatement(): void {
    this.statementInDoubt = false;
  }

  /** The current statement holds text that cannot be known. */
  doubt(): void {
    this.statementInDoubt = true;
  }

  /** Unknown text that stands alone may open or close a block. */
  unknownStatement(): void {
    this.bracketsInDoubt ||= this.statementInDoubt;
  }

  private error({ start, end }: Range, message: string, aboutBrackets = false): void {
    if (start <= this.quietUntil) return;
    this.quietUntil = lineEnd(this.text, start);
    this.found.push({ code: "syntax", severity: "error", message, start, end, aboutBrackets });
  }

  /** Two tokens that cannot follow each other. */
  sequence(range: Range, message: string, [before, after]: readonly [Token, Token]): void {
    const mayBeMacro = ({ kind, name, command }: Token): boolean =>
      kind === "hole" ||
      (Boolean(this.options.incomplete) && !command && /^([A-Za-z\d]+|_*[A-Z][A-Z\d_]*)$/.test(name));
    const dropped = this.options.drops?.some((at) => lineEnd(this.text, at) >= before.start && at <= after.end);
    if (this.statementInDoubt || dropped || mayBeMacro(before) || mayBeMacro(after)) {
      this.statementInDoubt = this.bracketsInDoubt = true;
    } else this.error(range, message);
  }

  bracket(range: Range, message: string): void {
    // After another error, a bracket out of balance is most often its echo.
    if (this.quietUntil < 0) this.error(range, message, true);
  }

  openString(token: Token): void {
    if (!this.statementInDoubt) this.error(token, "This string is never closed.");
  }

  comment({ start, end }: Token): void {
    if (this.options.allowComments) return;
    const message = "Code in a string is not preprocessed, so it cannot hold a comment.";
    this.found.push({ code: "syntax", severity: "error", message, start, end });
  }

  limit({ start, end }: Range, error: LimitError): void {
    this.found.push({
      code: "limit",
      severity: "warning",
      message: `${error.message}, so this code is not checked.`,
      start,
      end,
    });
  }

  unknownCommand(token: Token): void {
    if (this.options.incomplete) return this.doubt();
    this.note(
      "unknown-command",
      token.key,
      token,
      `"${token.name}" is not a known command; it is read as one from a newer game.`,
    );
  }

  undefinedMacro(token: Token): void {
    this.doubt();
    if (this.options.incomplete) return;
    this.note("unknown-macro", "", token, `${token.name} looks like a macro, but none of that name is defined here.`);
  }

  private note(code: Code, subject: string, { start, end }: Range, message: string): void {
    if (this.noted.has(code + subject)) return;
    this.noted.add(code + subject);
    this.found.push({ code, severity: "info", message, start, end });
  }
}
