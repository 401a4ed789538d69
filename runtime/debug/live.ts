import type { Handler } from "../host/handlers";
import type { GameAccess } from "./game-access";

export interface LiveHandler {
  readonly plugin: string;
  readonly event: string;
  readonly target: string;
  readonly calls: number;
  readonly milliseconds: number;
}

export interface LiveRequests {
  liveHandlers(): LiveHandler[];
}

/** Counts and times the handlers that run. */
export class Live {
  private readonly statistics = new WeakMap<Handler, { calls: number; milliseconds: number }>();
  readonly requests: LiveRequests = { liveHandlers: () => this.handlers() };

  constructor(private readonly game: GameAccess) {}

  timed(handler: Handler, invoke: () => unknown): unknown {
    const totals =
      this.statistics.get(handler) ?? this.statistics.set(handler, { calls: 0, milliseconds: 0 }).get(handler)!;
    const start = performance.now();
    totals.calls++;
    try {
      return invoke();
    } finally {
      totals.milliseconds += performance.now() - start;
    }
  }

  private handlers(): LiveHandler[] {
    return this.game.host.handlers.all().map((handler) => ({
      plugin: handler.owner.name,
      event: handler.placement?.event.name ?? "custom callback",
      target: String(handler.placement?.target ?? handler.placement?.action ?? handler.placement?.event.family ?? ""),
      ...(this.statistics.get(handler) ?? { calls: 0, milliseconds: 0 }),
    }));
  }
}
