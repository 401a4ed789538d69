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
