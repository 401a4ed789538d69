import { inspect, types } from "node:util";
import type { ExposeOptions } from "../api/handler-types";
import { encodeValues } from "../wire/encode";
import { fnc } from "../wire/protocol";
import { callerFrom } from "./callers";
import type { Handler, HandlerTable, Lambda } from "./handler";
import { GameLeft, type Link } from "./link";
import type { Owner } from "./owner";
import { failureOf, outcomeOf, PendingCalls, type Outcome } from "./pending-calls";
import { isThenable } from "./results";

interface Exposed {
  readonly name: string;
  readonly handler: Handler;
  readonly timeout: number;
  /** Before a mission has begun, its plugin may not have had its `preStart`. */
  ready: boolean;
}

const DEFAULT_TIMEOUT = 30_000;
const LONGEST_TIMEOUT = 86_400_000;
const HOW_TO_WAIT = "Call it from a scheduled script: spawn, execVM or remoteExec";

function timeoutIn({ timeout = DEFAULT_TIMEOUT, ...options }: ExposeOptions): number {
  if ("deferred" in options && options.deferred)
    throw new TypeError("An exposed function always answers, so it cannot be deferred. Make its lambda async.");
  if (typeof timeout === "number" && timeout > 0 && timeout <= LONGEST_TIMEOUT) return timeout;
  throw new RangeError(
    `The timeout of expose is a number of milliseconds, above 0 and at most ${LONGEST_TIMEOUT}, not ${inspect(timeout)}.`,
  );
}

/** The SQF functions that have a lambda behind them. */
export class ExposedFunctions {
  /** Both by lower-case name, as the game compares them. */
  private readonly exposed = new Map<string, Exposed>();
  private readonly disposed = new Set<string>();
  private readonly notInGame = new Set<Exposed>();
  private readonly pending: PendingCalls;

  constructor(
    private readonly link: Link,
    private readonly handlers: HandlerTable,
  ) {
    this.pending = new PendingCalls(link, handlers);
  }

  add(owner: Owner, name: string, lambda: Lambda, options: ExposeOptions, inMission: boolean): Handler {
    const timeout = timeoutIn(options);
    const key = name.toLowerCase();
    const other = this.exposed.get(key)?.handler;
    if (other?.owner.unloaded) this.handlers.forget(other.key);
    else if (other) throw new Error(`${name} is already exposed by plugin ${other.owner.name}. Dispose of that first.`);

    const handler = this.handlers.add(owner, lambda, options, undefined, !inMission);
    const exposed: Exposed = { name, handler, timeout, ready: inMission };
    if (!this.handlers.isLive(handler)) return handler;
    handler.title = `function ${name}`;
    handler.ended = (disposed): void => {
      this.exposed.delete(key);
      this.notInGame.delete(exposed);
      if (disposed) this.disposed.add(key);
    };
    this.exposed.set(key, exposed);
    this.disposed.delete(key);
    this.notInGame.add(exposed);
    if (this.link.waiting) this.define(exposed);
    else if (inMission) this.link.wantFrame();
    return handler;
  }

  private define(exposed: Exposed): void {
    const { name, handler } = exposed;
    try {
      const obstacle = this.link.run("expose", `call ${fnc("define")}`, [name]);
      if (obstacle) throw new Error(`${name} cannot be exposed: ${String(obstacle)}.`);
      this.notInGame.delete(exposed);
    } catch (error) {
      // The game asks for a frame when the host has caught up, and it is defined then.
      if (error instanceof GameLeft) return;
      this.handlers.forget(handler.key);
      throw error;
    }
  }

  missionBegan(): void {
    this.disposed.clear();
    for (const exposed of this.exposed.values()) {
      exposed.ready = true;
      this.notInGame.add(exposed);
    }
  }

  catchUp(): void {
    for (const exposed of this.notInGame) {
      try {
        if (exposed.ready && this.link.waiting) this.define(exposed);
      } catch (error) {
        exposed.handler.owner.report("expose", error);
      }
    }
    this.pending.deliver();
  }

  /** Takes what the mod's `fn_ask` sends, and gives an encoded outcome. */
  answer([question, subject, canWait, caller, args]: unknown[]): string {
    return encodeValues([
      question === "collect"
        ? this.pending.collect(subject as string)
        : this.call(subject as string, canWait as boolean, caller as unknown[], args as unknown[]),
    ]);
  }

  private call(name: string, canWait: boolean, caller: unknown[], args: unknown[]): Outcome {
    const key = name.toLowerCase();
    const exposed = this.exposed.get(key);
    if (this.disposed.has(key)) return ["failed", "its lambda was disposed"];
    if (!exposed?.ready || exposed.handler.owner.unloaded)
      return ["failed", "no lambda is behind it: its plugin was unloaded, or has not exposed it in this mission"];
    const { handler, timeout } = exposed;
    if (!canWait && types.isAsyncFunction(handler.lambda))
      return ["failed", `it is async and unscheduled code cannot wait, so it was not run. ${HOW_TO_WAIT}`];
    try {
      const result = this.handlers.invoke(handler, args, callerFrom(caller));
      if (!isThenable(result)) return outcomeOf(result);
      if (canWait) return this.pending.begin(handler, result, timeout);
      this.handlers.letRun(handler, result);
      return ["failed", `it ran and gave a promise, for which unscheduled code cannot wait. ${HOW_TO_WAIT}`];
    } catch (error) {
      // A caller that has stopped waiting hears nothing of it.
      if (!this.link.waiting) this.handlers.failed(handler, error);
      return failureOf(handler, error);
    }
  }
}
