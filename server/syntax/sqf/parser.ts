import { LimitError, LIMITS } from "../../text/limits";
import { lex, type Token, type TokenKind } from "./lexer";
import { Problems, type ParseOptions, type ParseProblem } from "./problems";
import type { CodeNode, Node, Range, VariableNode } from "./tree";

export interface Parsed {
  readonly root: CodeNode;
  readonly problems: readonly ParseProblem[];
  /** The tree is what the game would make of the text, but for its unknown nodes. */
  readonly sound: boolean;
  /** Every bracket and string is closed, so a fault ends with its statement. */
  readonly balanced: boolean;
}

const COMMAND_LEVEL = 4;
const LEVELS = new Map(
  [
    ["||", "or"],
    ["&&", "and"],
    ["==", "!=", "<", ">", "<=", ">=", ">>"],
    [],
    ["else"],
    ["+", "-", "min", "max"],
    ["*", "/", "%", "mod", "atan2"],
    ["^"],
    ["#"],
  ].flatMap((operators, index) => operators.map((operator) => [operator, index + 1] as const)),
);
const CLOSERS = { "(": ")", "[": "]", "{": "}" } as const;
const OPERAND_STARTS: ReadonlySet<TokenKind> = new Set(["number", "string", "open-string", "hole", "(", "[", "{"]);

const isCloser = ({ kind }: Token): boolean => kind === ")" || kind === "]" || kind === "}";
const isGlobalName = ({ kind, command, key }: Token): boolean => kind === "word" && !command && key[0] !== "_";
const isBinary = ({ command }: Token): boolean => command !== undefined && command.binary.length > 0;

const KEYWORDS: Readonly<Record<string, string>> = {
  if: "then",
  while: "do",
  switch: "do",
  with: "do",
  for: "do",
  to: "do",
  step: "do",
  case: ":",
};

/** The word that is missing when a block stands right after the head of an `if`, a loop or a `switch`. */
function keywordAfter(head: Node, next: Token): string | undefined {
  const key = "operator" in head ? head.operator.key : "";
  return next.kind === "{" && Object.hasOwn(KEYWORDS, key) ? KEYWORDS[key] : undefined;
}

class Parser {
  private readonly tokens: Token[];
  private readonly comments: Token[] = [];
  private at = 0;
  private depth = 0;
  /** The closers that the brackets around the current token wait for. */
  private readonly awaited: TokenKind[] = [];
  private assigned?: Set<string>;
  readonly problems: Problems;

  constructor(
    private readonly text: string,
    private readonly options: ParseOptions,
  ) {
    this.problems = new Problems(text, options);
    const tokens = lex(text);
    const mayHaveComments = text.includes("//") || text.includes("/*");
    this.tokens = mayHaveComments
      ? tokens.filter((token) => token.kind !== "comment" || !this.comments.push(token))
      : tokens;
  }

  private peek(ahead = 0): Token {
    return this.tokens[this.at + ahead] ?? this.tokens.at(-1)!;
  }

  private get previous(): Token {
    return this.tokens[this.at - 1] ?? this.peek();
  }

  private take(): Token {
    return this.tokens[this.at++]!;
  }

  private fail(range: Range, message: string): void {
    this.problems.sequence(range, message, [this.previous, this.peek()]);
  }

  private shown({ kind, start, end }: Token): string {
    if (kind === "end") return "the end of the code";
    return kind === "string" || kind === "open-string" ? "this string" : `"${this.text.slice(start, end)}"`;
  }

  root(): CodeNode {
    try {
      const statements = this.statements();
      for (const comment of this.comments) this.problems.comment(comment);
      return { kind: "code", statements, start: 0, end: this.text.length };
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.problems.limit(this.peek(), error);
      return { kind: "code", statements: [], start: 0, end: this.text.length };
    }
  }

  /** At the end, or at a closer that some open bracket waits for. */
  private atBoundary(): boolean {
    const token = this.peek();
    return token.kind === "end" || (isCloser(token) && this.awaited.includes(token.kind));
  }

  private skipStray(): void {
    const token = this.take();
    if (isCloser(token)) this.problems.bracket(token, `This ${this.shown(token)} closes nothing.`);
    else if (token.kind === "=") this.fail(token, 'Only a variable can be assigned to. To compare, write "==".');
    else this.fail(token, `${this.shown(token)} cannot stand here.`);
  }

  private isStray(): boolean {
    const token = this.peek();
    return token.kind === "stray" || token.kind === "=" || (isCloser(token) && !this.atBoundary());
  }

