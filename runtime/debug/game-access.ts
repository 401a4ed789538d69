import type { Host } from "../host/host";
import type { ProbeTable } from "./probe-table";
import type { Notice, Shown } from "./protocol";

/** What the agent lends to the debugger's other parts in the host. */
export interface GameAccess {
  readonly host: Host;
  readonly probes: ProbeTable;
  /** Each is called, with the game waiting, before the first script of a mission and after a save is loaded. */
  readonly onStart: (() => void)[];
  /** By kind, the takers of the debug addon's messages that are not the agent's own. */
  readonly onMessage: Map<string, (values: unknown[]) => void>;
  notify(notice: Notice): void;
  /** Does something in the game: now if it is waiting, and otherwise in its next frame. */
  whenWaiting(job: () => void): void;
  /** Runs SQF in the waiting game, with `values` as `_this`. No breakpoint stops it. */
  run(source: string, values: readonly unknown[]): unknown;
  /** Does what the user asked for in the waiting game, with breakpoints in force, and shows what it gives. */
  forUser(action: () => unknown): Shown;
}
