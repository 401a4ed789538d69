import { relative, sep } from "node:path";
import { settledFixes } from "../checks/safe-fixes";
import type { Code, Finding, Severity } from "../text/finding";
import { linesOf } from "../text/lines";
import type { Location } from "../text/location";
import type { Files } from "../files/files";
import type { Codebase } from "../workspace/codebase";

/** Counted from 1; `file` is relative to the working folder. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Reported {
  readonly place: Place;
  readonly severity: Severity;
  readonly code: Code;
  readonly message: string;
  readonly related: readonly { readonly place: Place; readonly message: string }[];
  readonly sourceLine: string;
  readonly fixable: boolean;
}

export interface Report {
  readonly files: number;
  /** Generated data, which was not read. */
  readonly skipped: number;
  /** Findings that the baseline holds. */
  readonly accepted: number;
  readonly diagnostics: readonly Reported[];
  readonly stats?: { readonly registrations: number; readonly resolved: number };
}

export const shownPath = (path: string): string => relative(process.cwd(), path).replaceAll(sep, "/") || ".";

export function placeOf(files: Files, { file, start, end }: Location): Place {
  const lines = linesOf(files.get(file) ?? { path: file, text: "" });
  const [from, to] = [lines.position(start), lines.position(end)];
  return {
    file: shownPath(file),
    line: from.line + 1,
    column: from.character + 1,
    endLine: to.line + 1,
    endColumn: to.character + 1,
  };
}

export function reported(codebase: Codebase, finding: Finding): Reported {
  const { files } = codebase;
  const { location, severity, code, message, related = [] } = finding;
  const place = placeOf(files, location);
  const source = files.get(location.file);
  return {
    place,
    severity,
    code,
    message,
    related: related.map((one) => ({ place: placeOf(files, one.location), message: one.message })),
    sourceLine: source ? linesOf(source).content(place.line - 1) : "",
    fixable: settledFixes(codebase, finding).some((fix) => fix.safe),
  };
}