  private statements(): Node[] {
    const statements: Node[] = [];
    const outer = this.problems.enterBlock();
    while (!this.atBoundary()) {
      const { kind } = this.peek();
      if (kind === ";" || kind === ",") {
        this.at++;
        this.problems.nextStatement();
      } else if (this.isStray()) this.skipStray();
      else {
        const statement = this.statement();
        statements.push(statement);
        if (statement.kind === "unknown") this.problems.unknownStatement();
        const next = this.peek();
        if (next.kind !== ";" && next.kind !== "," && !this.atBoundary() && !this.isStray())
          this.missing(keywordAfter(statement, next) ?? ";");
      }
    }
    this.problems.leaveBlock(outer);
    return statements;
  }

  private missing(separator: string): void {
    const next = this.peek();
    if (next.startsLine) this.fail(this.previous, `Missing "${separator}" after ${this.shown(this.previous)}.`);
    else this.fail(next, `Missing "${separator}" before ${this.shown(next)}.`);
  }

  private statement(): Node {
    // CBA's settings files are named .sqf too, and put `force` before an assignment.
    while (this.peek().key === "force" && (this.peek(1).key === "force" || this.peek(2).kind === "=")) this.at++;
    const first = this.peek();
    const isPrivate = first.key === "private" && this.peek(1).kind === "word" && this.peek(2).kind === "=";
    // Shipped scripts write `0 = ...` to discard a result.
    const assignable = first.kind === "word" || first.kind === "number";
    if (!isPrivate && !(assignable && this.peek(1).kind === "=")) return this.expression(0);
    if (isPrivate) this.at++;
    if (this.peek().command) this.problems.assignedCommand(this.peek());
    const target = this.variable(this.take());
    this.at++;
    const value = this.expression(0);
    return { kind: "assignment", target, isPrivate, value, start: first.start, end: this.previous.end };
  }

  private variable({ name, key, start, end }: Token): VariableNode {
    return { kind: "variable", name, key, start, end };
  }

  private expression(above: number): Node {
    const { start } = this.peek();
    let left = this.operand();
    for (;;) {
      const operator = this.peek();
      if (!(isBinary(operator) ? this.peek(1).kind !== "=" : this.isUnknownBinary())) break;
      const level = LEVELS.get(operator.key) ?? COMMAND_LEVEL;
      if (level <= above) break;
      if (!operator.command) this.problems.unknownCommand(operator, "binary");
      this.at++;
      const right = this.expression(level);
      left = { kind: "binary", operator, left, right, start: Math.min(start, left.start), end: this.previous.end };
    }
    return left;
  }

  private isUnknownBinary(): boolean {
    return (!this.peek().startsLine || this.peek(1).kind === "{") && this.isUnknownCommand(0);
  }

  private startsOperand(ahead: number): boolean {
    const token = this.peek(ahead);
    if (token.kind !== "word") return OPERAND_STARTS.has(token.kind);
    const { command } = token;
    return this.peek(ahead + 1).kind !== "=" && (!command || command.unary.length + command.nular.length > 0);
  }

  /** A name from a newer game or a plug-in: nothing assigns it, and a block, or an operand on its line, follows it. */
  private isUnknownCommand(ahead: number): boolean {
    const token = this.peek(ahead);
    const next = this.peek(ahead + 1);
    if (
      !isGlobalName(token) ||
      (next.startsLine && next.kind !== "{") ||
      isBinary(next) ||
      !this.startsOperand(ahead + 1)
    )
      return false;
    if (this.isMacroLike(token, next) || token.key.includes("_fnc_")) return false;
    this.assigned ??= new Set(this.tokens.filter((_, at) => this.tokens[at + 1]?.kind === "=").map(({ key }) => key));
    return !this.assigned.has(token.key);
  }

  private isMacroLike(token: Token, next: Token): boolean {
    const called = next.kind === "(" && next.start === token.end;
    // CBA's PREP calls a variable with a macro's kind of name.
    if (!called && (!this.options.incomplete || token.key === "slx_xeh_compile_new")) return false;
    const upperCase = /^_*[A-Z][A-Z\d_]*$/.test(token.name);
    return this.options.incomplete ? upperCase || (called && token.key[0] !== "_") : upperCase;
  }

  private operand(): Node {
    if (++this.depth > LIMITS.nesting) throw new LimitError("The depth of nesting", LIMITS.nesting);
    const node = this.primary(this.peek());
    this.depth--;
    return node;
  }

  private primary(token: Token): Node {
    const { start, end } = token;
    switch (token.kind) {
      case "word":
        return this.word(token);
      case "number":
        this.at++;
        return { kind: "number", value: Number(this.text.slice(start, end).replace("$", "0x")), start, end };
      case "string":
      case "open-string":
        return this.string(this.take());
      case "hole":
        this.at++;
        this.problems.doubt();
        return { kind: "unknown", start, end };
      case "(":
        return this.group();
      case "[":
        return this.array();
      case "{": {
        const opener = this.open();
        const statements = this.statements();
        return { kind: "code", statements, start, end: this.close(opener) };
      }
      default:
        if (token.kind === "stray") this.skipStray();
        else if (token.startsLine || token.kind === "end")
          this.fail(this.previous, `A value must follow ${this.shown(this.previous)}.`);
        else this.fail(token, `Expected a value before ${this.shown(token)}.`);
        return { kind: "unknown", start: this.previous.end, end: this.previous.end };
    }
  }

