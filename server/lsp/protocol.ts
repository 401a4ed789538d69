import type { Location } from "vscode-languageserver-types";

// What the server and its own VS Code client say to each other beyond the standard protocol.

export const SETTINGS_SECTION = "interceptEvents";

export interface EditorSettings {
  readonly includePaths?: readonly string[];
  readonly inlayHints?: boolean;
  readonly problemsIn?: "workspace" | "openFiles";
}

export const HANDLERS_REQUEST = "interceptEvents/handlers";
export const HANDLERS_CHANGED = "interceptEvents/handlersChanged";
export const SHOW_REGISTRATIONS = "interceptEvents.showRegistrations";

export interface HandlerEntry {
  readonly event: string;
  readonly family: string | undefined;
  readonly registrar: string;
  readonly location: Location;
}
