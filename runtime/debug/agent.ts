import type { Handler } from "../host/handler";
import type { Host } from "../host/host";
import { EXTENSION } from "../wire/protocol";
import { Bodies } from "./bodies";
import { asksForStop, eventAmong, watchedAt } from "./conditions";
import { Evaluator, LONGEST_RESULT } from "./evaluator";
import type { GameAccess } from "./game-access";
import type { Halt } from "./halt";
import { Hits } from "./hits";
import { Live } from "./live";
import type { ProbeTable } from "./probe-table";
import { DEBUG, type Notice, type Wishes, type Shown, type Step } from "./protocol";
import { show, type Sketched } from "./show";
import { framesOf, type Scope, type StackFrame } from "./stack";
import { STEPPED_IS_OVER, Stepping } from "./stepping";

export interface Line {
  notify(notice: Notice): void;
  /** Handles the adapter's requests, blocking for more until this holds. */
  holdUntil(done: () => boolean): void;
}

type Settings = Wishes;

const NO_SETTINGS: Settings = { breakpoints: [], events: [], stopOnError: false };

/** The debugger's side in the host: it decides where the game stops, and holds it there. */
export class Agent implements GameAccess {
  readonly onStart: (() => void)[] = [];
  readonly onMessage = new Map<string, (values: unknown[]) => void>();
  readonly live: Live;
  readonly evaluator: Evaluator;
  /** The innermost. */
  halt?: Halt;
  private settings = NO_SETTINGS;
  private attached = false;
  private needsArming = false;
  private pauseWanted = false;
  /** Nothing stops during a stop or the debugger's own work, unless the user has asked for that work. */
  private mayStop = true;
  private stops = 0;
  private stepping?: Stepping;
  private readonly hits = new Hits();
  private readonly bodies: Bodies;
  private jobs: (() => void)[] = [];

  constructor(
    readonly host: Host,
    readonly probes: ProbeTable,
    private readonly line: Line,
  ) {
    this.bodies = new Bodies(probes);
    this.evaluator = new Evaluator(host.link);
    this.live = new Live(this);
    host.debugger = {
      message: ([, kind, values]) => void this.fromGame(kind as string, values as unknown[]),
      frame: () => this.frame(),
      // The editor runs no preInit, and neither does a save that was made without the debugger.
      sessionBegan: () =>
        this.whenWaiting(() => {
          this.evaluator.hearsErrors = true;
          if (this.run(`call ${DEBUG}listen`, [])) this.start();
        }),
    };
    host.handlers.observer = (handler, args, invoke) => this.observe(handler, args, invoke);
  }

  configure(settings: Settings, attached = true): void {
    this.settings = settings;
    this.hits.keepOnly(settings.breakpoints);
    this.attached = attached;
    this.host.link.log.divert = attached ? (level, text) => this.notify({ kind: "output", level, text }) : undefined;
    this.needsArming = true;
    this.announce();
  }

  detach(): void {
    this.pauseWanted = false;
    this.stepping = undefined;
    this.configure(NO_SETTINGS, false);
  }

  /** Also called when the game connects. */
  announce(): void {
    this.host.link.setPatience(this.attached);
    this.host.link.wantFrame();
  }

  resume(step: Step): void {
    if (this.halt) this.halt.resumedWith = step;
  }

  pause(): void {
    this.pauseWanted = true;
    this.host.link.wantFrame();
  }

  whenWaiting(job: () => void): void {
    if (this.host.link.waiting) return job();
    this.jobs.push(job);
    this.host.link.wantFrame();
  }

  notify(notice: Notice): void {
    this.line.notify(notice);
  }

  private allowingStops<T>(mayStop: boolean, work: () => T): T {
    const outer = this.mayStop;
    this.mayStop = mayStop;
    try {
      return work();
    } finally {
      this.mayStop = outer;
    }
  }

  run(source: string, values: readonly unknown[]): unknown {
    return this.allowingStops(false, () => this.host.link.run("This", source, values));
  }

  /** For a watch or a condition, which never stops. */
  quietly<T>(work: () => T): T {
    return this.allowingStops(false, () => this.evaluator.attempt(work));
  }

  withBreakpoints<T>(work: () => T): T {
    const { halt, stops } = this;
    const tell = (text: string): void => this.notify({ kind: "output", level: "error", text });
    if (this.needsArming) this.arm();
    try {
      return this.allowingStops(true, () => this.evaluator.attempt(work, tell));
    } finally {
      if (this.stops !== stops) this.endStep();
      // The outer stop is shown again after the answer, which the caller is about to give.
      if (this.stops !== stops && halt) halt.isToBeShown = true;
    }
  }

  forUser(action: () => unknown): Shown {
    const result = this.withBreakpoints(action);
    return show(this.run(`[_this, ${LONGEST_RESULT}] call ${DEBUG}show select 0`, [result]) as Sketched);
  }

  private endStep(): void {
    this.stepping = undefined;
    if (this.host.link.waiting) this.arm();
  }

  private arm(): void {
    this.needsArming = false;
    const { events, breakpoints } = this.settings;
    const entries = events.length > 0 ? this.probes.all().filter((one) => watchedAt(one, events).length > 0) : [];
    const ids = [...breakpoints.map(({ probe }) => probe), ...entries.map(({ id }) => id)];
    this.run(`call ${DEBUG}arm`, [ids, this.stepping?.places ?? false]);
  }

