import type { Summary } from "./fact-index";
import type { Judgement } from "./judgements";

/** All that a codebase needs to go on where it left off. Its premises name every text, so it may be of any age. */
export interface Snapshot {
  readonly summaries: readonly Summary[];
  readonly outsiders: readonly Summary[];
  readonly judgements: readonly Judgement[];
}

/** How an editor's workspace spares memory and time. Without it, all facts are held and nothing is stored. */
export interface Memory {
  /** About this much memory goes to facts, in each codebase. */
  readonly mostBytes: number;
  recall(root: string): Snapshot | undefined;
  keep(root: string, snapshot: Snapshot): void;
}
