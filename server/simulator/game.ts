import { commands } from "../../runtime/catalog/commands";
import type { Catalog } from "../analysis/catalog";
import { declaredFunctions, type DeclaredFunction } from "../analysis/config/functions";
import { parseConfig } from "../syntax/config/parser";
import type { ConfigClass } from "../syntax/config/tree";
import { simulatedCommands } from "./commands";
import { Extensions } from "./extensions";
import { compile, locationIn, type Origin } from "./language/compiler";
import { Script, withThis, type Run } from "./language/script";
import { Code, copy, fromBytes, Namespace, ScriptError, show, showBare, toBytes, type Value } from "./language/values";
import { VirtualFiles } from "./virtual-files";
import { Events } from "./world/events";
import { HandlerLists } from "./world/handler-lists";
import { World } from "./world/world";

export interface ScriptFault {
  readonly message: string;
  /** The code from the fault on. */
  readonly excerpt: string;
  readonly file?: string;
  readonly line?: number;
}

export interface GameOptions {
  readonly mods: readonly string[];
  readonly mission?: string;
  readonly catalog?: Catalog;
  readonly dedicated?: boolean;
  /** Blocks every extension, as BattlEye does on a client. */
  readonly battlEye?: boolean;
  /** Prints a string as the game's log does: in quotes. */
  readonly quotesInLog?: boolean;
  onLog(line: string): void;
  onError(fault: ScriptFault): void;
  /** Stands for the time that passes before each frame. */
  beforeFrame?(): void;
}

export const FRAME_SECONDS = 1 / 60;
/** What a scheduled script gets of each frame, in place of the engine's 3 ms. */
const INSTRUCTIONS_PER_FRAME = 20_000;
const MISSION_SCRIPTS = ["initServer.sqf", "initPlayerLocal.sqf", "init.sqf"];

/** A stand-in for Arma: it mounts mods, runs their SQF and loads their extensions. It knows nothing of the bridge. */
export class Game {
  readonly commands = simulatedCommands;
  readonly files = new VirtualFiles();
  readonly extensions: Extensions;
  readonly events: Events;
  readonly dedicated: boolean;
  readonly namespaces = {
    mission: new Namespace(),
    local: new Namespace(),
    ui: new Namespace(),
    server: new Namespace(),
    profile: new Namespace(),
    missionProfile: new Namespace(),
    parsing: new Namespace(),
  };
  world: World;
  addonConfigs: ConfigClass[] = [];
  missionConfigs: ConfigClass[] = [];
  frameNumber = 0;
  /** Commands and assignments, for measuring what a script costs. */
  commandsRun = 0;
  /** Functions that every mission has besides the addons'. */
  readonly builtIns = new Map<string, Code>();
  private missionStart = 0;
  private scripts: Script[] = [];
  private readonly running = new Set<Script>();
  private addonFunctions: [DeclaredFunction, Code][] = [];
  private saved?: () => void;
  private loadWanted = false;
  private seed = 1;

  constructor(private readonly options: GameOptions) {
    this.dedicated = Boolean(options.dedicated);
    this.extensions = new Extensions(options.mods, Boolean(options.battlEye));
    this.events = new Events(this, options.catalog);
    this.world = new World(this.events);
    this.files.missionFolder = options.mission;
    for (const mod of options.mods) this.files.mount(mod);
  }

  get time(): number {
    return this.frameNumber * FRAME_SECONDS;
  }

  get missionTime(): number {
    return this.time - this.missionStart;
  }

  /** Repeatable, so that a test gives the same result each time. */
  random(): number {
    this.seed = (this.seed * 48271) % 2147483647;
    return this.seed / 2147483647;
  }

  isCommand(key: string): boolean {
    return commands.has(key);
  }

  log(bytes: string): void {
    this.options.onLog(fromBytes(bytes));
  }

  logValue(value: Value, decimals: number): void {
    this.log(this.options.quotesInLog ? show(value, decimals) : showBare(value, decimals));
  }

  scriptError(message: string, origin: Origin = { text: "" }, at = 0, trace: Value[] = []): void {
    const location = locationIn(origin, at);
    const line = location && this.files.lineOf(location);
    this.options.onError({
      message: fromBytes(message),
      excerpt: fromBytes(origin.text.slice(at, at + 60)),
      file: location?.file,
      line,
    });
    this.events.raise("mission", "ScriptError", [
      message,
      toBytes(location?.file ?? ""),
      line ?? 1,
      at,
      origin.text,
      trace,
    ]);
  }

  compile(source: Origin | string): Code {
    const origin = typeof source === "string" ? this.files.originOf(source) : source;
    return compile(origin, (message, at) => this.scriptError(message, origin, at));
  }

  compileFile(path: string): Code {
    return this.compile(this.files.preprocess(path));
  }

  /** Runs code unscheduled, to its end. */
  call(code: Code, args: Value = []): Value {
    const script = new Script(this, withThis(code, args), "unscheduled");
    script.resume();
    return script.result;
  }

