import type { GameObject, Untyped, Value } from "./types";

/** Keeps a handler in place. One that is merely dropped lives until its plugin or mission ends. */
export interface Handle extends Disposable {
  /** Lets go. The handler is removed when every handle to it has let go. Calling it again does nothing. */
  dispose(): void;
  /** Another handle to the same handler, such as to keep it past the end of a `using`. */
  retain(): this;
  /** Whether the handler can still be called. */
  readonly active: boolean;
}

export interface CustomCallback extends Handle {
  /** SQF source that calls the lambda with `_this` and gives its result. */
  readonly code: string;
}

export interface HandlerOptions {
  /** Remove the handler when it is first called. */
  readonly once?: boolean;
  /** Remove the handler when this signal aborts. */
  readonly signal?: {
    readonly aborted: boolean;
    addEventListener(type: "abort", listener: () => void): void;
    removeEventListener(type: "abort", listener: () => void): void;
  };
  /** The game does not wait, so the handler can give no result and needs `await nextFrame()` before any `sqf`. */
  readonly deferred?: boolean;
}

export interface ExposeOptions extends Omit<HandlerOptions, "deferred"> {
  /** The milliseconds that a scheduled caller waits for an `async` lambda before it gets an exception. 30,000 unless given. */
  readonly timeout?: number;
}

/**
 * Defines an SQF function of this name, which calls the lambda with the elements of `_this` and gives its result.
 * A scheduled caller waits for an `async` lambda while the game goes on. Every failure is an SQF exception, never nil.
 * It lasts until the mission ends or, if made before any, until the plugin is unloaded.
 */
export declare function expose(
  name: string,
  lambda: (...args: Untyped[]) => Value | void | PromiseLike<Value | void>,
  options?: ExposeOptions,
): Handle;

/** The machine that had an exposed function run, as the game tells it. No argument can change this. */
export interface RemoteCaller {
  /** The machine's network id: 2 for the server, and 0 for a headless client. */
  readonly owner: number;
  /** The unit of that machine's player. Only the server knows it. */
  readonly unit: GameObject | undefined;
  /** That player's Steam id. Only the server knows it. */
  readonly uid: string | undefined;
}

/** In an exposed lambda, also after an `await`: who called it through `remoteExec`. Nothing for a local call. */
export declare function remoteCaller(): RemoteCaller | undefined;

/** Calls an SQF function by name, unscheduled, with the arguments as `_this`. Throws if it is undefined or throws. */
export declare function callFunction<T = Untyped>(
  name: string,
  ...args: (Value | ((...args: Untyped[]) => unknown))[]
): T;
