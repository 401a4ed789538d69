import type { LiveRequests } from "./live";
import type { LookingRequests } from "./looking";
import type { Step, Wishes } from "./protocol";
import type { RaiseRequests } from "./raising";
import type { SwapRequests } from "./swaps";

/** All that the adapter can ask of the host. */
export interface Requests extends LookingRequests, LiveRequests, SwapRequests, RaiseRequests {
  /** Gives the address for a JavaScript debugger. */
  inspect(): string;
  /** Loads the plugins and waits for the game. Only for a host that the adapter started. */
  start(options: { waitForDebugger: boolean }): void;
  configure(settings: Wishes): void;
  resume(step: Step): void;
  pause(): void;
  reload(): void;
  /** The adapter has ended the game. */
  end(): void;
  detach(): void;
}

export type Request = {
  [M in keyof Requests]: { id: number; method: M; argument: Parameters<Requests[M]>[0] };
}[keyof Requests];