  spawn(run: Run): Script {
    const script = new Script(this, run, "scheduled");
    this.scripts.push(script);
    return script;
  }

  /** One that is running goes on until it next waits. */
  terminate(script: Script): void {
    this.scripts = this.scripts.filter((other) => other !== script);
    if (!this.running.has(script)) script.terminate();
  }

  /** For the engine's own work on scripts, whose faults are logged like any other. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      this.scriptError(error.message);
      return undefined;
    }
  }

  private readConfigs(paths: readonly string[]): ConfigClass[] {
    return paths.flatMap((path) => this.attempt(() => parseConfig(this.files.preprocess(path).text)) ?? []);
  }

  private functionsOf(configs: readonly ConfigClass[]): [DeclaredFunction, Code][] {
    return configs.flatMap(declaredFunctions).flatMap((one): [DeclaredFunction, Code][] => {
      const code = one.path.endsWith(".fsm") ? undefined : this.attempt(() => this.compileFile(one.path));
      return code ? [[one, new Code(code.program, true)]] : [];
    });
  }

  start(): void {
    this.addonConfigs = this.readConfigs(this.files.configs);
    this.addonFunctions = this.functionsOf(this.addonConfigs);
    const { ui } = this.namespaces;
    for (const [{ name }, code] of this.addonFunctions) ui.variables.set(name.toLowerCase(), code);
    for (const [{ runsAt }, code] of this.addonFunctions) {
      if (runsAt.includes("prestart"))
        new Script(this, Object.assign(withThis(code, ["preStart"]), { namespace: ui }), "unscheduled").resume();
    }
  }

  beginMission(): void {
    const { mission } = this.namespaces;
    this.missionConfigs = this.readConfigs(["description.ext"].filter((name) => this.files.exists(name)));
    const functions = [...this.addonFunctions, ...this.functionsOf(this.missionConfigs)];
    for (const [name, code] of this.builtIns) mission.variables.set(name, code);
    for (const [{ name }, code] of functions) mission.variables.set(name.toLowerCase(), code);
    this.missionStart = this.time;
    this.world = new World(this.events);
    for (const [{ runsAt }, code] of functions) if (runsAt.includes("preinit")) this.call(code, ["preInit"]);
    this.world.populate();
    for (const [{ runsAt }, code] of functions)
      if (runsAt.includes("postinit")) this.spawn(withThis(code, ["postInit", false]));
    for (const name of MISSION_SCRIPTS.filter(
      (one) => this.files.exists(one) && !(this.dedicated && one.includes("Player")),
    )) {
      this.attempt(() =>
        this.spawn(withThis(this.compileFile(name), name.includes("Player") ? [this.world.player, false] : [])),
      );
    }
    // Loading is no frame, but scripts run in it, and then those that they spawn.
    this.runScripts();
    this.runScripts();
  }

  endMission(): void {
    if (this.dedicated) this.events.raise("mission", "MPEnded", undefined);
    this.world.end();
    for (const script of this.scripts) this.terminate(script);
    this.events.mission = new HandlerLists("never");
    this.events.music = new HandlerLists();
    this.namespaces.mission.variables.clear();
    this.namespaces.local.variables.clear();
  }

  private runScripts(): void {
    for (const script of [...this.scripts]) {
      if (this.running.has(script)) continue;
      this.running.add(script);
      script.resume(INSTRUCTIONS_PER_FRAME);
      this.running.delete(script);
    }
    this.scripts = this.scripts.filter((script) => !script.isNull);
  }

  frame(): void {
    this.options.beforeFrame?.();
    if (this.loadWanted) this.saved?.();
    this.loadWanted = false;
    this.frameNumber++;
    this.world.step();
    for (const name of this.dedicated ? ["EachFrame"] : ["EachFrame", "Draw3D", "Draw2D"])
      this.events.raise("mission", name, undefined);
    this.runScripts();
  }

  /** Keeps the mission's variables and handlers. Entities stay as they are, and lose their MP handlers on loading. */
  save(): void {
    this.events.raise("mission", "SaveGame", ["save"]);
    const { mission, local } = this.namespaces;
    const snapshot = (entries: [string, Value][]): [string, Value][] => copy(entries, new Map()) as [string, Value][];
    const variables = snapshot(mission.variables.entries());
    const missionHandlers = this.events.mission.copy();
    const objects = [...this.world.entities].filter(({ typeName }) => typeName === "OBJECT" || typeName === "GROUP");
    const objectHandlers = objects.map((object) => object.handlers.copy((event) => !event.startsWith("mp")));
    this.saved = () => {
      mission.variables.clear();
      local.variables.clear();
      for (const [name, value] of snapshot(variables)) mission.variables.set(name, value);
      this.events.mission = missionHandlers.copy();
      for (const entity of this.world.entities)
        entity.handlers = objectHandlers[objects.indexOf(entity)]?.copy() ?? new HandlerLists();
      this.events.raise("mission", "Loaded", ["save"]);
    };
  }

  loadSoon(): void {
    this.loadWanted = true;
  }
}
