import { firedVariable } from "../../../runtime/debug/live";
import { swapVariable } from "../../../runtime/debug/probe-table";
import type { ProbePlan } from "./plan";
import type { Form } from "./statements";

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
function probeText(id: number, extension: string, form: Form): string {
  const hook = `${extension}_probe`;
  const probe = `private _ie_at = ${id}; if !(${isUnset(hook, form)}) then {call ${hook}}; `;
  return form === "operand" ? `call {${probe}true} && ` : probe;
}

/** The test by name is the quicker. */
const isUnset = (name: string, form: Form): string => (form === "plain" ? `isNil "${name}"` : `isNil {${name}}`);

/** Before the probe, so that the game still sees the caller's `_ie_at`. */
function countText(id: number, extension: string, form: Form): string {
  const hook = firedVariable(extension);
  return `private _ie_clock = if (${isUnset(hook, form)}) then {0} else {${id} call ${hook}}; `;
}

/** What to put into a file's staged copy, in order, by offsets in its decoded text. */
export function insertionsOf(plan: ProbePlan, { firstId, extension, isReplacement }: Numbering): Insertion[] {
  const newer = swapVariable(extension, firstId);
  const look = plan.swappable && !isReplacement ? `if !(isNil "${newer}") exitWith {call ${newer}}; ` : "";
  const probes = plan.places.map(({ offset, form }, index) => {
    const count = plan.probes[index]!.handler ? countText(firstId + index, extension, form) : "";
    return { offset, text: (index === 0 ? look : "") + count + probeText(firstId + index, extension, form) };
  });
  return [...plan.extras.filter(({ leads }) => leads), ...probes, ...plan.extras.filter(({ leads }) => !leads)]
    .map(({ offset, text }) => ({ start: offset, end: offset, text }))
    .sort((one, other) => one.start - other.start);
}
