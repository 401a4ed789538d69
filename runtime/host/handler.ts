import type { HandlerOptions, RemoteCaller } from "../api/handler-types";
import type { Channel } from "../catalog/channels";
import type { GameEvent } from "../catalog/model";
import type { GameHandle } from "../wire/handles";
import type { Owner } from "./owner";

export type Lambda = (...args: unknown[]) => unknown;

export interface Placement {
  readonly channel: Channel;
  readonly event: GameEvent;
  readonly target?: GameHandle;
  readonly action?: string;
}

export interface Handler {
  readonly key: string;
  readonly owner: Owner;
  readonly lambda: Lambda;
  readonly options: HandlerOptions;
  /** Absent for a custom callback. */
  readonly placement: Placement | undefined;
  readonly outlivesMission: boolean;
  readonly remove: () => void;
  /** Its stack tells a debugger where the handler was added. */
  readonly addedAt: Error | undefined;
  /** Handles that have not let go. */
  holders: number;
  running: number;
  failures: number;
  /** What to call it in a sentence, where that does not follow from its event. */
  title?: string;
  /** Called when it is gone: because it was removed, or else with its target, mission or plugin. */
  ended?: (removed: boolean) => void;
  /** Takes the place of the usual way to call it and to encode its result. */
  answer?: (values: unknown[]) => string | undefined;
}

/** Wraps each call of a lambda, for a debugger. */
export type Observer = (handler: Handler, args: unknown[], invoke: () => unknown) => unknown;

export const describeHandler = ({ placement, title }: Handler): string =>
  title ?? (placement ? `${placement.event.name} handler` : "custom callback");

/** What exposed functions and lambdas that stand for code need of the live handlers. */
export interface HandlerTable {
  readonly observer?: Observer;
  /** The last to have been called. */
  last?: Handler;
  add(owner: Owner, lambda: Lambda, options: HandlerOptions, placement?: Placement, outlivesMission?: boolean): Handler;
  isLive(handler: Handler): boolean;
  forget(key: string): void;
  invoke(handler: Handler, args: unknown[], caller?: RemoteCaller): unknown;
  letRun(handler: Handler, promise: PromiseLike<unknown>): void;
  failed(handler: Handler, error: unknown): void;
}
