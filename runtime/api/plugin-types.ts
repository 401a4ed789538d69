import type { Untyped } from "./types";

/** Why `preStart`, `preInit` or `postInit` runs. */
export type StartReason = "newMission" | "editor" | "loadedSave" | "reload" | "hostRestart";

/** Why `missionEnded` or `unload` runs. `"unload"` is a call of `intercept_events_fnc_unload`. */
export type EndReason = "missionEnd" | "loadedSave" | "reload" | "unload" | "gameExit";

/** An `AbortSignal`. Where neither Node's nor the DOM's types are present, its main members stand in for it. */
export type HookSignal = typeof globalThis extends { AbortSignal: { prototype: infer Signal } }
  ? Signal
  : {
      readonly aborted: boolean;
      readonly reason: Untyped;
      throwIfAborted(): void;
      addEventListener(type: "abort", listener: () => void, options?: { readonly once?: boolean }): void;
      removeEventListener(type: "abort", listener: () => void): void;
    };

export interface HookContext<Reason = StartReason | EndReason> {
  readonly reason: Reason;
  /**
   * In `preInit` and `postInit` it aborts just before `missionEnded`, and in `preStart` just before `unload`.
   * In those two it aborts when the host stops waiting for them, at `unloadLimit`.
   */
  readonly signal: HookSignal;
  /** The lines `<plugin name>.<key>=value` of intercept_events.cfg, by key. A reload reads them again. */
  readonly settings: { readonly [key: string]: string | undefined };
  /** A folder for this plugin's files, which a rebuild leaves alone. It is made when this is first read. */
  readonly dataDir: string;
  /** The same object in every hook, also after a reload. After a crash of the host it is empty again. */
  readonly state: Record<string, Untyped>;
}

/** It may take its context or not. The second form is for code that calls a hook by itself. */
export interface PluginHook<Reason> {
  (context: HookContext<Reason>): unknown;
  (...none: never[]): void;
}

/** Every plugin's `preStart` runs before any `preInit`, and every `preInit` before any `postInit`. */
export interface Plugin {
  readonly name: string;
  /** Once, before the first mission that the plugin sees. */
  preStart?: PluginHook<StartReason>;
  /** In each mission, before its objects exist. */
  preInit?: PluginHook<StartReason>;
  /** In each mission, after its objects exist. */
  postInit?: PluginHook<StartReason>;
  /**
   * When a mission ends. The plugin's handlers are removed when it returns or first awaits.
   * If it is async, the next hook waits for it, up to `unloadLimit`.
   */
  missionEnded?: PluginHook<EndReason>;
  /**
   * Last of all, also before a reload. When the game is closing, `sqf` no longer works here.
   * If it is async, the new instance or the host's end waits for it, up to `unloadLimit`.
   */
  unload?: PluginHook<EndReason>;
}
