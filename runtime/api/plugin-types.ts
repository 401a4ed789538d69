/** Every plugin's `preStart` runs before any `preInit`, and every `preInit` before any `postInit`. */
export interface Plugin {
  readonly name: string;
  /** Once, before the first mission that the plugin sees. */
  preStart?(): void;
  /** In each mission, before its objects exist. */
  preInit?(): void;
  /** In each mission, after its objects exist. */
  postInit?(): void;
  /** When a mission ends. The plugin's handlers are removed afterwards. */
  missionEnded?(): void;
  /** Last of all, also before a reload. When the game is closing, `sqf` no longer works here. */
  unload?(): void;
}
