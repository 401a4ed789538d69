import type { Handler } from "../host/handlers";
import type { Host } from "../host/host";
import type { GameHandle } from "../wire/handles";
import type { GameAccess } from "./game-access";
import { Hits } from "./hits";
import { Live } from "./live";
import type { Probe, ProbeTable } from "./probe-table";
import type { Breakpoint, Notice, Requests, Shown, Step, Stop } from "./protocol";
import { handlesIn, show } from "./show";

type Trace = [name: string, line: number, scope: string, locals: Map<string, unknown>][];

export interface Line {
  notify(notice: Notice): void;
  /** Handles the adapter's requests, blocking for more until this holds. */
  holdUntil(done: () => boolean): void;
}

const ADDON = "intercept_events_debug";
/** The scopes that a probe itself adds to the stack. */
const PROBE_SCOPES = 2;
/** Runs `_this select 0` where the game stands: at a probe, with that script's `_this` and namespace. */
const IN_SCOPE = `call ${ADDON}_fnc_evaluate`;

/** The debugger's side in the host: it decides where the game stops, and looks into it there. */
export class Agent implements GameAccess {
  readonly onStart: (() => void)[] = [];
  readonly onMessage = new Map<string, (values: unknown[]) => void>();
  readonly live: Live;
  private settings: Parameters<Requests["configure"]>[0] = { breakpoints: [], events: [], stopOnError: false };
  private attached = false;
  private needsArming = false;
  private pauseWanted = false;
  /** Inside a stop or an evaluation, where nothing may stop again. */
  private busy = 0;
  private current?: Stop;
  private resumedWith?: Step;
  private stepping?: { readonly step: Step; readonly body: string; readonly depth: number };
  private readonly hits = new Hits();
  private jobs: (() => void)[] = [];

  constructor(
    readonly host: Host,
    readonly probes: ProbeTable,
    private readonly line: Line,
  ) {
    this.live = new Live(this);
    host.debugger = {
      message: ([, kind, values]) => void this.fromGame(kind as string, values as unknown[]),
      frame: () => this.frame(),
      // The editor runs no preInit, and neither does a save that was made without the debugger.
      sessionBegan: () => this.whenWaiting(() => this.run(`call ${ADDON}_fnc_listen`, []) && this.start()),
    };
    host.handlers.observer = (handler, args, invoke) => this.observe(handler, args, invoke);
  }

  configure(settings: Agent["settings"]): void {
    this.settings = settings;
    this.hits.keepOnly(settings.breakpoints);
    this.setAttached(true);
  }

  detach(): void {
    this.settings = { breakpoints: [], events: [], stopOnError: false };
    this.pauseWanted = false;
    this.stepping = undefined;
    this.resumedWith = "continue";
    this.setAttached(false);
  }

  private setAttached(attached: boolean): void {
    const { link } = this.host;
    this.attached = attached;
    link.log.divert = attached ? (level, text) => this.line.notify({ kind: "output", level, text }) : undefined;
    this.needsArming = true;
    this.announce();
  }

  /** Also called when the game connects. */
  announce(): void {
    this.host.link.setPatience(this.attached);
    this.host.link.wantFrame();
  }

