import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inspect } from "node:util";
import { engineEvents } from "../catalog/events";
import type { GameEvent } from "../catalog/model";
import { HandleTable } from "../wire/handles";
import { fnc } from "../wire/protocol";
import { describeHandler } from "./handler";
import { Handlers } from "./handlers";
import { lastWordsIn } from "./keeper";
import { Lifecycle, type Place, type Stage } from "./lifecycle";
import { GameLeft, Link, type Listener } from "./link";
import { MANIFEST, type Manifest } from "./manifest";
import type { NativeChannel } from "./native";
import type { Owner } from "./owner";
import type { EndHook, LoadedPlugin } from "./plugin";
import { PluginSet } from "./plugin-set";
import { runAs, type Identity } from "./running";
import type { Services } from "./services";
import { Settings } from "./settings";

/** The game complains of a call that takes a second. */
const LONGEST_HOLD = 900;
/** On top of `unloadLimit`, for the host to say that it has passed. */
const TIME_TO_END = 1000;

const placeOf = (id: unknown, phase: unknown, origin: unknown): Place =>
  ({ id, phase, origin: origin || "newMission" }) as Place;

/** Loads the plugins, and gives them what the game sends. */
export class Host implements Listener, Services, Stage {
  readonly handles = new HandleTable((id) => this.release(id));
  readonly link: Link;
  readonly handlers: Handlers;
  readonly events = new Map<string, GameEvent[]>();
  /** Takes the messages and frames of a debug build. */
  debugger?: { message(message: unknown[]): string | undefined; frame(): void; sessionBegan(): void };
  private readonly lifecycle: Lifecycle;
  private set: PluginSet;
  private sleepers: [Owner, () => void][] = [];
  private released: string[] = [];
  /** Events for a mission that the plugins have yet to begin. */
  private missed: unknown[][] = [];
  private endHold?: () => void;

  constructor(
    private readonly channel: NativeChannel,
    private readonly folder: string,
    restarted: boolean,
  ) {
    this.link = new Link(channel, this.handles, this);
    this.handlers = new Handlers(this.link);
    this.lifecycle = new Lifecycle(this, restarted ? "hostRestart" : undefined);
    this.set = new PluginSet(this, new Settings(dirname(folder)));
  }

  get plugins(): LoadedPlugin[] {
    return this.set.loaded;
  }

  get settings(): Settings {
    return this.set.settings;
  }

  /** The first loading, before the game is called. */
  async load(): Promise<void> {
    this.lifecycle.advance();
    await this.lifecycle.pending;
  }

  loadPlugins(): Promise<void> | undefined {
    const forgetFailed = (): void => this.handlers.forgetWhere(({ owner }) => owner.unloaded);
    this.set = new PluginSet(this, new Settings(dirname(this.folder)));
    this.allowTimeToEnd();
    return this.guarded(() => {
      const manifest = JSON.parse(readFileSync(join(this.folder, MANIFEST), "utf8")) as Manifest;
      this.events.clear();
      for (const event of [...manifest.events, ...engineEvents]) {
        const key = event.name.toLowerCase();
        this.events.set(key, [...(this.events.get(key) ?? []), event]);
      }
      const loading = this.set.load(manifest.plugins.map((file) => join(this.folder, file)));
      forgetFailed();
      return loading?.then(forgetFailed);
    });
  }

  inMission(): boolean {
    return this.lifecycle.inMission;
  }

  nextFrame(owner: Owner): Promise<void> {
    if (this.lifecycle.closing) return Promise.reject(new GameLeft("nextFrame came too late: the game has closed."));
    this.link.wantFrame();
    if ((owner as LoadedPlugin).awaited) this.endHold?.();
    return new Promise((resolve) => this.sleepers.push([owner, resolve]));
  }

  reloadSoon(): void {
    this.lifecycle.wantReload();
    this.link.wantLongFrame();
  }

  private release(id: string): void {
    if (this.released.push(id) > 100) this.link.wantFrame();
  }

