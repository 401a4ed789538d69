import { swapVariable } from "../../../runtime/debug/probe-table";
import type { ProbePlan } from "./plan";

export interface Insertion {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Numbering {
  readonly firstId: number;
  readonly extension: string;
  /** For text that takes another's place in a running game. It gets no look for newer code. */
  readonly isReplacement?: boolean;
}

/** On one line and before a statement, so line numbers and each block's result stay. */
const probeText = (id: number, extension: string): string =>
  `private _ie_at = ${id}; if !(isNil "${extension}_probe") then {call ${extension}_probe}; `;

/** What to put into a file's staged copy, in order, by offsets in its decoded text. */
export function insertionsOf(plan: ProbePlan, { firstId, extension, isReplacement }: Numbering): Insertion[] {
  const insertions = plan.offsets
    .map((start, index) => ({ start, end: start, text: probeText(firstId + index, extension) }))
    .sort((one, other) => one.start - other.start);
  const [first] = insertions;
  const newer = swapVariable(extension, firstId);
  if (first && plan.swappable && !isReplacement)
    first.text = `if !(isNil "${newer}") exitWith {call ${newer}}; ${first.text}`;
  return insertions;
}
