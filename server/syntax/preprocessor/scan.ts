import type { Location, SourceFile } from "../../text/location";
import { lineEnd } from "../characters";
import { readMacro, type Macro } from "./macro";
import { GAP } from "./tokens";

export interface Directive {
  readonly kind: "directive";
  readonly name: string;
  /** What follows the name, without comments or line continuations. */
  readonly rest: string;
  readonly start: number;
  readonly end: number;
  readonly macro?: Macro;
}

export interface TextRun {
  readonly kind: "text";
  readonly start: number;
  readonly end: number;
  /** Only white space and comments. */
  readonly blank: boolean;
}

export interface Scanned {
  /** The file's text with comments and line continuations replaced by `GAP`, so that offsets stay as they are. */
  readonly text: string;
  readonly parts: readonly (Directive | TextRun)[];
  readonly comments: readonly Location[];
  /** The ranges of '...' strings that close on their own line, as start to end. */
  readonly singleQuoted: ReadonlyMap<number, number>;
}

const DIRECTIVE = /#[ \t]*(define|undef|include|ifdef|ifndef|if|else|elif|endif|line|pragma|error)(?![\w])/y;
const CONTINUATION = /\\\r?\n/g;
const GAPS = new RegExp(`${GAP}[${GAP}\\r\\n]*`, "g");
const NOT_BLANK = new RegExp(`[^\\s${GAP}]`);
const INDENT = new RegExp(`^[ \\t${GAP}]*$`);

const asGap = ({ length }: string): string => GAP.repeat(length);

class Scanner {
  private readonly pieces: string[] = [];
  private copied = 0;
  private inLongSingleQuote = false;
  private directiveStart = -1;
  private lastCommentEnd = 0;
  readonly directives: [start: number, end: number][] = [];
  readonly comments: Location[] = [];
  readonly singleQuoted = new Map<number, number>();

  constructor(private readonly file: SourceFile) {}

  run(): string {
    const { text } = this.file;
    const outside = /["'#]|\/[/*]/g;
    const inDirective = /["'\n]|\/[/*]|\\\r?\n/g;
    for (let at = 0; ;) {
      const pattern = this.directiveStart < 0 ? outside : inDirective;
      pattern.lastIndex = at;
      const match = pattern.exec(text);
      if (!match) break;
      at = this.step(match[0], match.index);
    }
    if (this.directiveStart >= 0) this.directives.push([this.directiveStart, text.length]);
    this.pieces.push(text.slice(this.copied));
    return this.pieces.join("").replace(CONTINUATION, asGap);
  }

  private step(found: string, at: number): number {
    const { text } = this.file;
    switch (found) {
      case "//":
        return this.comment(at, lineEnd(text, at));
      case "/*": {
        const close = text.indexOf("*/", at + 2);
        return this.comment(at, close < 0 ? text.length : close + 2);
      }
      case '"':
        return this.doubleQuote(at);
      case "'":
        return this.singleQuote(at);
      case "\n":
        this.directives.push([this.directiveStart, text[at - 1] === "\r" ? at - 1 : at]);
        this.directiveStart = -1;
        return at + 1;
      case "#":
        return this.hash(at);
      default:
        return at + found.length;
    }
  }

  private hash(at: number): number {
    DIRECTIVE.lastIndex = at;
    const name = DIRECTIVE.exec(this.file.text)?.[1];
    if (!name || !this.startsLine(at)) return at + 1;
    // What follows these two on their line is ordinary text.
    if (name === "else" || name === "endif") this.directives.push([at, DIRECTIVE.lastIndex]);
    else this.directiveStart = at;
    return at + 1;
  }

  private startsLine(at: number): boolean {
    const lineStart = this.file.text.lastIndexOf("\n", at) + 1;
    return INDENT.test(this.file.text.slice(Math.max(lineStart, this.lastCommentEnd), at));
  }

  private comment(start: number, end: number): number {
    const { text, path } = this.file;
    this.comments.push({ file: path, start, end });
    this.pieces.push(text.slice(this.copied, start), text.slice(start, end).replace(/[^\r\n]+/g, asGap));
    return (this.copied = this.lastCommentEnd = end);
  }

  private doubleQuote(open: number): number {
    const { text } = this.file;
    const close = text.indexOf('"', open + 1);
    if (close < 0) return open + 1;
    // A quote left open in a directive must not swallow the lines after it.
    const leavesDirective = this.directiveStart >= 0 && /[^\\\r]\r?\n/.test(text.slice(open, close));
    return leavesDirective ? open + 1 : close + 1;
  }

  /** Comment marks count inside a '...' that spans lines, and not inside a short one such as 'https://'. */
  private singleQuote(at: number): number {
    const { text } = this.file;
    const inCode = this.directiveStart < 0;
    if (inCode && this.inLongSingleQuote) {
      if (text[at + 1] === "'") return at + 2;
      this.inLongSingleQuote = false;
      return at + 1;
    }
    const short = /'(?:[^'\n]|'')*'(?!')/y;
    short.lastIndex = at;
    if (short.test(text)) {
      this.singleQuoted.set(at, short.lastIndex);
      return short.lastIndex;
    }
    this.inLongSingleQuote ||= inCode;
    return at + 1;
  }
}

/** Cut from the source, which unlike text with gaps mostly takes one byte a character. */
function withoutGaps(gapped: string, source: string): string {
  let kept = "";
  let copied = 0;
  for (let gap; (gap = GAPS.exec(gapped)); copied = GAPS.lastIndex) kept += source.slice(copied, gap.index);
  return kept + source.slice(copied);
}

function readDirective({ path, text: source }: SourceFile, text: string, start: number, end: number): Directive {
  DIRECTIVE.lastIndex = start;
  const name = DIRECTIVE.exec(text)![1]!;
  const restStart = DIRECTIVE.lastIndex;
  const raw = text.slice(restStart, end);
  const rest = withoutGaps(raw, source.slice(restStart, end));
  const nameStart = restStart + Math.max(0, raw.search(/\w/));
  const macro = name === "define" ? readMacro(rest, path, nameStart) : undefined;
  return { kind: "directive", name, rest: rest.trim(), start, end, macro };
}

const scanned = new WeakMap<SourceFile, Scanned>();

/** Finds a file's comments and directives. A header is scanned once, however many files include it. */
export function scan(file: SourceFile): Scanned {
  const known = scanned.get(file);
  if (known) return known;
  const scanner = new Scanner(file);
  const text = scanner.run();
  const parts: (Directive | TextRun)[] = [];
  let at = 0;
  const textUpTo = (end: number): void => {
    if (end > at) parts.push({ kind: "text", start: at, end, blank: !NOT_BLANK.test(text.slice(at, end)) });
  };
  for (const [start, end] of scanner.directives) {
    textUpTo(start);
    parts.push(readDirective(file, text, start, end));
    at = end;
  }
  textUpTo(text.length);
  const result = { text, parts, comments: scanner.comments, singleQuoted: scanner.singleQuoted };
  scanned.set(file, result);
  return result;
}