  call(message: unknown[]): string | undefined {
    const [operation, first, second, third, fourth] = message;
    if (operation === "s") {
      if (second !== "postInit") this.missed = [];
      this.lifecycle.moveTo(placeOf(first, second, fourth), true);
      if (third === "reload") this.lifecycle.wantReload();
      return void this.resume();
    }
    if (typeof first !== "string" || !Array.isArray(second)) return undefined;
    if (first === "missed") return this.inMission() ? this.repeat(second) : void this.missed.push(second);
    return first.startsWith("debug") ? this.debugger?.message(message) : this.handlers.dispatch(first, second);
  }

  private repeat([event, ...values]: unknown[]): undefined {
    return this.handlers.dispatchMissed(event as string, values);
  }

  get changing(): boolean {
    return this.lifecycle.pending !== undefined && !this.sleepers.some(([owner]) => (owner as LoadedPlugin).awaited);
  }

  async hold(since: number): Promise<boolean> {
    const left = since + Math.min(LONGEST_HOLD, this.settings.loadDeadline / 2) - performance.now();
    const timer = setTimeout(() => this.endHold?.(), left);
    await Promise.race([this.lifecycle.pending, new Promise<void>((resolve) => (this.endHold = resolve))]);
    clearTimeout(timer);
    return !this.lifecycle.pending;
  }

  resume(): void {
    // A reload may be asked for from inside a plugin's handler.
    runAs(undefined, () => this.lifecycle.advance());
  }

  post([operation, first, second]: unknown[]): void {
    if (!Array.isArray(second)) return;
    if (operation === "d") return void this.handlers.dispatch(String(first), second);
    for (const id of first as string[]) this.handles.forget(id);
    for (const key of second as string[]) this.handlers.forget(key);
  }

  frame([, id, phase, origin]: unknown[]): void {
    this.lifecycle.moveTo(placeOf(id, phase, origin), false);
    this.resume();
    this.guarded(() => {
      this.handlers.catchUp();
      if (this.released.length > 0) this.link.run("release", `call ${fnc("release")}`, this.released.splice(0));
      this.debugger?.frame();
    });
    if (this.link.waiting) for (const [owner, wake] of this.sleepers.splice(0)) if (!owner.unloaded) wake();
  }

  abandoned(): void {
    const { last } = this.handlers;
    if (last)
      this.link.log.write(
        "warning",
        `The last to run before the deadline was the ${describeHandler(last)} of plugin ${last.owner.name}.`,
      );
  }

  closed(): void {
    this.link.log.leaveGame();
    this.lifecycle.close();
  }

  /** For what a timer or a promise throws. */
  reportStray(error: unknown, starter?: Identity): void {
    const owner = this.set.find(starter);
    if (owner) owner.report("a timer or promise", error);
    else this.link.log.write("error", inspect(error));
  }

  private guarded<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof GameLeft)) this.reportStray(error);
      return undefined;
    }
  }

  private allowTimeToEnd(): void {
    this.channel.allowToEnd(this.settings.unloadLimit + TIME_TO_END, lastWordsIn(this.folder));
  }

  clearEngine(): void {
    this.handlers.last = undefined;
    if (this.link.waiting) this.guarded(() => this.link.run("clear", `call ${fnc("clear")}`, []));
  }

  missionBegan(): void {
    this.guarded(() => this.handlers.missionBegan());
    this.debugger?.sessionBegan();
  }

  caughtUp(): void {
    for (const event of this.missed.splice(0)) this.repeat(event);
  }

  beforeEnding(hook: EndHook): void {
    if (hook === "missionEnded") this.sleepers = [];
    this.handlers.last = undefined;
    this.allowTimeToEnd();
  }

  missionEnded(isOver: boolean): void {
    // A hook that is waited for must get the frame that it asks for.
    this.sleepers = this.sleepers.filter(([owner]) => (owner as LoadedPlugin).awaited);
    this.handlers.forgetWhere(({ outlivesMission }) => !outlivesMission);
    this.clearEngine();
    if (isOver) this.handles.forgetMission();
  }

  forgetHandlers(): void {
    this.handlers.forgetWhere(() => true);
  }

  exit(): never {
    process.exit(0);
  }
}
