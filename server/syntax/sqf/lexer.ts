import { commands, defineCommands, type Command } from "../../../runtime/catalog/commands";
import { closingQuote, HOLE, isDigit, isWordStart, lineEnd, wordEnd } from "../characters";

type Punctuation = "(" | ")" | "[" | "]" | "{" | "}" | "," | ";" | "=";
export type TokenKind =
  Punctuation | "word" | "number" | "string" | "open-string" | "hole" | "comment" | "stray" | "end";

/** Operators such as `+` are words too: like `max`, they are entries of the command table. */
export interface Token {
  readonly kind: TokenKind;
  readonly start: number;
  readonly end: number;
  readonly name: string;
  readonly key: string;
  readonly command: Command | undefined;
  readonly startsLine: boolean;
}

/** Intercept adds these to the game when it is loaded. */
const interceptCommands = defineCommands({
  interceptEvent: [{ left: "String", right: "Any[]", returns: "Boolean" }],
  InterceptClientEvent: [{ left: "Any[]", right: "Any[]", returns: "Any" }],
  interceptSignal: [{ left: "Any[]", right: "Any", returns: "Boolean" }],
  interceptOnFrame: [{ returns: "Nothing" }],
  interceptRegisterTypes: [{ right: "Namespace", returns: "Boolean" }],
});

const HOLE_CODE = HOLE.charCodeAt(0);
const NUMBER = /0x[\da-f]+|\$[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy;
const OPERATOR = /[=!<>]=|>>|&&|\|\||[-+*/%^#:!<>]/y;
/** Read by the compiler, not the preprocessor, so macros can produce it. */
const LINE_DIRECTIVE = /#line[ \t]+\d+[ \t]*("[^"\n]*")?/y;
const PUNCTUATION = Array.from(
  { length: 128 },
  (_, code) => [..."()[]{},;="].find((mark) => mark.charCodeAt(0) === code) as Punctuation | undefined,
);

interface Word {
  readonly name: string;
  readonly key: string;
  readonly command: Command | undefined;
}

const NO_WORD: Word = { name: "", key: "", command: undefined };
const MOST_WORDS = 200_000;
const words = new Map<string, Word>();

/** The same few names make up most code, so each is looked up once. */
function wordFor(text: string): Word {
  let word = words.get(text);
  if (!word) {
    if (words.size > MOST_WORDS) words.clear();
    // A copy, since a slice would keep its whole file in memory.
    const name = ` ${text}`.slice(1);
    const key = name.toLowerCase();
    words.set(name, (word = { name, key, command: commands.get(key) ?? interceptCommands.get(key) }));
  }
  return word;
}

function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

function scanTokens(text: string, cutStringAt: number): Token[] {
  const tokens: Token[] = [];
  let startsLine = true;
  for (let start = 0; start < text.length;) {
    const code = text.charCodeAt(start);
    if (code <= 32) {
      startsLine ||= code === 10;
      start++;
      continue;
    }
    let kind: TokenKind | undefined = code < 128 ? PUNCTUATION[code] : undefined;
    let end = start + 1;
    if (kind) {
      if (kind === "=" && text[end] === "=") [kind, end] = ["word", end + 1];
    } else if (isWordStart(code) || code === HOLE_CODE) {
      kind = "word";
      end = wordEnd(text, start);
      for (; end < text.length && text.charCodeAt(end) === HOLE_CODE; end = wordEnd(text, end + 1)) kind = "hole";
    } else if (code === 34 || code === 39) {
      const close = start === cutStringAt ? -1 : closingQuote(text, start);
      kind = close < 0 ? "open-string" : "string";
      end = close < 0 ? lineEnd(text, start) : close + 1;
      if (close < 0 && text[end - 1] === "\r") end--;
    } else if ((isDigit(code) || code === 46 || code === 36) && (end = matchEnd(NUMBER, text, start))) kind = "number";
    else if (code === 35 && (end = matchEnd(LINE_DIRECTIVE, text, start))) {
      start = end;
      continue;
    } else if (text.startsWith("//", start)) [kind, end] = ["comment", lineEnd(text, start)];
    else if (text.startsWith("/*", start))
      [kind, end] = ["comment", (end = text.indexOf("*/", start + 2)) < 0 ? text.length : end + 2];
    else if ((end = matchEnd(OPERATOR, text, start))) kind = "word";
    else [kind, end] = ["stray", start + (text.codePointAt(start)! > 0xffff ? 2 : 1)];
    const { name, key, command } = kind === "word" ? wordFor(text.slice(start, end)) : NO_WORD;
    tokens.push({ kind, start, end, name, key, command, startsLine });
    startsLine = false;
    start = end;
  }
  tokens.push({ kind: "end", start: text.length, end: text.length, ...NO_WORD, startsLine });
  return tokens;
}

/** A quote left open turns the code after it inside out: its string spans lines and ends right before a word. */
function runawayString(text: string, tokens: readonly Token[]): Token | undefined {
  const oneIsOpen = tokens.some((token) => token.kind === "open-string");
  return tokens.find(({ kind, start, end }, index) => {
    if (kind !== "string" || /[\s,;)\]}]/.test(text[end] ?? " ") || lineEnd(text, start) >= end) return false;
    const next = tokens[index + 1]!;
    return oneIsOpen || (next.kind === "word" && !next.command?.binary.length);
  });
}

export function lex(text: string): Token[] {
  const tokens = scanTokens(text, -1);
  const runaway = runawayString(text, tokens);
  return runaway ? scanTokens(text, runaway.start) : tokens;
}
