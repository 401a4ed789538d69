import type { EndReason, StartReason } from "../api/plugin-types";
import type { Link } from "./link";
import type { EndHook, LoadedPlugin, StartHook } from "./plugin";

/** Where the game is. Every message about it carries all of this, so one that was missed does no harm. */
export interface Place {
  readonly id: string;
  readonly phase: "ended" | "preInit" | "postInit" | "unloaded";
  readonly origin: StartReason;
}

/** The host's own part in each step. */
export interface Stage {
  readonly link: Link;
  readonly plugins: readonly LoadedPlugin[];
  loadPlugins(): Promise<void> | undefined;
  clearEngine(): void;
  missionBegan(): void;
  /** Every `preInit`, or every `postInit`, that was due has run. */
  caughtUp(): void;
  beforeEnding(hook: EndHook): void;
  missionEnded(isOver: boolean): void;
  forgetHandlers(): void;
  exit(): never;
}

/** Brings the plugins to where the game is, one step at a time. No step starts before the last is over. */
export class Lifecycle {
  /** The step that is not over. It never rejects. */
  pending?: Promise<void>;
  closing = false;
  private place: Place = { id: "", phase: "ended", origin: "newMission" };
  private mission?: { readonly id: string; readonly reason: StartReason; postInit: boolean };
  private started = false;
  private loadWanted = true;
  private unloadWanted?: EndReason;
  private advancing = false;
  private movedMeanwhile = false;

  constructor(
    private readonly stage: Stage,
    /** Why the plugins begin in the middle of a mission, if they do. */
    private interruption?: StartReason,
  ) {}

  get inMission(): boolean {
    return this.mission !== undefined;
  }

  /** `announced` tells a step that the game takes now from one that a frame only recalls. */
  moveTo(place: Place, announced: boolean): void {
    this.place = place;
    if (announced && place.phase === "preInit") this.interruption = undefined;
    if (place.phase !== "unloaded") return;
    this.unloadWanted ??= "unload";
    if (announced) this.loadWanted = false;
  }

  wantReload(): void {
    this.unloadWanted = this.interruption = "reload";
    this.loadWanted = true;
  }

  close(): void {
    this.closing = true;
    this.advance();
  }

  advance(): void {
    // A hook's own SQF may ask for a reload.
    if (this.advancing) return void (this.movedMeanwhile = true);
    this.advancing = true;
    try {
      do {
        this.movedMeanwhile = false;
        this.windDown();
        if (!this.pending) this.startUp();
      } while (this.movedMeanwhile && this.stage.link.waiting);
    } finally {
      this.advancing = false;
    }
  }

  private get running(): boolean {
    return this.place.phase === "preInit" || this.place.phase === "postInit";
  }

  private windDown(): void {
    const { stage, mission, place } = this;
    const leaving = this.closing ? "gameExit" : this.unloadWanted;
    const isOver = !this.running || mission?.id !== place.id;
    if (!this.pending && mission && (leaving || isOver)) {
      const replaced = this.running && place.origin === "loadedSave";
      const hooks = this.end("missionEnded", leaving ?? (replaced ? "loadedSave" : "missionEnd"));
      this.mission = undefined;
      stage.missionEnded(isOver);
      this.await(hooks);
    }
    if (this.pending || !leaving) return;
    this.unloadWanted = undefined;
    const { plugins } = stage;
    const hooks = this.end("unload", leaving);
    // A call that came after the last save would be lost.
    stage.forgetHandlers();
    const stop = (): void => {
      for (const plugin of plugins) plugin.stop();
      stage.forgetHandlers();
    };
    if (hooks) this.await(hooks.then(stop));
    else stop();
  }

  private startUp(): void {
    const { stage } = this;
    if (this.closing) stage.exit();
    if (this.loadWanted && !this.unloadWanted) {
      this.loadWanted = this.started = false;
      this.await(stage.loadPlugins());
    }
    if (this.pending || !this.running) return;
    if (!this.mission) this.beginMission();
    if (this.place.phase === "postInit" && this.mission?.postInit === false && stage.link.waiting) {
      this.mission.postInit = true;
      this.start("postInit", this.mission.reason);
    }
    if (this.mission) stage.caughtUp();
  }

  private beginMission(): void {
    const { stage, place } = this;
    // A host that crashed may have left handlers in this mission.
    stage.clearEngine();
    if (!stage.link.waiting) return;
    const reason = this.interruption ?? place.origin;
    this.interruption = undefined;
    if (!this.started) this.start("preStart", reason);
    this.started = true;
    this.mission = { id: place.id, reason, postInit: false };
    stage.missionBegan();
    this.start("preInit", reason);
  }

  private start(hook: StartHook, reason: StartReason): void {
    for (const plugin of this.stage.plugins) plugin.start(hook, reason);
  }

  private end(hook: EndHook, reason: EndReason): Promise<unknown> | undefined {
    this.stage.beforeEnding(hook);
    const unfinished = this.stage.plugins.flatMap((plugin) => plugin.end(hook, reason) ?? []);
    return unfinished.length > 0 ? Promise.all(unfinished) : undefined;
  }

  private await(step: Promise<unknown> | undefined): void {
    this.pending = step?.then(() => {
      this.pending = undefined;
      if (this.closing) this.advance();
      else this.stage.link.wantLongFrame();
    });
  }
}
