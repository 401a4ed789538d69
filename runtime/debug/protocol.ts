import type { Socket } from "node:net";
import { createInterface } from "node:readline";
import type { Level } from "../host/log";
import type { LiveRequests } from "./live";
import type { RaiseRequests } from "./raising";
import type { SwapNotice, SwapRequests } from "./swaps";

// What the debug adapter and a debug build's host say to each other: JSON, one message a line, after the secret.

/** In the mod's folder, readable by its owner alone: where the adapter finds the host, and where the extension does. */
export const ENDPOINT_FILE = "intercept_events.debug";
export const SESSION_FILE = "intercept_events.session";

/** Lines of the game's log, around each evaluation. The debug addon's macros.hpp has the same. */
export const EVALUATION_MARKS = { begin: "[intercept_events] evaluating", end: "[intercept_events] evaluated" };

export interface Breakpoint {
  readonly probe: number;
  readonly condition?: string;
  /** `5`, `>5`, `>=5` or `%5`. It counts the hits at which the condition holds. */
  readonly hitCondition?: string;
  readonly logMessage?: string;
}

export interface Shown {
  readonly name: string;
  readonly type: string;
  readonly text: string;
  readonly children?: readonly Shown[];
}

export interface Stop {
  readonly reason: "breakpoint" | "step" | "pause" | "event" | "exception";
  readonly description?: string;
  readonly probe?: number;
  /** For a script error, the game's own path. */
  readonly file?: string;
  /** Innermost first. */
  readonly scopes: readonly { readonly line: number; readonly locals: readonly Shown[] }[];
  readonly event?: { readonly name: string; readonly args: readonly Shown[] };
}

export type Step = "continue" | "in" | "over" | "out";

export interface Requests extends LiveRequests, SwapRequests, RaiseRequests {
  /** Gives the address for a JavaScript debugger. */
  inspect(): string;
  /** Loads the plugins and waits for the game. Only for a host that the adapter started. */
  start(options: { waitForDebugger: boolean }): void;
  configure(settings: { breakpoints: readonly Breakpoint[]; events: readonly string[]; stopOnError: boolean }): void;
  resume(step: Step): void;
  pause(): void;
  evaluate(expression: string): Shown;
  reload(): void;
  /** The adapter has ended the game. */
  end(): void;
  detach(): void;
}

export type Request = {
  [M in keyof Requests]: { id: number; method: M; argument: Parameters<Requests[M]>[0] };
}[keyof Requests];

export type Notice =
  | { readonly kind: "reply"; readonly id: number; readonly result?: unknown; readonly error?: string }
  | { readonly kind: "output"; readonly level: Level; readonly text: string; readonly probe?: number }
  | { readonly kind: "stopped"; readonly stop: Stop }
  | { readonly kind: "connected" }
  | SwapNotice;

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
