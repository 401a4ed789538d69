import type { Location } from "./location";

export const SEVERITIES = ["error", "warning", "info", "hint"] as const;
export type Severity = (typeof SEVERITIES)[number];

/** A key of `RULES`, which checks/rules.ts gathers from the checks. */
export type Code = string;

export interface Edit {
  readonly location: Location;
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
  /** There is one sensible repair and this is it, so `check --fix` may apply it unseen. */
  readonly safe: boolean;
  /** It is safe too if the handler of this site of a file suits this event. `settledFixes` finds that out. */
  readonly safeIfSuits?: { readonly file: string; readonly site: number; readonly event: string };
}

export interface Finding {
  readonly code: Code;
  readonly severity: Severity;
  readonly message: string;
  readonly location: Location;
  readonly related?: readonly { readonly location: Location; readonly message: string }[];
  readonly fixes?: readonly Fix[];
}
