// What the debug adapter and its VS Code client say to each other beyond the standard protocol.

export const DEBUG_TYPE = "intercept";
/** The adapter asks for a JavaScript debugger on the host. */
export const INSPECTOR_EVENT = "interceptEvents/inspector";
/** The client says whether it has started one. */
export const INSPECTOR_STARTED = "interceptEvents/inspectorStarted";
export const LIVE_HANDLERS = "interceptEvents/liveHandlers";
/** Runs one handler, and answers as `evaluate` does. */
export const RAISE = "interceptEvents/raise";
/** A launch attribute by which the client promises to answer `INSPECTOR_EVENT`. */
export const STARTS_INSPECTOR = "__startsJavaScriptDebugger";

export interface InspectorOffer {
  readonly address: string;
  readonly modFolder: string;
}

export interface RaiseArguments {
  /** Where the handler is added. */
  readonly source: { readonly path: string };
  readonly line: number;
  readonly column?: number;
  readonly event: string;
  /** SQF that gives `_this`. */
  readonly args: string;
}
