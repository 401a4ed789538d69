/** Stands for text that is only known when the script runs, such as `%1` in a `format`. */
export const HOLE = "\uFFFC";

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;

export const isWordStart = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;

const WORD_PARTS = Uint8Array.from({ length: 128 }, (_, code) => Number(isWordStart(code) || isDigit(code)));

export const isWordPart = (code: number): boolean => code < 128 && WORD_PARTS[code] === 1;

export function wordEnd(text: string, from: number): number {
  for (; from < text.length; from++) {
    const code = text.charCodeAt(from);
    if (code >= 128 || WORD_PARTS[code] === 0) break;
  }
  return from;
}

export function lineEnd(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

/** The offset of the quote that closes the string opened at `open`, or -1. A doubled quote does not close it. */
export function closingQuote(text: string, open: number): number {
  const quote = text[open]!;
  let at = text.indexOf(quote, open + 1);
  while (at >= 0 && text[at + 1] === quote) at = text.indexOf(quote, at + 2);
  return at;
}
