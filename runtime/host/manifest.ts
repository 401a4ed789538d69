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
