import { existsSync, readFileSync } from "node:fs";
import { createRequire, SourceMap } from "node:module";
import { dirname } from "node:path";
import { compileFunction } from "node:vm";
import { createApi } from "./api";
import { timerFunctions, workerThreads } from "./belongings";
import type { Log } from "./log";
import { REGISTER, type Registered } from "./manifest";
import { LoadedPlugin, type Surroundings } from "./plugin";
import { runningNow, type Identity } from "./running";
import type { Services } from "./services";
import type { Settings } from "./settings";

/** By the name of the plugin's source. */
const identities = new Map<string, Identity>();

/** One loading of the project's plugins. They are in one file, and so share the modules that they both import. */
export class PluginSet implements Surroundings {
  private readonly plugins = new Map<Identity | undefined, LoadedPlugin>();
  private readonly maps = new Map<string, string | SourceMap | undefined>();
  readonly log: Log;

  constructor(
    private readonly services: Services,
    readonly settings: Settings,
  ) {
    this.log = services.link.log;
  }

  get loaded(): LoadedPlugin[] {
    return [...this.plugins.values()].filter(({ unloaded }) => !unloaded);
  }

  find(identity: Identity | undefined): LoadedPlugin | undefined {
    return this.plugins.get(identity);
  }

  /** A native addon may call back from nowhere, and then the first plugin stands in. */
  private readonly ownerNow = (): LoadedPlugin =>
    this.find(runningNow()) ?? this.loaded[0] ?? [...this.plugins.values()][0]!;

  /** Loads the plugins one after the other. Gives a promise if one of them is async. */
  load(files: readonly string[]): Promise<void> | undefined {
    const waiting = files.flatMap((file) => this.read(file));
    const loadRest = (): Promise<void> | undefined => {
      for (let next; (next = waiting.shift());) {
        const [source, evaluate] = next;
        const identity = identities.get(source) ?? identities.set(source, { name: source }).get(source)!;
        const plugin = new LoadedPlugin(identity, this);
        this.plugins.set(identity, plugin);
        const loading = plugin.load(evaluate);
        if (loading) return loading.then(loadRest);
      }
      return undefined;
    };
    return loadRest();
  }

  /** Not through Node's own loader, which would keep every version for ever. */
  private read(file: string): Registered[] {
    // Read now, since a rebuild may replace it while this code still runs.
    this.maps.set(file, existsSync(`${file}.map`) ? readFileSync(`${file}.map`, "utf8") : undefined);
    const threads = workerThreads(this.ownerNow);
    const own = new Map([
      ["intercept-events", createApi(this.services, this.ownerNow)],
      ["worker_threads", threads],
      ["node:worker_threads", threads],
    ]);
    const requireElse = createRequire(file);
    const registered: Registered[] = [];
    const scope = {
      [REGISTER]: (...plugin: Registered) => registered.push(plugin),
      require: Object.assign((name: string): unknown => own.get(name) ?? requireElse(name), requireElse),
      __filename: file,
      __dirname: dirname(file),
      ...timerFunctions(this.ownerNow),
    };
    compileFunction(readFileSync(file, "utf8"), Object.keys(scope), { filename: file })(...Object.values(scope));
    return registered;
  }

  readonly framesOf = (stack: string): string[] =>
    stack.split("\n").flatMap((frame) => {
      const [, before = "", line, column, after] = /^(\s+at .*):(\d+):(\d+)(\)?)$/.exec(frame) ?? [];
      const file = [...this.maps.keys()].find((one) => before.endsWith(one));
      if (!file) return /[\\/]plugins[\\/]node_modules[\\/]/.test(before) ? frame : [];
      let map = this.maps.get(file);
      if (typeof map === "string") this.maps.set(file, (map = new SourceMap(JSON.parse(map))));
      if (!map) return frame;
      const entry = map.findEntry(Number(line) - 1, Number(column) - 1);
      // What the bundler adds has no source of the user's.
      if (!("originalSource" in entry) || /(^|\/)generated:/.test(entry.originalSource)) return [];
      return `${before.slice(0, -file.length)}${entry.originalSource}:${entry.originalLine + 1}:${entry.originalColumn + 1}${after}`;
    });
}
