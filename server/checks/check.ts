import type { Facts } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import type { Finding } from "../text/finding";

/** The oldest game that the codebase is for, and what says so. */
export interface TargetVersion {
  readonly version: string;
  readonly source: "gameVersion" | "requiredVersion";
}

/** One file, and the codebase as it sees it. */
export interface Judging {
  readonly facts: Facts;
  readonly flow: Flow;
  readonly target: TargetVersion | undefined;
}

export interface Check {
  /** The codes of its findings, with what each stands for. docs/rules.md has a section for each. */
  readonly rules: Readonly<Record<string, string>>;
  /** A finding may lie in another file, to which this one's code leads. */
  run(judging: Judging): Finding[];
}