  private start(): void {
    this.evaluator.hearsErrors = true;
    this.endStep();
    for (const job of this.onStart) job();
  }

  private runJobs(): void {
    for (let job; (job = this.jobs.shift());) job();
  }

  private frame(): void {
    if (this.stepping && this.run(STEPPED_IS_OVER, [])) this.endStep();
    if (this.stepping) this.host.link.wantFrame();
    if (this.needsArming) this.arm();
    this.runJobs();
    if (this.pauseWanted) this.stop({ reason: "pause", description: "Between frames", frames: [] });
  }

  private fromGame(kind: string, values: unknown[]): void {
    if (this.onMessage.has(kind)) return this.onMessage.get(kind)!(values);
    try {
      if (kind === "debug-start") this.start();
      else if (kind === "debug-arm") this.arm();
      else if (kind === "debug-error") this.scriptError(...(values as [string, string, number, string]));
      else if (kind === "debug-probe" && this.mayStop) this.reached(...(values as [number, number, boolean]));
    } catch (error) {
      this.notify({ kind: "output", level: "warning", text: (error as Error).message });
    }
  }

  private stack(): { scopes: Scope[]; frames: StackFrame[] } {
    const scopes = this.run(`call ${DEBUG}scopes`, []) as Scope[];
    return { scopes, frames: framesOf(scopes, this.probes, this.bodies) };
  }

  private scriptError(message: string, file: string, line: number, excerpt: string): void {
    const { isAtWork } = this.evaluator;
    const stops = this.settings.stopOnError && this.mayStop;
    if (!stops && !isAtWork) return;
    const { scopes, frames } = this.stack();
    const place = this.probes.get(frames.find(({ probe }) => probe !== undefined)?.probe ?? -1);
    const isInRequest = scopes.some(([, , locals]) => locals.some((name) => name.startsWith("_ie_running")));
    this.evaluator.hear({ message, excerpt, place, isElsewhere: scopes.length > 0 && !isInRequest });
    // A fault in the typed text itself is the console's answer.
    if (!stops || (isAtWork && !place)) return;
    const known = frames.length > 0 || !file ? frames : [{ start: 0, end: 0, line, locals: [] }];
    this.stop({ reason: "exception", description: message, file, frames: known });
  }

  private reached(id: number, scopes: number, isStepped: boolean): void {
    const probe = this.probes.get(id);
    if (!probe || !this.attached) return;
    const evaluate = (code: string): Sketched =>
      this.quietly(() => this.evaluator.evaluate(code, { scopes, inItsNamespace: true }, { keeps: false }));
    const here = this.settings.breakpoints.filter((one) => one.probe === id);
    const hit = here.filter((one) => asksForStop(one, this.hits, evaluate, (said) => this.notify(said))).length > 0;
    const watched = watchedAt(probe, this.settings.events);
    if (!hit && !isStepped && watched.length === 0) return;
    const { frames } = this.stack();
    const name = eventAmong(watched, probe, frames);
    if (!hit && !name && !(isStepped && this.stepping?.endsAt(frames))) return;
    const event = name === undefined ? undefined : { name, params: probe.events![name]! };
    this.stop({ reason: hit ? "breakpoint" : event ? "event" : "step", description: name, frames, event });
  }

  private observe(handler: Handler, args: unknown[], invoke: () => unknown): unknown {
    const event = handler.placement?.event;
    if (event && this.mayStop && this.settings.events.includes(event.name.toLowerCase())) {
      const params = event.shape === "nested" ? ["parts"] : event.params.map(({ name }) => name);
      const description = `${event.name} in plugin ${handler.owner.name}`;
      this.stop({ reason: "event", description, frames: [], event: { name: event.name, params }, args });
    }
    return this.live.timed(handler, invoke);
  }

  /** Holds this thread, and so the game, until the user goes on. */
  private stop(halt: Halt): void {
    const outer = this.halt;
    const { reason, description, file, frames, event } = halt;
    const isOver = (): boolean => halt.resumedWith !== undefined || !this.attached;
    const showAndWait = (): boolean => {
      // What has waited for a frame would otherwise wait until the user goes on.
      if (this.host.link.waiting) this.runJobs();
      if (halt.isToBeShown && !isOver())
        this.notify({ kind: "stopped", stop: { reason, description, file, frames, event, isNested: Boolean(outer) } });
      halt.isToBeShown = false;
      return isOver();
    };
    this.halt = Object.assign(halt, { isToBeShown: true });
    this.pauseWanted = false;
    this.stepping = undefined;
    this.stops++;
    this.needsArming = true;
    // So that the pause is not added to the time of the handler that it is in.
    this.live.requests.fetchCounts();
    this.allowingStops(false, () => this.line.holdUntil(showAndWait));
    this.halt = outer;
    const { resumedWith: step = "continue" } = halt;
    const hasStatement = reason !== "exception" && frames.length > 0;
    if (step !== "continue" && hasStatement) this.stepping = new Stepping(step, frames, this.probes, this.bodies);
    // Where there is no statement to step from, a step is one frame.
    else if (step !== "continue" && !outer) this.pause();
    this.needsArming = true;
    this.host.link.wantFrame();
    if (!this.host.link.waiting) return;
    this.arm();
    if (!outer) this.run(`uiNamespace setVariable ["${EXTENSION}_held", nil]`, []);
  }
}
