import { isDigit, isWordStart, wordEnd } from "../characters";

/** Takes the place of each character of a comment or a line continuation. */
export const GAP = "\uFFFF";

export interface Token {
  readonly text: string;
  readonly word: boolean;
  /** The offset in the file being expanded, or -1 for text that a macro supplied. */
  readonly at: number;
  /** Such a token has no text. It shows where a typed macro use begins or ends in the output. */
  readonly edge: "start" | "end" | undefined;
}

export const generated = (text: string): Token => ({ text, word: false, at: -1, edge: undefined });

const UNBROKEN = new RegExp(`[^${GAP}]+`, "g");
const OTHER = new RegExp(`[^\\w"#(),${GAP}]+`, "y");

/** The end of the token at `at`: a word, a number, a "..." string, one of `#(),` or a run of other text. */
export function tokenEnd(text: string, at: number, limit: number): number {
  const code = text.charCodeAt(at);
  if (isWordStart(code) || isDigit(code)) return wordEnd(text, at);
  if (code === 40 || code === 41 || code === 44 || code === 35) return at + 1;
  if (code === 34) {
    const close = text.indexOf('"', at + 1);
    return close < 0 || close >= limit ? at + 1 : close + 1;
  }
  OTHER.lastIndex = at;
  return OTHER.test(text) ? Math.min(OTHER.lastIndex, limit) : at + 1;
}

/**
 * The tokens of `NAME(...)` from `start` to its closing bracket, or to `limit` if there is none. They are cut from
 * the `source`, since a piece of the `text` with its gaps would take two bytes a character, and so would the output.
 */
export function callTokens(
  text: string,
  source: string,
  start: number,
  limit: number,
): { tokens: Token[]; end: number } {
  const tokens: Token[] = [];
  const add = (at: number, end: number, word: boolean): number =>
    tokens.push({ text: source.slice(at, end), word, at, edge: undefined });
  let depth = 0;
  let at = start;
  while (at < limit) {
    const first = text[at];
    const end = tokenEnd(text, at, limit);
    if (first === '"') {
      for (const { 0: part, index } of text.slice(at, end).matchAll(UNBROKEN))
        add(at + index, at + index + part.length, false);
    } else if (first !== GAP) add(at, end, isWordStart(text.charCodeAt(at)));
    at = end;
    if (first === "(") depth++;
    else if (first === ")" && --depth === 0) break;
  }
  return { tokens, end: at };
}

export function bodyTokens(text: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < text.length;) {
    const end = tokenEnd(text, at, text.length);
    tokens.push({ text: text.slice(at, end), word: isWordStart(text.charCodeAt(at)), at: -1, edge: undefined });
    at = end;
  }
  return tokens;
}
