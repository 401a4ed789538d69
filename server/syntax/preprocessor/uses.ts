import { isWordPart, wordEnd } from "../characters";
import { isBuiltin } from "./builtins";
import type { MacroTable } from "./preludes";
import type { Scanned, TextRun } from "./scan";
import { GAP } from "./tokens";

export interface TextSink {
  copy(start: number, end: number): void;
  /** Expands the macro use at `start`, which reaches no further than `limit`, and gives its end. */
  expand(start: number, limit: number): number;
}

const GAP_CODE = GAP.charCodeAt(0);

/** Whether the word is a macro use, and if so whether that takes in the bracket after it. */
function useAt(
  { byName, initials }: MacroTable,
  text: string,
  start: number,
  end: number,
): "word" | "call" | undefined {
  const builtin = end > start + 1 && text.charCodeAt(start + 1) === 95;
  if (!builtin && !initials[text.charCodeAt(start)]) return undefined;
  const name = text.slice(start, end);
  const macro = byName.get(name);
  if (!macro) return builtin && isBuiltin(name) ? "word" : undefined;
  if (!macro.params) return "word";
  return text.startsWith("(", end) ? "call" : undefined;
}

/** Splits a run into text and macro uses. It leaves out comments, and sees macros everywhere but in "..." strings. */
export function splitRun(scanned: Scanned, { start, end }: TextRun, macros: MacroTable, sink: TextSink): void {
  const { text, singleQuoted } = scanned;
  let copied = start;
  let singleQuoteEnd = 0;
  let stringEnd = 0;
  for (let at = start; at < end;) {
    const code = text.charCodeAt(at);
    if (code === GAP_CODE) {
      if (at > copied) sink.copy(copied, at);
      while (at < end && text.charCodeAt(at) === GAP_CODE) at++;
      copied = at;
    } else if (code <= 32 || at < stringEnd) at++;
    else if (isWordPart(code)) {
      const after = wordEnd(text, at);
      const use = useAt(macros, text, at, after);
      if (use) {
        if (at > copied) sink.copy(copied, at);
        copied = sink.expand(at, use === "call" ? end : after);
      }
      at = use ? copied : after;
    } else if (code === 34) {
      const close = text.indexOf('"', at + 1);
      if (close < (at < singleQuoteEnd ? singleQuoteEnd : end)) stringEnd = close + 1;
      at++;
    } else {
      if (code === 39) singleQuoteEnd = singleQuoted.get(at) ?? singleQuoteEnd;
      at++;
    }
  }
  if (end > copied) sink.copy(copied, end);
}
