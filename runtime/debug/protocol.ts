import type { Socket } from "node:net";
import { createInterface } from "node:readline";
import type { Level } from "../host/log";
import { EXTENSION } from "../wire/protocol";

// What the debug adapter and a debug build's host say to each other: JSON, one message a line, after the secret.

/** In the mod's folder, readable by its owner alone: where the adapter finds the host, and where the extension does. */
export const ENDPOINT_FILE = "intercept_events.debug";
export const SESSION_FILE = "intercept_events.session";

/** Lines of the game's log, around each evaluation. */
export const EVALUATION_MARKS = { begin: "[intercept_events] evaluating", end: "[intercept_events] evaluated" };

/** The start of the names of the debug addon's functions. */
export const DEBUG = `${EXTENSION}_debug_fnc_`;

export interface Breakpoint {
  readonly probe: number;
  readonly condition?: string;
  /** `5`, `>5`, `>=5` or `%5`. It counts the hits at which the condition holds. */
  readonly hitCondition?: string;
  readonly logMessage?: string;
}

/** All that the user wants to stop at. */
export interface Wishes {
  readonly breakpoints: readonly Breakpoint[];
  readonly events: readonly string[];
  readonly stopOnError: boolean;
}

export interface Shown {
  readonly type: string;
  readonly text: string;
  /** By this the game keeps the value, until it goes on from a stop. */
  readonly held: number;
  /** Of an array or a hash map. */
  readonly size?: number;
  readonly hasVariables?: boolean;
  /** The text is SQF that gives an equal value. */
  readonly isLiteral?: boolean;
}

/** One call of a function or handler. */
export interface Frame {
  /** The statement that it is at. Code without probes has none. */
  readonly probe?: number;
  /** As the game counts. */
  readonly line: number;
  /** What the game calls the function. */
  readonly name?: string;
  readonly event?: string;
  /** In lower case. */
  readonly locals: readonly string[];
}

export interface Stop {
  readonly reason: "breakpoint" | "step" | "pause" | "event" | "exception";
  readonly description?: string;
  /** For a script error, the game's own path. */
  readonly file?: string;
  /** Innermost first. */
  readonly frames: readonly Frame[];
  readonly event?: { readonly name: string; readonly params: readonly string[] };
  /** It is in code that the user ran at another stop. */
  readonly isNested?: boolean;
}

export type Step = "continue" | "in" | "over" | "out";

export type Notice =
  | { readonly kind: "reply"; readonly id: number; readonly result?: unknown; readonly error?: string }
  | { readonly kind: "output"; readonly level: Level; readonly text: string; readonly probe?: number }
  | { readonly kind: "stopped"; readonly stop: Stop }
  | { readonly kind: "connected" }
  /** The swapped text with this `firstId` has been started. */
  | { readonly kind: "swapRan"; readonly firstId: number };

export function onMessages<T>(socket: Socket, handle: (message: T) => void): void {
  createInterface({ input: socket })
    .on("error", () => socket.destroy())
    .on("line", (line) => {
      let message: T;
      try {
        message = JSON.parse(line) as T;
      } catch {
        return void socket.destroy();
      }
      handle(message);
    });
}
