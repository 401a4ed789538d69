import { existsSync, readFileSync } from "node:fs";
import { createRequire, SourceMap } from "node:module";
import { basename, dirname } from "node:path";
import { inspect } from "node:util";
import { compileFunction } from "node:vm";
import type { Plugin } from "../api/plugin-types";
import { createApi } from "./api";
import { GameLeft } from "./link";
import type { Log } from "./log";
import type { Owner } from "./owner";
import type { Services } from "./services";

export type Hook = Exclude<keyof Plugin, "name">;

/** One plugin's code, from loading to unloading. */
export class LoadedPlugin implements Owner {
  name: string;
  unloaded = false;
  private definition?: Plugin;
  private readonly timers = new Set<NodeJS.Timeout>();
  private readonly mapText: string | undefined;
  private map?: SourceMap;

  constructor(
    readonly file: string,
    private readonly log: Log,
  ) {
    this.name = basename(file, ".js");
    // Read now, since a rebuild may replace it while this code still runs.
    this.mapText = existsSync(`${file}.map`) ? readFileSync(`${file}.map`, "utf8") : undefined;
  }

  /** Runs the file's top level, and says whether that gave a plugin. */
  load(services: Services): boolean {
    const api = createApi(services, () => this);
    const requireElse = createRequire(this.file);
    const module = { exports: {} as { default?: Plugin } };
    const scope = {
      module,
      exports: module.exports,
      require: (name: string): unknown => (name === "intercept-events" ? api : requireElse(name)),
      __filename: this.file,
      __dirname: dirname(this.file),
      ...this.timerFunctions(),
    };
    try {
      compileFunction(readFileSync(this.file, "utf8"), Object.keys(scope), { filename: this.file })(
        ...Object.values(scope),
      );
      const definition = module.exports.default ?? (module.exports as Plugin);
      if (typeof definition.name !== "string")
        throw new TypeError("Its default export must be definePlugin({ name, ... }).");
      this.definition = definition;
      this.name = definition.name;
    } catch (error) {
      this.report("loading", error);
      this.stop();
    }
    return !this.unloaded;
  }

  /** The usual timers, which also stop when the plugin is unloaded. */
  private timerFunctions(): object {
    const track =
      (start: typeof setTimeout | typeof setInterval) =>
      (callback: (...args: unknown[]) => void, delay?: number, ...args: unknown[]): NodeJS.Timeout => {
        const timer = start(() => {
          if (start === setTimeout) this.timers.delete(timer);
          callback(...args);
        }, delay);
        if (this.unloaded) clearTimeout(timer);
        else this.timers.add(timer);
        return timer;
      };
    const clear = (timer: NodeJS.Timeout): void => {
      this.timers.delete(timer);
      clearTimeout(timer);
    };
    return {
      setTimeout: track(setTimeout),
      setInterval: track(setInterval),
      clearTimeout: clear,
      clearInterval: clear,
    };
  }

  enter<T>(work: () => T): T {
    return work();
  }

  run(hook: Hook): void {
    try {
      const result: unknown = this.definition?.[hook]?.();
      if (result instanceof Promise) result.catch((error: unknown) => this.report(hook, error));
    } catch (error) {
      this.report(hook, error);
    }
  }

  stop(): void {
    this.unloaded = true;
    for (const timer of this.timers) clearTimeout(timer);
    this.timers.clear();
  }

  /** The frames of a stack that are in this plugin, at their places in its sources. */
  framesOf(stack: string): string[] {
    return stack.split("\n").flatMap((frame) => {
      const [, before, line, column, after] = /^(\s+at .*):(\d+):(\d+)(\)?)$/.exec(frame) ?? [];
      if (!before?.endsWith(this.file)) return [];
      if (this.mapText) this.map ??= new SourceMap(JSON.parse(this.mapText));
      const entry = this.map?.findEntry(Number(line) - 1, Number(column) - 1);
      if (!entry || !("originalSource" in entry)) return frame;
      return `${before.slice(0, -this.file.length)}${entry.originalSource}:${entry.originalLine + 1}:${entry.originalColumn + 1}${after}`;
    });
  }

  report(doing: string, error: unknown): void {
    const lines =
      error instanceof Error
        ? [`${error.name}: ${error.message}`, ...this.framesOf(error.stack ?? "")]
        : [inspect(error)];
    this.log.write(
      error instanceof GameLeft ? "warning" : "error",
      `Plugin ${this.name} failed in ${doing}: ${lines.join("\n")}`,
    );
  }
}
