import { setMaxListeners } from "node:events";
import { inspect } from "node:util";
import type { EndReason, HookContext, Plugin, StartReason } from "../api/plugin-types";
import { GameLeft } from "./link";
import type { Log } from "./log";
import type { Owner } from "./owner";
import { rename, runAs, type Identity } from "./running";
import type { Settings } from "./settings";

export type StartHook = "preStart" | "preInit" | "postInit";
export type EndHook = "missionEnded" | "unload";

/** What the plugins that were loaded together have in common. */
export interface Surroundings {
  readonly log: Log;
  readonly settings: Settings;
  /** The frames of a stack that are in the plugins' code, at their places in its sources. */
  framesOf(stack: string): string[];
}

/** By the plugin's name. */
const states = new Map<string, HookContext["state"]>();

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === "function";

function newController(): AbortController {
  const controller = new AbortController();
  // Every handler of a mission may listen to the one signal.
  setMaxListeners(0, controller.signal);
  return controller;
}

/** One plugin's code, from loading to unloading. */
export class LoadedPlugin implements Owner {
  unloaded = false;
  /** Whether the host is waiting for it. */
  awaited = false;
  /** What ends each of its timers and workers. */
  readonly belongings = new Map<object, () => void>();
  private definition?: Plugin;
  private readonly life = newController();
  private mission = newController();

  constructor(
    readonly identity: Identity,
    private readonly surroundings: Surroundings,
  ) {}

  get name(): string {
    return this.identity.name;
  }

  /** Runs its top level. Gives a promise if that is async. One that fails is `unloaded` afterwards. */
  load(evaluate: () => unknown): Promise<void> | undefined {
    const fail = (error: unknown): void => {
      this.report("loading", error);
      this.stop();
    };
    try {
      const exports = this.enter(evaluate);
      if (!(exports instanceof Promise)) return void this.define(exports);
      const { hangLimit } = this.surroundings.settings;
      return this.within(hangLimit, exports.then((late) => this.define(late)).catch(fail), () =>
        fail(new Error(`Its top-level await was not over within hangLimit, ${hangLimit} ms.`)),
      );
    } catch (error) {
      return void fail(error);
    }
  }

  private define(exports: unknown): void {
    const definition = (exports as { default?: Plugin }).default ?? (exports as Plugin);
    if (typeof definition.name !== "string")
      throw new TypeError("Its default export must be definePlugin({ name, ... }).");
    this.definition = definition;
    rename(this.identity, definition.name);
  }

  private async within(limit: number, work: Promise<unknown>, onLate: () => void): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    this.awaited = true;
    await Promise.race([work, new Promise((resolve) => (timer = setTimeout(() => resolve(onLate()), limit)))]);
    this.awaited = false;
    clearTimeout(timer);
  }

  enter<T>(work: () => T): T {
    return runAs(this.identity, work);
  }

  start(hook: StartHook, reason: StartReason): void {
    void this.run(hook, reason, (hook === "preStart" ? this.life : this.mission).signal);
  }

  /** Gives a promise if the hook is async. It never rejects, and is over by the limit. */
  end(hook: EndHook, reason: EndReason): Promise<void> | undefined {
    const { log, settings } = this.surroundings;
    this.enter(() => (hook === "unload" ? this.life : this.mission).abort());
    this.mission = newController();
    // A save that is given an aborted signal would write nothing, so these hooks get one of their own.
    const patience = newController();
    const work = this.run(hook, reason, patience.signal);
    if (!work) return undefined;
    return this.within(settings.unloadLimit, work, () => {
      log.write(
        "warning",
        `Plugin ${this.name} did not finish ${hook} within unloadLimit, ${settings.unloadLimit} ms, and is no longer waited for.`,
      );
      this.enter(() => patience.abort());
    });
  }

  private run(hook: StartHook | EndHook, reason: HookContext["reason"], signal: AbortSignal): Promise<unknown> | void {
    const { definition, name } = this;
    const { settings } = this.surroundings;
    if (!definition?.[hook]) return;
    const context: HookContext = {
      reason,
      signal,
      settings: settings.ofPlugin(name),
      get dataDir(): string {
        return settings.makeDataFolder(name);
      },
      state: states.get(name) ?? states.set(name, {}).get(name)!,
    };
    try {
      const result = this.enter(() =>
        (definition[hook] as (context: HookContext) => unknown).call(definition, context),
      );
      if (isPromise(result)) return Promise.resolve(result).catch((error: unknown) => this.report(hook, error));
    } catch (error) {
      this.report(hook, error);
    }
  }

  stop(): void {
    this.unloaded = true;
    for (const end of this.belongings.values()) end();
    this.belongings.clear();
  }

  framesOf(error: unknown): string[] {
    return error instanceof Error ? this.surroundings.framesOf(error.stack ?? "") : [];
  }

  report(doing: string, error: unknown): void {
    const { log, framesOf } = this.surroundings;
    const lines =
      error instanceof Error ? [`${error.name}: ${error.message}`, ...framesOf(error.stack ?? "")] : [inspect(error)];
    log.write(
      error instanceof GameLeft ? "warning" : "error",
      `Plugin ${this.name} failed in ${doing}: ${lines.join("\n")}`,
    );
  }
}
