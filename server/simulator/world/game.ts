import { commands } from "../../../runtime/catalog/commands";
import type { Catalog } from "../../analysis/catalog";
import type { Location } from "../../text/location";
import { builtIn, locationIn, type Code, type Origin } from "../language/code";
import { compile } from "../language/compiler";
import { withThis, type Run } from "../language/flow";
import type { Fault, Form, Implementation } from "../language/machine";
import { Script } from "../language/script";
import { fromBytes, Namespace, ScriptError, show, showBare, toBytes, type Value } from "../language/values";
import type { Calls } from "./calls";
import { Configs } from "./config/configs";
import { Dispatcher, type SimulatedCommands } from "./dispatcher";
import { Events } from "./events";
import { Extensions } from "./extensions";
import { Stringtables } from "./files/stringtables";
import { VirtualFiles } from "./files/virtual-files";
import { describePlace } from "./files/places";
import { Gaps, STUB_ADVICE } from "./gaps";
import { Scheduler } from "./scheduler";
import type { Role, Surroundings } from "./surroundings";
import { World } from "./world";

export interface ScriptFault {
  readonly message: string;
  /** The code from the fault on. */
  readonly excerpt: string;
  readonly file?: string;
  readonly line?: number;
}

export interface GameOptions {
  /** Folders of built mods, or of their sources. */
  readonly mods: readonly string[];
  readonly mission?: string;
  readonly catalog?: Catalog;
  /** Short for the role of that name. */
  readonly dedicated?: boolean;
  readonly role?: Role;
  /** Gives neutral values for what only the game has, where that would otherwise end the script. */
  readonly stubMissing?: boolean;
  readonly calls?: Calls;
  /** Blocks every extension, as BattlEye does on a client. */
  readonly battlEye?: boolean;
  /** Prints a string as the game's log does: in quotes. */
  readonly quotesInLog?: boolean;
  onLog(line: string): void;
  /** The simulator's own remarks, which the game would not make. */
  onWarning(line: string): void;
  onError(fault: ScriptFault): void;
  /** Whether this code, running in these scopes, is held to more than the game holds it to. */
  isUnderTest?(source: string, trace: readonly Value[]): boolean;
  /** Stands for the time that passes before each frame. */
  beforeFrame?(): void;
}

export const FRAME_SECONDS = 1 / 60;
/** Where `diag_log` stops, in bytes. */
const LONGEST_LOG_LINE = 1044;

const isGameFunction = (name: string): boolean => /^bi[sn]_fnc_/i.test(name);

/** A stand-in for Arma: it mounts mods, runs their SQF and loads their extensions. It knows nothing of the bridge. */
export class Game implements Surroundings {
  readonly gaps: Gaps;
  readonly calls?: Calls;
  readonly dispatcher: Dispatcher;
  readonly files: VirtualFiles;
  readonly configs = new Configs();
  readonly stringtables = new Stringtables();
  readonly scheduler = new Scheduler();
  readonly extensions: Extensions;
  readonly events: Events;
  readonly namespaces = {
    mission: new Namespace(),
    local: new Namespace(),
    ui: new Namespace(),
    server: new Namespace(),
    profile: new Namespace(),
    missionProfile: new Namespace(),
    parsing: new Namespace(),
  };
  /** By lower-case name: functions that every mission has, in place of any that an addon gives that name. */
  readonly builtIns = new Map<string, Code>();
  /** What the engine does between two frames, such as loading a save. */
  readonly beforeNextFrame: (() => void)[] = [];
  role: Role;
  world: World;
  /** As at a briefing: scripts run, but the mission's time stands and no frame event is raised. */
  paused = false;
  frameNumber = 0;
  missionStart = 0;
  commandsRun = 0;
  running?: { lastGap?: string };
  private readonly parts = new Map<unknown, unknown>();
  private seed = 1;

  constructor(
    readonly options: GameOptions,
    simulated: SimulatedCommands,
  ) {
    this.role = options.role ?? (options.dedicated ? "dedicated" : "single");
    this.calls = options.calls;
    this.gaps = new Gaps(Boolean(options.stubMissing), options.onWarning, (name) => {
      if (this.running) this.running.lastGap = name;
    });
    this.dispatcher = new Dispatcher(simulated, this.gaps, this.calls);
    this.files = new VirtualFiles(this.gaps);
    this.extensions = new Extensions(options.mods, Boolean(options.battlEye));
    this.events = new Events(this, options.catalog);
    this.world = new World(this);
    this.files.missionFolder = options.mission;
    for (const mod of options.mods) this.files.mount(mod);
  }

