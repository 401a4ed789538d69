import type { Code } from "./code";
import type { Namespace, Value } from "./values";

// What a command can give besides a value, to steer the script that runs it.

export interface Selection {
  readonly value: Value;
  matched: boolean;
  chosen?: Code;
  fallback?: Code;
}

/** A block to run next, in a scope of its own. */
export class Run {
  /** The scope that asked for it ends with its result, as after `exitWith`. */
  exits = false;
  /** It runs unscheduled, and an error ends only this block. */
  guarded = false;
  catches = false;
  namespace?: Namespace;
  selection?: Selection;

  constructor(
    readonly code: Code,
    readonly variables?: Map<string, Value>,
  ) {}
}

export const runWith = (code: Code, more: Partial<Run>, variables?: Map<string, Value>): Run =>
  Object.assign(new Run(code, variables), more);

export const withThis = (code: Code, value: Value): Run => new Run(code, new Map([["_this", value]]));

export class Thrown {
  constructor(readonly value: Value) {}
}

/** Yielded to sleep until the next frame. */
export const PAUSE = Symbol("pause");

export type Steps = Generator<Run | typeof PAUSE, Value, Value>;

/** A command that runs several blocks or waits. `exitWith` and `break` end one that is a loop. */
export class Routine {
  constructor(
    readonly steps: Steps,
    readonly isLoop = false,
  ) {}
}

/** From a command that has rearranged the scopes itself. */
export const JUMPED = Symbol("jumped");

export type Outcome = Value | Run | Routine | typeof JUMPED | void;
