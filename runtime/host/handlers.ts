import type { HandlerOptions, RemoteCaller } from "../api/handler-types";
import { encodeResult, encodeValues } from "../wire/encode";
import { fnc } from "../wire/protocol";
import { forCaller } from "./callers";
import { ExposedFunctions } from "./exposed";
import { forwarder } from "./forwarder";
import {
  describeHandler,
  type Handler,
  type HandlerTable,
  type Lambda,
  type Observer,
  type Placement,
} from "./handler";
import { Lambdas } from "./lambdas";
import { GameLeft, type Link } from "./link";
import type { Owner } from "./owner";
import { parametersRead } from "./reads";
import { argumentsFor, resultFor } from "./results";
import { SlotTable } from "./slots";

const REPORTED_IN_FULL = 3;

/** Every live handler, and the engine's side of each. */
export class Handlers implements HandlerTable {
  private readonly slots = new SlotTable<Handler>();
  /** What was added or removed while the game was not waiting. */
  private readonly unplaced = new Set<Handler>();
  private unremoved: string[] = [];
  readonly exposed: ExposedFunctions;
  readonly lambdas: Lambdas;
  observer?: Observer;
  last?: Handler;

  constructor(private readonly link: Link) {
    this.exposed = new ExposedFunctions(link, this);
    this.lambdas = new Lambdas(link, this);
  }

  all(): Handler[] {
    return this.slots.values();
  }

  isLive(handler: Handler): boolean {
    return this.slots.get(handler.key) === handler;
  }

  add(owner: Owner, lambda: Lambda, options: HandlerOptions, placement?: Placement, outlivesMission = false): Handler {
    const remove = (): void => this.remove(handler);
    const addedAt = this.observer && new Error();
    const handler = this.slots.add((key) => ({
      key,
      owner,
      lambda,
      options,
      placement,
      outlivesMission,
      remove,
      addedAt,
      holders: 1,
      running: 0,
      failures: 0,
    }));
    if (options.signal?.aborted) {
      this.forget(handler.key);
      return handler;
    }
    options.signal?.addEventListener("abort", remove);
    if (placement && this.link.waiting) this.place(handler);
    else if (placement) {
      this.unplaced.add(handler);
      this.link.wantFrame();
    }
    return handler;
  }

  private place(handler: Handler): void {
    const { key, lambda, options } = handler;
    const { channel, event, target, action = "" } = handler.placement!;
    const source = forwarder(event, key, Boolean(options.deferred), this.observer ? undefined : parametersRead(lambda));
    try {
      const added = this.link.run(channel.add, `call ${fnc("add")}`, [
        key,
        channel.add,
        target ?? false,
        action,
        event.name,
        source,
      ]);
      if (!added)
        throw new Error(
          `The game refused the ${event.name} handler${target ? `: ${target} is null or has been deleted` : ""}.`,
        );
    } catch (error) {
      this.remove(handler);
      throw error;
    }
  }

  /** Frees the slot of a handler that the engine no longer has. */
  forget(key: string, removed = false): void {
    const handler = this.slots.get(key);
    if (!handler) return;
    handler.options.signal?.removeEventListener("abort", handler.remove);
    this.unplaced.delete(handler);
    this.slots.delete(key);
    handler.ended?.(removed);
  }

  forgetWhere(matches: (handler: Handler) => boolean): void {
    for (const handler of this.all()) if (matches(handler)) this.forget(handler.key);
  }

  private remove(handler: Handler): void {
    if (!this.isLive(handler)) return;
    const inEngine = handler.placement && !this.unplaced.has(handler);
    this.forget(handler.key, true);
    if (!inEngine) return;
    this.unremoved.push(handler.key);
    if (this.link.waiting) this.removeFromEngine(handler.running > 0 ? handler.key : "");
    else this.link.wantFrame();
  }

  private removeFromEngine(runningKey: string): void {
    const keys = this.unremoved;
    this.unremoved = [];
    try {
      this.link.run("dispose", `{[_x, _x == _this select 1] call ${fnc("remove")}} forEach (_this select 0); nil`, [
        keys,
        runningKey,
      ]);
    } catch (error) {
      if (!(error instanceof GameLeft)) throw error;
      this.unremoved.push(...keys);
    }
  }

  /** A mission has begun, and no plugin has had its `preInit` yet. */
  missionBegan(): void {
    this.exposed.missionBegan();
    this.catchUp();
  }

  /** Does in the engine what had to wait for the game. */
  catchUp(): void {
    if (this.unremoved.length > 0) this.removeFromEngine("");
    for (const handler of this.unplaced) {
      if (!this.link.waiting) return;
      this.unplaced.delete(handler);
      try {
        this.place(handler);
      } catch (error) {
        handler.owner.report(`adding its ${describeHandler(handler)}`, error);
      }
    }
    this.exposed.catchUp();
  }

  /** Runs a handler's lambda as its plugin's. */
  invoke(handler: Handler, args: unknown[], caller?: RemoteCaller): unknown {
    const { lambda } = handler;
    const call = (): unknown => lambda(...args);
    this.last = handler;
    handler.running++;
    try {
      if (handler.options.once) this.remove(handler);
      return forCaller(caller, () =>
        handler.owner.enter(() => (this.observer ? this.observer(handler, args, call) : call())),
      );
    } finally {
      handler.running--;
    }
  }

  /** For a promise that nobody waits for. */
  letRun(handler: Handler, promise: PromiseLike<unknown>): void {
    Promise.resolve(promise).catch((error: unknown) => this.failed(handler, error));
    this.link.yieldSoon();
  }

  /** Calls a handler, and gives the encoded result if the game is to get one. Never throws. */
  dispatch(key: string, values: unknown[]): string | undefined {
    const handler = this.slots.get(key);
    if (!handler) return key === "exposed" ? this.exposed.answer(values) : undefined;
    if (handler.answer) return handler.answer(values);
    const { placement, options } = handler;
    const event = placement?.event;
    try {
      const returned = this.invoke(handler, event ? argumentsFor(event, values) : values);
      if (returned instanceof Promise) return void this.letRun(handler, returned);
      if (options.deferred) return undefined;
      const result = event ? resultFor(event, returned) : returned;
      if (result !== undefined && result !== null) return event ? encodeResult(result) : encodeValues([result]);
    } catch (error) {
      this.failed(handler, error);
    }
    return undefined;
  }

  /** For an event that the engine raised before this session's handlers were there. */
  dispatchMissed(name: string, values: unknown[]): undefined {
    for (const { key, placement } of this.all())
      if (placement?.event.name === name && !placement.target) this.dispatch(key, values);
  }

  /** One that fails in every frame must not fill the disk. */
  failed(handler: Handler, error: unknown): void {
    const count = ++handler.failures;
    if (count <= REPORTED_IN_FULL) handler.owner.report(`its ${describeHandler(handler)}`, error);
    else if (Number.isInteger(Math.log10(count)))
      handler.owner.report(`its ${describeHandler(handler)}, for the ${count}th time`, error);
  }
}
