import type { GameEvent } from "../catalog/model";

/** Beside host.js in a built mod. */
export const MANIFEST = "manifest.json";

export interface Manifest {
  /** The name of the mod, as its folder has it. */
  readonly name: string;
  /** Bundled files, relative to the manifest. */
  readonly plugins: readonly string[];
  /** Those that the project declares. */
  readonly events: readonly GameEvent[];
}

/** The function that a bundled file calls for each plugin in it. */
export const REGISTER = "__registerPlugin";

/** `evaluate` runs the plugin's top level and gives its exports, or a promise of them. */
export type Registered = [source: string, evaluate: () => unknown];
