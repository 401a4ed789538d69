import type { Socket } from "node:net";
import { createInterface } from "node:readline";
import type { Level } from "../host/log";

// What the debug adapter and a debug build's host say to each other: JSON, one message a line, after the secret.

/** In the mod's folder, readable by its owner alone: where the adapter finds the host, and where the extension does. */
export const ENDPOINT_FILE = "intercept_events.debug";
export const SESSION_FILE = "intercept_events.session";
/** Beside host.js. */
export const PROBES_FILE = "probes.json";

/** A statement before which the staged copy of a script can stop. Its index in the table is its id. */
export interface Probe {
  readonly file: string;
  readonly line: number;
  readonly endLine: number;
  /** The same for all statements of one function or handler. */
  readonly body: number;
  /** How many `then`, `do` and other such blocks lie between the statement and its function. */
  readonly nesting: number;
  /** The events whose handler starts here, with the names of what each passes. */
  readonly events?: Readonly<Record<string, readonly string[]>>;
}

export interface Breakpoint {
  readonly probe: number;
  readonly condition?: string;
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

export interface LiveHandler {
  readonly plugin: string;
  readonly event: string;
  readonly target: string;
  readonly calls: number;
  readonly milliseconds: number;
}

export type Step = "continue" | "in" | "over" | "out";

export interface Requests {
  /** Gives the address for a JavaScript debugger. */
  inspect(): string;
  /** Loads the plugins and waits for the game. Only for a host that the adapter started. */
  start(options: { waitForDebugger: boolean }): void;
  configure(settings: { breakpoints: readonly Breakpoint[]; events: readonly string[]; stopOnError: boolean }): void;
  resume(step: Step): void;
  pause(): void;
  evaluate(expression: string): Shown;
  reload(): void;
  liveHandlers(): LiveHandler[];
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
  | { readonly kind: "connected" };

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
