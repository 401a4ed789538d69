import type { Gap, Probe } from "../../../runtime/debug/probe-table";
import { scan } from "../../syntax/preprocessor/scan";
import { linesOf } from "../../text/lines";
import type { Location, SourceFile } from "../../text/location";

export const REASONS = {
  define: "The body of a #define cannot stop. Set the breakpoint where the macro is used.",
  fromDefine: "This code comes out of the body of a #define, which cannot stop.",
  argument: "The macro also uses this argument as text or as part of an expression, so it cannot stop here.",
  includers: "The files that include this one use this line in different ways, so it cannot stop here.",
  untaken: "The preprocessor leaves this branch out.",
  unknownMacro: "A macro here is not known, so the start of the statement is not either. Is an #include missing?",
  data: "This file is data, or is read as text, so it has no statement to stop at.",
  constant: "This code is only a constant or a name. Others may compare it or look it up, so it stays as it is.",
  empty: "This code is empty, so it has no statement to stop at.",
  asText: "This block is compared, saved or turned into text, so it stays as it is.",
  joined: "This condition is pasted into a larger expression. It can stop only if it is one expression.",
  string: "This string is not known to be code.",
  built: "This code is put together at run time, or its string has other uses, so it cannot stop.",
  config: "This part of the config is not known to be code.",
  unquoted: "Code without quotes cannot stop if it holds a macro. Put it in QUOTE(...).",
  singleQuotes: "In a config, code in single quotes cannot stop. Use double quotes or QUOTE(...).",
  unused: "No script or config of the project includes or runs this file.",
  binarized: "This file is binarized, so its code cannot stop.",
  large: "This file is too large to be given breakpoints.",
} as const;

/** Without a reason, the range is code, whatever a wider range says. */
export interface Stretch extends Location {
  readonly reason?: string;
}

export const wholeOf = ({ path, text }: SourceFile, reason: string): Stretch => ({
  file: path,
  start: 0,
  end: text.length,
  reason,
});

export const definesIn = (source: SourceFile): Stretch[] =>
  scan(source).parts.flatMap((part) =>
    part.kind === "directive" && part.name === "define"
      ? { file: source.path, start: part.start, end: part.end, reason: REASONS.define }
      : [],
  );

/** Gives each line without a probe the reason of the narrowest stretch on it. */
export function gapsOf(source: SourceFile, stretches: readonly Stretch[], probes: readonly Probe[]): Gap[] {
  const lines = linesOf(source);
  const reasons: (string | undefined)[] = [];
  const width = ({ start, end }: Stretch): number => end - start;
  for (const { start, end, reason } of stretches.toSorted((one, other) => width(other) - width(one))) {
    const last = lines.position(Math.max(start, end - 1)).line;
    for (let { line } = lines.position(start); line <= last; line++) reasons[line + 1] = reason;
  }
  for (const { line } of probes) reasons[line] = undefined;
  const gaps: { line: number; endLine: number; reason: string }[] = [];
  reasons.forEach((reason, line) => {
    const last = gaps.at(-1);
    if (last && last.reason === reason && last.endLine === line - 1) last.endLine = line;
    else if (reason) gaps.push({ line, endLine: line, reason });
  });
  return gaps;
}
