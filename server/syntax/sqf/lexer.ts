import { commands, defineCommands, type Command } from "../../../runtime/catalog/commands";
import { closingQuote, HOLE, isDigit, isWordPart, isWordStart, lineEnd } from "../characters";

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
const PUNCTUATION = "()[]{},;=";

function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

function scanTokens(text: string, cutStringAt: number): Token[] {
  const tokens: Token[] = [];
  let startsLine = true;
  let at = 0;
  const push = (kind: TokenKind, end: number): void => {
    const name = kind === "word" ? text.slice(at, end) : "";
    const key = name.toLowerCase();
    const command = key && key[0] !== "_" ? (commands.get(key) ?? interceptCommands.get(key)) : undefined;
    tokens.push({ kind, start: at, end, name, key, command, startsLine });
    startsLine = false;
    at = end;
  };
  while (at < text.length) {
    const code = text.charCodeAt(at);
    let end: number;
    if (code <= 32) {
      startsLine ||= code === 10;
      at++;
    } else if (isWordStart(code) || code === HOLE_CODE) {
      let hole = false;
      for (end = at; ; end++) {
        const next = text.charCodeAt(end);
        if (next === HOLE_CODE) hole = true;
        else if (!isWordPart(next)) break;
      }
      push(hole ? "hole" : "word", end);
    } else if (code === 34 || code === 39) {
      const close = at === cutStringAt ? -1 : closingQuote(text, at);
      if (close >= 0) push("string", close + 1);
      else push("open-string", text[(end = lineEnd(text, at)) - 1] === "\r" ? end - 1 : end);
    } else if (PUNCTUATION.includes(text[at]!) && !text.startsWith("==", at)) push(text[at] as Punctuation, at + 1);
    else if ((isDigit(code) || code === 46 || code === 36) && (end = matchEnd(NUMBER, text, at))) push("number", end);
    else if (text.startsWith("//", at)) push("comment", lineEnd(text, at));
    else if (text.startsWith("/*", at)) push("comment", (end = text.indexOf("*/", at + 2)) < 0 ? text.length : end + 2);
    else if ((end = matchEnd(OPERATOR, text, at))) push("word", end);
    else push("stray", at + (text.codePointAt(at)! > 0xffff ? 2 : 1));
  }
  push("end", at);
  return tokens;
}

/** A quote left open turns the code after it inside out: its string spans lines and ends right before a word. */
function runawayString(text: string, tokens: readonly Token[]): Token | undefined {
  if (!tokens.some((token) => token.kind === "open-string")) return undefined;
  const spanning = tokens.filter(({ kind, start, end }) => kind === "string" && lineEnd(text, start) < end);
  return spanning.find(({ end }) => !/[\s,;)\]}]/.test(text[end] ?? " "));
}

export function lex(text: string): Token[] {
  const tokens = scanTokens(text, -1);
  const runaway = runawayString(text, tokens);
  return runaway ? scanTokens(text, runaway.start) : tokens;
}
