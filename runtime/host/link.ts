import { Decoder } from "../wire/decode";
import { encodeValues, quote } from "../wire/encode";
import type { HandleTable } from "../wire/handles";
import { FRAME } from "../wire/protocol";
import { encodeLines, Log } from "./log";
import type { NativeChannel } from "./native";

export interface Listener {
  /** The game waits for this one. Gives the encoded result, if any. */
  call(message: unknown[]): string | undefined;
  /** The game has gone on. */
  post(message: unknown[]): void;
  /** A frame that was asked for. The game waits until the promises settled here have run their course. */
  frame(message: unknown[]): void;
  /** Whether the plugins are between two steps, and need only time to take the next. */
  readonly changing: boolean;
  /** Gives whether that time has come, or false when a game that has waited since then should go on. */
  hold(since: number): Promise<boolean>;
  /** Takes the next steps, while the game waits. */
  resume(): void;
  /** The game gave up on the last call. */
  abandoned(): void;
  closed(): void;
}

/** Thrown into a plugin that goes on calling a game which no longer waits for it. */
export class GameLeft extends Error {}

const SPIN_MICROSECONDS = 200;
/** Timers get their turn at least this often, however many events come. */
const BURST_MILLISECONDS = 2;
const MOST_CALL_DEPTH = 100;
const NO_VALUES = "[],[]";

/** The host's end of the conversation: who waits for whom, and what may be said now. */
export class Link {
  readonly log = new Log(() => this.wantFrame());
  private readonly decoder: Decoder;
  /** How many calls the game is waiting on, one inside the other. */
  private depth = 0;
  private left: "abandoned" | "closed" | undefined;
  private requests = 0;
  private frameWanted = false;
  private connected = false;
  private mustYield = false;
  private lastLines: readonly string[] = [];
  /** Messages that came in the middle of a call, and that the game does not wait for. */
  private posted: string[] = [];

  constructor(
    private readonly channel: NativeChannel,
    handles: HandleTable,
    private readonly listener: Listener,
  ) {
    this.decoder = new Decoder(handles);
  }

  get waiting(): boolean {
    return this.depth > 0 && !this.left;
  }

  connect(): void {
    this.connected = true;
  }

  wantFrame(): void {
    if (this.frameWanted || !this.connected || this.left === "closed") return;
    this.frameWanted = true;
    this.channel.send(FRAME.wantFrame);
  }

  /** Asks for a frame in which the game waits as long as it does for hooks. */
  wantLongFrame(): void {
    if (!this.connected || this.left === "closed") return;
    this.frameWanted = true;
    this.channel.send(FRAME.wantFrame, "long");
  }

  setPatience(endless: boolean): void {
    if (this.connected) this.channel.send(FRAME.patience, endless ? "endless" : "");
  }

  /** Lets pending promises run before the next message. */
  yieldSoon(): void {
    this.mustYield = true;
  }

  /** Handles messages for as long as they keep coming, then hands the thread back to Node. */
  readonly pump = (): void => {
    // The clock is first read after the first answer, which after a pause is slow enough without it.
    let until: number | undefined;
    do {
      if (this.left === "closed") return this.listener.closed();
      const text = this.channel.receive(SPIN_MICROSECONDS);
      if (text === null) this.left = "closed";
      else if (text === undefined) {
        if (this.channel.sleep()) return;
      } else if (text[2] === "p") return this.frame(text);
      else if (text[2] === "i") return void setImmediate(() => this.reportIdleness());
      else if (text[2] !== "s") this.handle(text);
      else if (this.announce(text)) return;
      this.unwound();
      until ??= performance.now() + BURST_MILLISECONDS;
    } while (!this.mustYield && performance.now() < until);
    this.mustYield = false;
    setImmediate(this.pump);
  };

  private decode(text: string): unknown[] | undefined {
    try {
      return this.decoder.message(text);
    } catch (error) {
      this.log.write("error", (error as Error).message);
      return undefined;
    }
  }

  private handle(text: string): void {
    const operation = text[2];
    if (operation === "d" || operation === "g") return void this.posted.push(text);
    if (operation === "a") return void (this.left = "abandoned");
    // An answer out of turn belongs to a call that is over.
    this.finish(operation === "r" ? undefined : this.call(text));
  }

