import type { Location, SourceFile } from "../../text/location";
import type { Macro } from "./macro";

/** The macros at one point. Files that reach it by the same headers share one, and copy it before they change it. */
export interface MacroTable {
  readonly byName: Map<string, Macro>;
  /** Their first letters, which rule out most words without a look-up. */
  readonly initials: Uint8Array;
}

export const NO_MACROS: MacroTable = { byName: new Map(), initials: new Uint8Array(128) };

/** What a header did besides defining macros. A `probe` is a `__has_include`, and a `blank` is comments or space. */
export type Step =
  | { readonly kind: "blank" | "untaken"; readonly at: Location }
  | { readonly kind: "probe"; readonly at: Location; readonly path: string; readonly found: SourceFile | undefined }
  | Include;

export interface Include {
  readonly kind: "include";
  readonly at: Location;
  readonly path: string;
  readonly found: SourceFile | undefined;
  readonly standIn: SourceFile | undefined;
}

/** The outcome of a header that holds only directives, with all that it includes. */
export interface Prelude {
  readonly header: SourceFile;
  /** How many files were open around it. */
  readonly depth: number;
  readonly before: MacroTable;
  readonly after: MacroTable;
  readonly steps: readonly Step[];
  /** Of the limit on the tokens that macros produce. */
  readonly spent: number;
}

/** Files are read folder by folder, so a few are enough, and a table for each header would be large. */
const KEPT = 32;
const recent: Prelude[] = [];

export function recall(header: SourceFile, before: MacroTable): Prelude | undefined {
  const index = recent.findIndex((one) => one.header === header && one.before === before);
  if (index > 0) recent.unshift(...recent.splice(index, 1));
  return index < 0 ? undefined : recent[0];
}

export function keep(prelude: Prelude): void {
  if (recall(prelude.header, prelude.before)) recent[0] = prelude;
  else if (recent.unshift(prelude) > KEPT) recent.pop();
}
