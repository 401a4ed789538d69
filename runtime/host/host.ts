import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { engineEvents } from "../catalog/events";
import type { GameEvent } from "../catalog/model";
import { HandleTable } from "../wire/handles";
import { EXTENSION } from "../wire/protocol";
import { describeHandler, Handlers } from "./handlers";
import { GameLeft, Link, type Listener } from "./link";
import { MANIFEST, type Manifest } from "./manifest";
import type { NativeChannel } from "./native";
import type { Owner } from "./owner";
import { LoadedPlugin, type Hook } from "./plugin";
import type { Services } from "./services";

/** How far the game's mission has come. Every message about it carries this, so one that was missed does no harm. */
type Phase = "ended" | "preInit" | "postInit" | "unloaded";

/** Loads the plugins and takes them through each mission. */
export class Host implements Listener, Services {
  readonly handles = new HandleTable((id) => this.release(id));
  readonly link: Link;
  readonly handlers: Handlers;
  readonly events = new Map<string, GameEvent[]>();
  /** Takes the messages and frames of a debug build. */
  debugger?: { message(message: unknown[]): string | undefined; frame(): void; sessionBegan(): void };
  private plugins: LoadedPlugin[] = [];
  private started = false;
  private mission?: { readonly id: string; postInit: boolean };
  private reloadWanted = false;
  private sleepers: [Owner, () => void][] = [];
  private released: string[] = [];

  constructor(
    channel: NativeChannel,
    private readonly folder: string,
  ) {
    this.link = new Link(channel, this.handles, this);
    this.handlers = new Handlers(this.link);
  }

  /** Gives whether every plugin loaded. */
  load(): boolean {
    const manifest = JSON.parse(readFileSync(join(this.folder, MANIFEST), "utf8")) as Manifest;
    this.events.clear();
    for (const event of [...manifest.events, ...engineEvents]) {
      const key = event.name.toLowerCase();
      this.events.set(key, [...(this.events.get(key) ?? []), event]);
    }
    this.plugins = manifest.plugins
      .map((file) => new LoadedPlugin(join(this.folder, file), this.link.log))
      .filter((plugin) => plugin.load(this));
    this.handlers.forgetWhere(({ owner }) => (owner as LoadedPlugin).unloaded);
    this.started = false;
    return this.plugins.length === manifest.plugins.length;
  }

  inMission(): boolean {
    return this.mission !== undefined;
  }

  nextFrame(owner: Owner): Promise<void> {
    this.link.wantFrame();
    return new Promise((resolve) => this.sleepers.push([owner, resolve]));
  }

  reloadSoon(): void {
    this.reloadWanted = true;
    this.link.wantFrame();
  }

  private release(id: string): void {
    if (this.released.push(id) > 100) this.link.wantFrame();
  }

  call(message: unknown[]): string | undefined {
    const [operation, first, second, third] = message;
    if (operation === "s") {
      this.reloadWanted ||= third === "reload";
      return void this.synchronise(first as string, second as Phase);
    }
    if (typeof first !== "string" || !Array.isArray(second)) return undefined;
    if (first === "missed") return this.handlers.dispatchMissed(second[0] as string, second.slice(1));
    return first.startsWith("debug") ? this.debugger?.message(message) : this.handlers.dispatch(first, second);
  }

  post([operation, first, second]: unknown[]): void {
    if (!Array.isArray(second)) return;
    if (operation === "d") return void this.handlers.dispatch(String(first), second);
    for (const id of first as string[]) this.handles.forget(id);
    for (const key of second as string[]) this.handlers.forget(key);
  }

  frame([, id, phase]: unknown[]): void {
    this.synchronise(id as string, phase as Phase);
    this.guarded(() => {
      this.handlers.catchUp();
      if (this.released.length > 0) this.link.run("release", `call ${EXTENSION}_fnc_release`, this.released.splice(0));
      this.debugger?.frame();
    });
    if (this.link.waiting)
      for (const [owner, wake] of this.sleepers.splice(0)) if (!(owner as LoadedPlugin).unloaded) wake();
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
    this.endMission();
    this.unload();
    this.link.log.flushToConsole();
    process.exit(0);
  }

  /** For what a timer or a promise throws, which only its stack ties to a plugin. */
  reportStray(error: unknown): void {
    const owner =
      error instanceof Error && this.plugins.find((plugin) => plugin.framesOf(error.stack ?? "").length > 0);
    if (owner) owner.report("a timer or promise", error);
    else this.link.log.write("error", inspect(error));
  }

  private guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof GameLeft)) this.reportStray(error);
    }
  }

  private runAll(hook: Hook): void {
    this.handlers.last = undefined;
    for (const plugin of this.plugins) plugin.run(hook);
  }

  /** Brings the plugins to where the game is. */
  private synchronise(id: string, phase: Phase): void {
    const reload = this.reloadWanted;
    this.reloadWanted = false;
    const running = phase === "preInit" || phase === "postInit";
    if (this.mission && (!running || this.mission.id !== id)) {
      this.endMission();
      this.handles.forgetMission();
    }
    if (reload || phase === "unloaded") {
      this.endMission();
      this.unload();
    }
    if (reload) this.guarded(() => this.load());
    if (!running) return;
    if (!this.mission) this.beginMission(id);
    if (phase === "postInit" && this.mission?.postInit === false && this.link.waiting) {
      this.mission.postInit = true;
      this.runAll("postInit");
    }
  }

  private clearEngine(): void {
    if (this.link.waiting) this.guarded(() => this.link.run("clear", `call ${EXTENSION}_fnc_clear`, []));
  }

  private beginMission(id: string): void {
    // A host that crashed may have left handlers in this mission.
    this.clearEngine();
    if (!this.link.waiting) return;
    if (!this.started) this.runAll("preStart");
    this.started = true;
    this.mission = { id, postInit: false };
    this.guarded(() => this.handlers.missionBegan());
    this.debugger?.sessionBegan();
    this.runAll("preInit");
  }

  private endMission(): void {
    if (!this.mission) return;
    this.runAll("missionEnded");
    this.mission = undefined;
    this.sleepers = [];
    this.handlers.forgetWhere(({ outlivesMission }) => !outlivesMission);
    this.clearEngine();
  }

  private unload(): void {
    this.runAll("unload");
    for (const plugin of this.plugins.splice(0)) plugin.stop();
    this.handlers.forgetWhere(() => true);
  }
}