  get isServer(): boolean {
    return this.role !== "client" && this.role !== "headless";
  }

  get hasInterface(): boolean {
    return this.role !== "dedicated" && this.role !== "headless";
  }

  get isMultiplayer(): boolean {
    return this.role !== "single";
  }

  get time(): number {
    return this.frameNumber * FRAME_SECONDS;
  }

  get missionTime(): number {
    return this.time - this.missionStart;
  }

  /** State that outlives a mission. It is made when first asked for, so the game need not know its kinds. */
  part<T>(kind: new (game: Game) => T): T {
    if (!this.parts.has(kind)) this.parts.set(kind, new kind(this));
    return this.parts.get(kind) as T;
  }

  /** Repeatable, so that a test gives the same result each time. */
  random(): number {
    this.seed = (this.seed * 48271) % 2147483647;
    return this.seed / 2147483647;
  }

  command(form: Form, key: string, name: string): Implementation {
    return this.dispatcher.find(form, key, name);
  }

  isCommand(key: string): boolean {
    return commands.has(key);
  }

  standIn(name: string): Code | undefined {
    if (!isGameFunction(name) || this.configs.complete) return undefined;
    const nothing = builtIn(() => undefined);
    return this.gaps.lack("function", name, `Only the game has the function ${name}`, nothing);
  }

  /** For a script that only looks whether a variable is defined, and finds none: it may be a function of the game's. */
  absentFunction(name: string): Code | undefined {
    // The library's other variables have a second underscore.
    if (!/^bis_fnc_(?!init$)[a-z\d]+$/i.test(name) || this.configs.complete) return undefined;
    if (this.gaps.stubMissing) return builtIn(() => void this.standIn(name));
    this.gaps.assume(name, `${name} reads as undefined, since only the game has it`);
    return undefined;
  }

  lineOf(location: Location): number {
    return this.files.lineOf(location);
  }

  log(bytes: string): void {
    this.options.onLog(fromBytes(bytes));
  }

  logValue(value: Value, decimals: number): void {
    const line = this.options.quotesInLog ? show(value, decimals) : showBare(value, decimals);
    this.log(line.slice(0, LONGEST_LOG_LINE));
  }

  report({ message, origin = { text: "" }, at = 0, trace = [], repeated, unseen, lastGap }: Fault): void {
    const location = locationIn(origin, at);
    const line = location && this.lineOf(location);
    const excerpt = fromBytes(origin.text.slice(at, at + 60));
    const cause =
      lastGap && !unseen && !message.endsWith(STUB_ADVICE)
        ? `. Before this, the script had to do without ${lastGap}`
        : "";
    const fault = { message: fromBytes(message + cause), excerpt, file: location?.file, line };
    // Mods lean on what the game lets pass, so in them that is no error.
    if (unseen && !this.options.isUnderTest?.(origin.text, trace))
      this.gaps.warn(`${location ? `${describePlace(location.file, line)}: ` : ""}${fault.message}.`);
    else if (!repeated) this.options.onError(fault);
    if (unseen) return;
    const file = toBytes(location?.file ?? "");
    this.events.raise("mission", "ScriptError", [message, file, line ?? 1, at, origin.text, trace]);
  }

  compile(source: Origin | string): Code {
    const origin = typeof source === "string" ? this.files.originOf(source) : source;
    return compile(origin, (message, at) => this.report({ message, origin, at }));
  }

  compileFile(path: string): Code {
    return this.compile(this.files.preprocess(path));
  }

  run(run: Run): Value {
    const script = new Script(this, run, "unscheduled");
    script.resume();
    return script.result;
  }

  call(code: Code, args: Value = []): Value {
    return this.run(withThis(code, args));
  }

  spawn(run: Run): Script<Game> {
    const script = new Script<Game>(this, run, "scheduled");
    this.scheduler.add(script);
    return script;
  }

  /** For the engine's own work on scripts, whose faults are logged like any other. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      this.report({ message: error.message });
      return undefined;
    }
  }

  frame(): void {
    this.options.beforeFrame?.();
    for (const work of this.beforeNextFrame.splice(0)) work();
    this.frameNumber++;
    this.world.step();
    if (this.paused) this.missionStart = this.time;
    else
      for (const name of this.hasInterface ? ["EachFrame", "Draw3D", "Draw2D"] : ["EachFrame"])
        this.events.raise("mission", name, undefined);
    this.scheduler.run();
  }
}
