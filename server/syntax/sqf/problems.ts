import { commands } from "../../../runtime/catalog/commands";
import type { Code, Severity } from "../../text/finding";
import type { LimitError } from "../../text/limits";
import { nearestName } from "../../text/nearest";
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
  /** What was probably meant in place of the range. */
  readonly replacement?: string;
}

/** The command that a name is one slip of the pen away from. */
function meantCommand({ key }: Token, form: "unary" | "binary"): string | undefined {
  const alike = [...commands]
    .filter(([other, command]) => Math.abs(other.length - key.length) <= 2 && command[form].length > 0)
    .map(([, { name }]) => name);
  const nearest = nearestName(key, alike);
  // New commands are often an old one with a few letters before or after it.
  const extended = nearest && key.length - nearest.name.length > 1 && key.includes(nearest.name.toLowerCase());
  return nearest?.obvious && !extended ? nearest.name : undefined;
}

/**
 * Decides which of the parser's complaints the user sees. One fault gets one message, and nothing is
 * blamed on code whose real text is unknown.
 */
export class Problems {
  private readonly found: (ParseProblem & { readonly aboutBrackets?: boolean })[] = [];
  private readonly noted = new Set<string>();
  private readonly assignedCommands = new Set<string>();
  /** From here on the preprocessor took strings for code and code for strings, so comments and macros are left. */
  private openStringAt = Infinity;
  private misread = false;
  private quietUntil = -1;
  private statementInDoubt = false;
  private bracketsInDoubt: boolean;
  balanced = true;

  constructor(
    private readonly text: string,
    private readonly options: ParseOptions,
  ) {
    this.bracketsInDoubt = Boolean(options.drops?.length);
  }

  list(): ParseProblem[] {
    return this.found.filter((problem) => !(problem.aboutBrackets && this.bracketsInDoubt));
  }

  get sound(): boolean {
    return !this.misread && !this.options.drops?.length && this.quietUntil < 0;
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
    if (start <= this.quietUntil || start > this.openStringAt) return;
    this.quietUntil = lineEnd(this.text, start);
    this.found.push({ code: "syntax", severity: "error", message, start, end, aboutBrackets });
  }

  /** Every later use of that variable is the same fault again. */
  assignedCommand(token: Token): void {
    if (this.statementInDoubt || this.assignedCommands.has(token.key)) return;
    this.assignedCommands.add(token.key);
    this.error(token, `"${token.name}" is a command, so it cannot be the name of a variable.`);
  }

  /** Two tokens that cannot follow each other. */
  sequence(range: Range, message: string, [before, after]: readonly [Token, Token]): void {
    const mayBeMacro = ({ kind, name, command }: Token): boolean =>
      kind === "hole" ||
      (Boolean(this.options.incomplete) && !command && /^([A-Za-z\d]+|_*[A-Z][A-Z\d_]*)$/.test(name));
    if (this.assignedCommands.has(before.key) || this.assignedCommands.has(after.key)) return this.doubt();
    const dropped = this.options.drops?.some((at) => lineEnd(this.text, at) >= before.start && at <= after.end);
    if (this.statementInDoubt || dropped || mayBeMacro(before) || mayBeMacro(after)) {
      this.statementInDoubt = this.bracketsInDoubt = this.misread = true;
    } else this.error(range, message);
  }

  bracket(range: Range, message: string): void {
    this.misread = true;
    this.balanced = false;
    // After another error, a bracket out of balance is most often its echo.
    if (this.quietUntil < 0) this.error(range, message, true);
  }

  openString(token: Token): void {
    this.balanced = false;
    if (!this.statementInDoubt) this.error(token, "This string is never closed.");
    this.openStringAt = Math.min(this.openStringAt, token.start);
  }

  comment({ start, end }: Token): void {
    if (this.options.allowComments || start > this.openStringAt) return;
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

  unknownCommand(token: Token, form: "unary" | "binary", previous?: Token): void {
    const { name, key, start, end } = token;
    // After another unknown word, even this one's place as a command is a guess.
    const isGuess = previous !== undefined && this.noted.has(`unknown-command${previous.key}`);
    const meant = isGuess || this.noted.has(`unknown-command${key}`) ? undefined : meantCommand(token, form);
    if (meant) {
      const message = `"${name}" is not a command. Did you mean "${meant}"?`;
      this.found.push({ code: "unknown-command", severity: "warning", message, start, end, replacement: meant });
      return;
    }
    if (this.options.incomplete) return this.doubt();
    this.note("unknown-command", key, token, `"${name}" is not a known command; it is read as one from a newer game.`);
  }

  undefinedMacro(token: Token): void {
    this.doubt();
    if (this.options.incomplete) return;
    this.note("unknown-macro", "", token, `${token.name} looks like a macro, but none of that name is defined here.`);
  }

  private note(code: Code, subject: string, { start, end }: Range, message: string): void {
    if (this.noted.has(code + subject) || start > this.openStringAt) return;
    this.noted.add(code + subject);
    this.found.push({ code, severity: "info", message, start, end });
  }
}