  private string(token: Token): Node {
    const { start, end } = token;
    const closed = token.kind === "string";
    if (!closed) this.problems.openString(token);
    const quote = this.text[start]!;
    const raw = this.text.slice(start + 1, closed ? end - 1 : end);
    const value = raw.includes(quote) ? raw.replaceAll(quote + quote, quote) : raw;
    return { kind: "string", value, quote, closed, start, end };
  }

  private word(operator: Token): Node {
    const { command, start, end } = operator;
    const next = this.peek(1);
    if (!command && this.isMacroLike(operator, next)) return this.undefinedMacro();
    const unary = command
      ? command.unary.length > 0 && (command.nular.length === 0 || (this.startsOperand(1) && !isBinary(next)))
      : this.isUnknownCommand(0) && !this.isUnknownCommand(1);
    if (command && !unary && command.nular.length === 0) {
      this.fail(operator, `${this.shown(operator)} is a command, and needs a value on its left.`);
      // Half-typed code reads on as if that value were there.
      if (this.startsOperand(1)) return { kind: "unknown", start, end: start };
      this.at++;
      return { kind: "unknown", start, end };
    }
    this.at++;
    if (!unary) return command ? { kind: "nular", operator, start, end } : this.variable(operator);
    if (!command) this.problems.unknownCommand(operator, "unary", this.tokens[this.at - 2]);
    else if (/^\w/.test(operator.key) && !this.startsOperand(0) && (isBinary(next) || !next.command))
      this.fail(operator, `${this.shown(operator)} is a command, not a variable, and needs a value after it.`);
    const right = this.operand();
    return { kind: "unary", operator, right, start, end: this.previous.end };
  }

  private undefinedMacro(): Node {
    const name = this.take();
    this.problems.undefinedMacro(name);
    if (this.peek().kind === "(" && this.peek().start === name.end) {
      for (let depth = 0; this.peek().kind !== "end";) {
        const { kind } = this.take();
        if (kind === "(") depth++;
        else if (kind === ")" && --depth === 0) break;
      }
    }
    return { kind: "unknown", macro: name.name, start: name.start, end: this.previous.end };
  }

  private open(): Token {
    const opener = this.take();
    this.awaited.push(CLOSERS[opener.kind as keyof typeof CLOSERS]);
    return opener;
  }

  /** Returns where the bracketed node ends. One left open reaches to the next token, so the cursor is still inside. */
  private close(opener: Token): number {
    const closer = this.awaited.pop()!;
    const token = this.peek();
    if (token.kind === closer) return this.take().end;
    if (token.kind === "end") this.problems.bracket(opener, `This "${opener.kind}" is never closed.`);
    else this.problems.bracket(token, `Missing "${closer}" before ${this.shown(token)}.`);
    return token.start;
  }

  private atListEnd(): boolean {
    return this.atBoundary() || this.peek().kind === ";";
  }

  private group(): Node {
    const opener = this.open();
    const inner = this.expression(0);
    while (!this.atListEnd()) {
      if (this.isStray() || this.peek().kind === ",") this.skipStray();
      else {
        this.missing(")");
        this.expression(0);
      }
    }
    this.close(opener);
    return inner;
  }

  private array(): Node {
    const opener = this.open();
    const items: Node[] = [];
    while (!this.atListEnd()) {
      if (this.isStray()) {
        this.skipStray();
        continue;
      }
      items.push(this.expression(0));
      if (this.peek().kind === ",") {
        const comma = this.take();
        if (this.peek().kind === "]") this.fail(comma, "An array cannot end in a comma.");
      } else if (!this.atListEnd() && !this.isStray()) {
        // A new line that starts a statement means that the array was left open, not that a comma is missing.
        if (this.peek().startsLine && !this.closesBeforeSemicolon()) break;
        this.missing(",");
      }
    }
    const closed = this.peek().kind === "]";
    return { kind: "array", items, closed, start: opener.start, end: this.close(opener) };
  }

  private closesBeforeSemicolon(): boolean {
    for (let ahead = 0, depth = 0; ahead < 2000; ahead++) {
      const token = this.peek(ahead);
      if (token.kind === "end" || (token.kind === ";" && depth === 0)) return false;
      if (token.kind in CLOSERS) depth++;
      else if (isCloser(token) && --depth < 0) return token.kind === "]";
    }
    return true;
  }
}

/** Always gives a tree, however broken the text. */
export function parse(text: string, options: ParseOptions = {}): Parsed {
  const parser = new Parser(text, options);
  const root = parser.root();
  const { sound, balanced } = parser.problems;
  return { root, problems: parser.problems.list(), sound, balanced };
}