  resume(step: Step): void {
    this.resumedWith = step;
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

  evaluate(expression: string): Shown {
    return this.forUser(() => this.host.link.run("This", IN_SCOPE, [expression]));
  }

  notify(notice: Notice): void {
    this.line.notify(notice);
  }

  forUser(action: () => unknown): Shown {
    const { busy, current, resumedWith } = this;
    this.busy = 0;
    if (this.needsArming) this.arm();
    try {
      return this.shown([["", action()]])[0]!;
    } finally {
      this.busy = busy;
      if (this.current !== current && this.attached) {
        [this.current, this.resumedWith, this.stepping] = [current, resumedWith, undefined];
        if (busy > 0 && current) this.line.notify({ kind: "stopped", stop: current });
      }
    }
  }

  run(source: string, values: readonly unknown[]): unknown {
    this.busy++;
    try {
      return this.host.link.run("This", source, values);
    } finally {
      this.busy--;
    }
  }

  private valueOf(expression: string): unknown {
    return this.run(IN_SCOPE, [expression]);
  }

  private shown(named: readonly (readonly [string, unknown])[]): Shown[] {
    const handles = this.host.link.waiting ? [...handlesIn(named)] : [];
    const texts =
      handles.length > 0
        ? (this.run('_this apply {if (isNil "_x") then {"nil"} else {str _x}}', handles) as string[])
        : [];
    const names = new Map<GameHandle, string>(handles.map((handle, index) => [handle, texts[index]!]));
    return named.map(([name, value]) => show(name, value, names));
  }

  private entersWatchedEvent({ events = {} }: Probe): string[] {
    return Object.keys(events).filter((name) => this.settings.events.includes(name.toLowerCase()));
  }

  private arm(): void {
    this.needsArming = false;
    const entries =
      this.settings.events.length > 0
        ? this.probes.all().flatMap((probe) => (this.entersWatchedEvent(probe).length > 0 ? probe.id : []))
        : [];
    const ids = [...this.settings.breakpoints.map(({ probe }) => probe), ...entries];
    this.run(`call ${ADDON}_fnc_arm`, [ids, this.stepping !== undefined]);
  }

  private start(): void {
    this.arm();
    for (const job of this.onStart) job();
  }

  private frame(): void {
    if (this.needsArming) this.arm();
    for (const job of this.jobs.splice(0)) job();
    if (this.pauseWanted) this.stop({ reason: "pause", description: "Between frames", scopes: [] });
  }

  private fromGame(kind: string, values: unknown[]): void {
    if (this.onMessage.has(kind)) return this.onMessage.get(kind)!(values);
    if (this.busy > 0) return;
    try {
      if (kind === "debug-start") this.start();
      else if (kind === "debug-arm") this.arm();
      else if (kind === "debug-error") this.scriptError(...(values as [string, string, number]));
      else if (kind === "debug-probe") this.reached(...(values as [number, number, boolean]));
    } catch (error) {
      this.line.notify({ kind: "output", level: "warning", text: (error as Error).message });
    }
  }

  private scopes(trace: Trace): Stop["scopes"] {
    return trace.toReversed().map(([, line, , locals]) => ({
      line,
      locals: this.shown([...locals].filter(([name]) => !name.startsWith("_ie_"))),
    }));
  }

  private scriptError(description: string, file: string, line: number): void {
    if (!this.settings.stopOnError) return;
    const scopes = this.scopes(this.run("_ie_trace", []) as Trace);
    this.stop({ reason: "exception", description, file, scopes: scopes.length > 0 ? scopes : [{ line, locals: [] }] });
  }

  private holds(breakpoint: Breakpoint): boolean {
    const { condition, logMessage, probe } = breakpoint;
    try {
      if (condition && this.valueOf(condition) !== true) return false;
      if (!this.hits.count(breakpoint)) return false;
      if (!logMessage) return true;
      const text = logMessage.replace(/\{((?:[^{}]|\{[^{}]*\})*)\}/g, (_, expression: string) => {
        const value = this.valueOf(expression);
        return typeof value === "string" ? value : this.shown([["", value]])[0]!.text;
      });
      this.line.notify({ kind: "output", level: "info", text, probe });
      return false;
    } catch (error) {
      // A broken condition stops, so that it gets noticed.
      this.line.notify({ kind: "output", level: "warning", text: (error as Error).message, probe });
      return !logMessage;
    }
  }

  private reached(id: number, depth: number, sameScript: boolean): void {
    const probe = this.probes.get(id);
    if (!probe || !this.attached) return;
    const from = sameScript ? this.stepping : undefined;
    const returned = from && depth < from.depth && probe.body !== from.body;
    const stepped = from && (from.step === "in" || returned || (from.step === "over" && probe.body === from.body));
    const hit = this.settings.breakpoints.filter((one) => one.probe === id && this.holds(one)).length > 0;
    const watched = this.entersWatchedEvent(probe);
    const current =
      watched.length > 0 ? (this.run('if (isNil "_thisEvent") then {""} else {_thisEvent}', []) as string) : "";
    const name = watched.find((one) => current === "" || one.toLowerCase() === current.toLowerCase());
    if (!stepped && !hit && !name) return;
    const scopes = this.scopes((this.run("_ie_trace", []) as Trace).slice(0, -PROBE_SCOPES));
    const args = name
      ? [this.valueOf("_this")]
          .flat()
          .map((value, index) => [probe.events![name]![index] ?? String(index), value] as const)
      : [];
    const event = name ? { name, args: this.shown(args) } : undefined;
    this.stop(
      { reason: hit ? "breakpoint" : event ? "event" : "step", description: name, probe: id, scopes, event },
      { body: probe.body, depth },
    );
  }

  private observe(handler: Handler, args: unknown[], invoke: () => unknown): unknown {
    const event = handler.placement?.event;
    if (event && this.busy === 0 && this.settings.events.includes(event.name.toLowerCase())) {
      const named = args.map(
        (value, index) =>
          [event.shape === "nested" ? "parts" : (event.params[index]?.name ?? String(index)), value] as const,
      );
      this.stop({
        reason: "event",
        description: `${event.name} in plugin ${handler.owner.name}`,
        scopes: [],
        event: { name: event.name, args: this.shown(named) },
      });
    }
    return this.live.timed(handler, invoke);
  }

  /** Holds this thread, and so the game, until the user goes on. */
  private stop(stop: Stop, place?: { body: string; depth: number }): void {
    this.pauseWanted = false;
    this.resumedWith = undefined;
    this.current = stop;
    this.line.notify({ kind: "stopped", stop });
    this.busy++;
    this.line.holdUntil(() => this.resumedWith !== undefined);
    this.busy--;
    const step = this.resumedWith as Step | undefined;
    this.stepping = place && step && step !== "continue" ? { step, ...place } : undefined;
    // Where there is no statement to step from, a step is one frame.
    if (!place && step !== "continue") this.pause();
    this.needsArming = true;
    if (this.host.link.waiting) this.arm();
    else this.host.link.wantFrame();
  }
}
