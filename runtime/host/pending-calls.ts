import { randomBytes } from "node:crypto";
import { clearInterval, setInterval } from "node:timers";
import { inspect } from "node:util";
import { snapshot } from "../wire/encode";
import { fnc } from "../wire/protocol";
import type { Handler, HandlerTable } from "./handler";
import { GameLeft, type Link } from "./link";

/** How a call of an exposed function went. The mod's macros.hpp has the same words. */
export type Outcome =
  ["done", result: unknown] | ["failed", cause: string] | ["pending", ticket: string, seconds: number];

interface PendingCall {
  readonly handler: Handler;
  readonly timeout: number;
  readonly due: number;
  unloadedAt?: number;
}

/** An unloaded plugin's timers are stopped, so a promise that has not settled by then is unlikely to. */
const GRACE_AFTER_UNLOAD = 5000;
const WATCH_INTERVAL = 50;
const MOST_ANSWERS_PER_FRAME = 200;

export function causeOf(error: unknown): string {
  const text = error instanceof Error ? `${error.name}: ${error.message}` : inspect(error);
  // The cause must reach the game, whatever it holds.
  return Buffer.from(text.slice(0, 10_000).replaceAll("\0", "\uFFFD")).toString();
}

/** A lambda's error goes to its caller and not to the log, so it takes its place in the sources along. */
export const failureOf = ({ owner }: Handler, error: unknown): Outcome => [
  "failed",
  [causeOf(error), owner.framesOf(error)[0]?.trim()].filter(Boolean).join(", "),
];

export function outcomeOf(result: unknown): Outcome {
  try {
    return ["done", snapshot(result)];
  } catch (error) {
    return ["failed", `its result cannot be sent. ${causeOf(error)}`];
  }
}

/** The calls that scripts wait for. They belong to no plugin or mission, so that an answer outlasts both. */
export class PendingCalls {
  private readonly prefix = randomBytes(5).toString("hex");
  private count = 0;
  private readonly unsettled = new Map<string, PendingCall>();
  private readonly undelivered = new Map<string, Outcome>();
  private watch?: NodeJS.Timeout;

  constructor(
    private readonly link: Link,
    private readonly handlers: HandlerTable,
  ) {}

  begin(handler: Handler, promise: PromiseLike<unknown>, timeout: number): Outcome {
    const ticket = `${this.prefix}.${++this.count}`;
    this.unsettled.set(ticket, { handler, timeout, due: performance.now() + timeout });
    Promise.resolve(promise).then(
      (result) => this.settle(ticket, outcomeOf(result)),
      (error: unknown) => {
        if (!this.settle(ticket, failureOf(handler, error))) this.handlers.failed(handler, error);
      },
    );
    this.watch ??= setInterval(() => this.expire(), WATCH_INTERVAL);
    this.link.yieldSoon();
    return ["pending", ticket, timeout / 1000];
  }

  /** Says whether its caller was still waiting. */
  private settle(ticket: string, outcome: Outcome): boolean {
    if (!this.unsettled.delete(ticket)) return false;
    this.undelivered.set(ticket, outcome);
    this.link.wantFrame();
    if (this.unsettled.size === 0) this.watch = void clearInterval(this.watch);
    return true;
  }

  private expire(): void {
    const now = performance.now();
    for (const [ticket, call] of this.unsettled) {
      const { owner } = call.handler;
      if (owner.unloaded) call.unloadedAt ??= now;
      if (now < Math.min(call.due, (call.unloadedAt ?? Infinity) + GRACE_AFTER_UNLOAD)) continue;
      const cause = owner.unloaded
        ? `plugin ${owner.name} was unloaded before its promise settled`
        : `its promise did not settle within its timeout of ${call.timeout} ms`;
      this.settle(ticket, ["failed", cause]);
    }
  }

  /** For a script that has waited past the limit, and so asks by itself. */
  collect(ticket: string): Outcome {
    this.expire();
    const outcome = this.undelivered.get(ticket);
    this.undelivered.delete(ticket);
    if (outcome) return outcome;
    return this.unsettled.has(ticket) ? ["pending", ticket, 1] : ["failed", "the host was restarted while it ran"];
  }

  /** An answer is kept until the game has said that it has it. */
  deliver(): void {
    let room = MOST_ANSWERS_PER_FRAME;
    for (const [ticket, outcome] of this.undelivered) {
      if (room-- === 0 || !this.link.waiting) return this.link.wantFrame();
      try {
        this.link.run("Answering", `call ${fnc("settle")}`, [ticket, outcome]);
        this.undelivered.delete(ticket);
      } catch (error) {
        this.link.wantFrame();
        if (error instanceof GameLeft) throw error;
        if (outcome[0] !== "done") this.undelivered.delete(ticket);
        else this.undelivered.set(ticket, ["failed", `its result cannot be sent. ${causeOf(error)}`]);
      }
    }
  }
}
