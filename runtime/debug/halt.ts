import { NOWHERE, type Standpoint } from "./evaluator";
import type { Step, Stop } from "./protocol";
import type { StackFrame } from "./stack";

/** A stop, for as long as it holds the game. */
export interface Halt extends Stop {
  readonly frames: readonly StackFrame[];
  /** What a plugin's handler is given. */
  readonly args?: readonly unknown[];
  /** The editor has yet to hear of it, or has been shown a nested one since. */
  isToBeShown?: boolean;
  resumedWith?: Step;
}

export function standpointOf(halt: Halt | undefined, frame = 0): Standpoint {
  if (!halt || halt.frames.length === 0) return NOWHERE;
  const { frames, reason } = halt;
  if (!frames[frame]) throw new Error("The stack has no such frame.");
  return {
    scopes: frames[frame].end,
    hasFailed: reason === "exception",
    // No trace tells of a caller's namespace. It is the callee's, unless a block of that has chosen another.
    inItsNamespace: frames.slice(0, frame).every(({ start, end }) => end - start === 1),
  };
}
