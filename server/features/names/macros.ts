import { Expander } from "../../syntax/preprocessor/expander";
import type { Macro } from "../../syntax/preprocessor/macro";
import { scan } from "../../syntax/preprocessor/scan";
import { bodyTokens, GAP } from "../../syntax/preprocessor/tokens";
import { LimitError } from "../../text/limits";
import type { SourceFile } from "../../text/location";

// Macro calls as they stand in the source: the preprocessor drops one that is half typed, switched off or unused.

export type Macros = ReadonlyMap<string, Macro>;

export interface MacroCall {
  readonly macro: Macro;
  readonly start: number;
  /** After its `)`, or at the end of the line while it has none. */
  readonly end: number;
  readonly args: readonly { readonly start: number; readonly end: number }[];
}

const FARTHEST = 2000;

function callAt(text: string, macro: Macro, open: number): MacroCall {
  const start = open - macro.name.length;
  const args: { start: number; end: number }[] = [];
  let from = open + 1;
  for (let at = from, depth = 0; at < Math.min(text.length, open + FARTHEST); at++) {
    if (text[at] === "(") depth++;
    else if (text[at] === ")" && depth > 0) depth--;
    else if (depth === 0 && (text[at] === "," || text[at] === ")")) {
      args.push({ start: from, end: at });
      from = at + 1;
      if (text[at] === ")") return { macro, start, end: from, args };
    }
  }
  const [typed] = /^[\w\\.,]*/.exec(text.slice(open + 1, open + 200))!;
  return callAt(`${text.slice(0, open + 1)}${typed})`, macro, open);
}

/** The call whose macro's name starts at this offset. */
export function callFrom(file: SourceFile, macro: Macro, start: number): MacroCall | undefined {
  const open = start + macro.name.length;
  return macro.params && file.text[open] === "(" ? callAt(scan(file).text, macro, open) : undefined;
}

/** Innermost first. */
export function callsAround(file: SourceFile, macros: Macros, offset: number): MacroCall[] {
  const { text } = scan(file);
  const calls: MacroCall[] = [];
  for (let at = offset - 1, depth = 0; at >= Math.max(0, offset - FARTHEST); at--) {
    if (text[at] === ")") depth++;
    else if (text[at] === "(" && depth > 0) depth--;
    else if (text[at] === "(") {
      const macro = macros.get(/\w*$/.exec(text.slice(Math.max(0, at - 100), at))![0]);
      const call = macro?.params && callAt(text, macro, at);
      if (call && offset < call.end) calls.push(call);
    }
  }
  return calls;
}

/** The innermost call around the offset, with the index of the argument there. */
export function argumentAt(
  file: SourceFile,
  macros: Macros | undefined,
  offset: number,
): { call: MacroCall; index: number } | undefined {
  const [call] = macros ? callsAround(file, macros, offset) : [];
  const index = call?.args.findIndex(({ end }) => offset <= end) ?? -1;
  return call && index >= 0 ? { call, index } : undefined;
}

/** Nothing if it is past the preprocessor's limits. */
export function expand(macros: Macros, text: string): string {
  const expander = new Expander({ find: (name) => macros.get(name), badCall() {} });
  try {
    return expander
      .expand(bodyTokens(text.replaceAll(GAP, "")))
      .map((token) => token.text)
      .join("");
  } catch (error) {
    if (error instanceof LimitError) return "";
    throw error;
  }
}

export const expansionOf = (file: SourceFile, macros: Macros, { start, end }: MacroCall): string =>
  expand(macros, scan(file).text.slice(start, end));

/** The name that a text is, with or without quotes around it. */
export const nameIn = (text: string): string | undefined => /^\s*["']*(\w+)["']*\s*$/.exec(text)?.[1];
