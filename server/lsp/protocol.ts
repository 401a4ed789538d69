import type { Location, Range } from "vscode-languageserver-types";

// What the server and its own VS Code client say to each other beyond the standard protocol.

export const SETTINGS_SECTION = "interceptEvents";

export interface EditorSettings {
  readonly includePaths?: readonly string[];
  readonly gamePath?: string;
  readonly inlayHints?: boolean;
  readonly problemsIn?: "workspace" | "openFiles";
}

export const HANDLERS_REQUEST = "interceptEvents/handlers";
export const HANDLERS_CHANGED = "interceptEvents/handlersChanged";
/** Takes `{ textDocument }`, and gives the text that the game compiles, or null. */
export const PREPROCESSED_REQUEST = "interceptEvents/preprocessed";
/** The scheme of a file in a PBO, and the request that takes `{ textDocument }` and gives its text. */
export const PACKED_SCHEME = "intercept-pbo";
export const PACKED_TEXT_REQUEST = "interceptEvents/packedText";
/** Takes `{ textDocument }`, and gives the handlers in it that a debug session can run. */
export const RAISABLE_REQUEST = "interceptEvents/raisable";
/** Stands in for a quick fix towards a client that takes only commands. */
export const APPLY_FIX = "interceptEvents.applyFix";
export const SHOW_REGISTRATIONS = "interceptEvents.showRegistrations";

export interface HandlerEntry {
  readonly event: string;
  readonly family: string | undefined;
  readonly registrar: string;
  readonly location: Location;
}

export interface RaisableEntry {
  readonly range: Range;
  /** Where the handler is added. */
  readonly site: Location;
  readonly event: string;
  readonly passes: string;
  readonly args: string;
}