  private call(text: string): string | undefined {
    const message = this.decode(text);
    if (!message) return undefined;
    if (this.depth < MOST_CALL_DEPTH) return this.whileWaiting(() => this.listener.call(message));
    return void this.log.write("error", `Handlers set each other off past the limit of ${MOST_CALL_DEPTH} calls deep.`);
  }

  private whileWaiting<T>(work: () => T): T {
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }

  /** A new phase. Says whether the answer is held back, so that the hooks after an async one still run in their time. */
  private announce(text: string): boolean {
    const since = performance.now();
    this.call(text);
    const isHeld = !this.left && this.listener.changing;
    if (isHeld) void this.hold(since);
    else this.finish(undefined);
    return isHeld;
  }

  private async hold(since: number): Promise<void> {
    try {
      while (!this.left && this.listener.changing && (await this.listener.hold(since)))
        this.whileWaiting(() => this.listener.resume());
    } finally {
      this.finish(undefined);
      this.unwound();
      setImmediate(this.pump);
    }
  }

  private finish(result: string | undefined): void {
    if (this.left) return;
    this.lastLines = this.log.take();
    if (result === undefined && this.lastLines.length === 0) return this.channel.send(FRAME.done);
    try {
      this.channel.send(FRAME.done, `[${result ?? NO_VALUES},${encodeLines(this.lastLines)}]`);
    } catch (error) {
      this.channel.send(FRAME.done);
      this.log.write("error", (error as Error).message);
    }
  }

  /** No call is open any more. */
  private unwound(): void {
    if (this.left === "abandoned") {
      this.left = undefined;
      this.log.putBack(this.lastLines);
      this.lastLines = [];
      this.listener.abandoned();
      this.channel.send(FRAME.resumed);
    }
    if (this.posted.length === 0) return;
    for (const text of this.posted.splice(0)) {
      const message = this.decode(text);
      if (message) this.listener.post(message);
    }
  }

  private frame(text: string): void {
    this.frameWanted = false;
    const message = this.decode(text);
    this.depth++;
    if (message) this.listener.frame(message);
    // A tick that is queued from a microtask runs when no microtask is left.
    queueMicrotask(() =>
      process.nextTick(() => {
        this.depth--;
        this.finish(undefined);
        this.unwound();
        setImmediate(this.pump);
      }),
    );
  }

  /** For a caller that stands in for the time between frames: whether a timer or some I/O is still to come. */
  private reportIdleness(): void {
    const busy = process.getActiveResourcesInfo().some((resource) => /Timeout|Req|Process/.test(resource));
    this.channel.send(
      FRAME.done,
      this.listener.changing ? "changing" : busy ? "busy" : this.frameWanted ? "frame" : "",
    );
    this.pump();
  }

  /** Runs SQF in the waiting game, with the values as `_this`, and handles whatever events that sets off. */
  run(what: string, source: string, values: readonly unknown[]): unknown {
    if (this.left) throw this.gameLeft(what);
    if (this.depth === 0) {
      throw new Error(
        `${what} was called while the game is not waiting: in a timer, in a deferred handler or after an await. Write \`await nextFrame()\` before it.`,
      );
    }
    const id = String(++this.requests);
    const encoded = encodeValues(values);
    this.lastLines = this.log.take();
    this.channel.send(FRAME.request, `[${encoded},${encodeLines(this.lastLines)},"${id}",${quote(source)}]`);
    const answer = `["r","${id}",`;
    while (!this.left) {
      const text = this.channel.receive(-1);
      if (text === null) this.left = "closed";
      else if (text?.startsWith(answer)) {
        const [, , succeeded, outcome] = this.decoder.message(text);
        if (!succeeded) throw new Error(`${what} failed in the game: ${String(outcome) || "see its log"}`);
        return (outcome as unknown[])[0];
      } else if (text !== undefined) this.handle(text);
    }
    throw this.gameLeft(what);
  }

  private gameLeft(what: string): Error {
    return new GameLeft(
      `${what} came too late: the game ${this.left === "closed" ? "has closed" : "stopped waiting at its deadline"}.`,
    );
  }
}
