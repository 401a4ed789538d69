import type { GameEvent } from "../catalog/model";

/** Beside host.js in a built mod. */
export const MANIFEST = "manifest.json";

export interface Manifest {
  /** Bundled files, relative to the manifest. */
  readonly plugins: readonly string[];
  /** Those that the project declares. */
  readonly events: readonly GameEvent[];
}
