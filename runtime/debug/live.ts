import type { Handler } from "../host/handler";
import { EXTENSION } from "../wire/protocol";
import type { GameAccess } from "./game-access";
import type { PlacedProbe, Probe } from "./probe-table";

export interface LiveHandler {
  /** `SQF` for a handler that is no plugin's. */
  readonly plugin: string;
  readonly event: string;
  readonly target: string;
  readonly calls: number;
  readonly milliseconds: number;
  /** Where a handler in SQF starts. */
  readonly file?: string;
  readonly line?: number;
  /** Only its calls are known. */
  readonly untimed?: boolean;
}

export interface LiveRequests {
  liveHandlers(): LiveHandler[];
  /** Asks the game for its counts, which come when it next waits. */
  fetchCounts(): void;
  areCountsIn(): boolean;
}

export interface HandlerStart {
  readonly event: string;
  readonly registrar: string;
  /** These two tell a function's runs as a handler from its other runs. The first means that `_thisEvent` is set. */
  readonly needsEvent: boolean;
  readonly isUnscheduled: boolean;
  /** Its ends stop the clock. */
  readonly isTimed?: boolean;
}

export interface CountedProbe extends Probe {
  /** On the first statement of a handler. */
  readonly handler?: HandlerStart;
  /** The variables that this line calls and that may be handlers too, in lower case. */
  readonly calls?: readonly string[];
}

/** Each handler in SQF calls this with its first probe's id. It gives the clock that the handler's ends stop. */
export const firedVariable = (extension: string): string => `${extension}_fired`;

const COUNTS = `"${EXTENSION}_counts"`;

// Scheduled code is not timed, since its time is mostly that of others. The counts outlast the mission.
const DEFINE = `
if (isNil {uiNamespace getVariable ${COUNTS}}) then {uiNamespace setVariable [${COUNTS}, createHashMap]};
{
  _x setVariable ["${firedVariable(EXTENSION)}", {
    private _ie_caller = if (isNil "_ie_at") then {-1} else {_ie_at};
    private _ie_event = if (!isNil "_thisEvent" && {_thisEvent isEqualType ""}) then {_thisEvent} else {""};
    private _ie_counts = uiNamespace getVariable [${COUNTS}, createHashMap];
    private _ie_row = _ie_counts getOrDefault [[_this, _ie_caller, canSuspend, _ie_event], [0, 0], true];
    _ie_row set [0, (_ie_row select 0) + 1];
    if (canSuspend) exitWith {0};
    [{
      private _ie_row = _ie_clock select 1;
      _ie_row set [1, (_ie_row select 1) + (diag_tickTime - (_ie_clock select 2))];
    }, _ie_row, diag_tickTime]
  }];
} forEach [missionNamespace, uiNamespace];
nil`;

// The sums go on in the host, whose numbers are exact. A handler that is paused keeps its old row, and so its pause
// is not added.
const TAKE = `
private _ie_counts = uiNamespace getVariable [${COUNTS}, createHashMap];
uiNamespace setVariable [${COUNTS}, createHashMap];
_ie_counts apply {_x + _y}`;

type Count = [probe: number, caller: number, scheduled: boolean, event: string, calls: number, seconds: number];

/** Counts and times the handlers that run. */
export class Live {
  private readonly statistics = new WeakMap<Handler, { calls: number; milliseconds: number }>();
  private readonly fired = new Map<string, LiveHandler>();
  private fetching = false;
  readonly requests: LiveRequests = {
    liveHandlers: () => [...this.handlers(), ...this.fired.values()],
    fetchCounts: () => this.fetch(),
    areCountsIn: () => !this.fetching,
  };

  constructor(private readonly game: GameAccess) {
    game.onStart.push(() => {
      if (this.countsAny()) game.run(DEFINE, []);
    });
  }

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

  private countsAny(): boolean {
    return this.game.probes.entries.some(({ probes }) => probes.length > 0);
  }

  private fetch(): void {
    if ((this.fetching && !this.game.host.link.waiting) || !this.countsAny()) return;
    this.fetching = true;
    this.game.whenWaiting(() => {
      this.fetching = false;
      for (const count of this.game.run(TAKE, []) as Count[]) this.add(count);
    });
  }

  private add([id, caller, scheduled, current, calls, seconds]: Count): void {
    const probe: (PlacedProbe & CountedProbe) | undefined = this.game.probes.get(id);
    if (!probe?.handler) return;
    const { file, line, body, name, events = {}, handler } = probe;
    const named = Object.keys(events).find((one) => one.toLowerCase() === current.toLowerCase());
    const from: (PlacedProbe & CountedProbe) | undefined = this.game.probes.get(caller);
    const isCalled = name && from?.calls?.includes(name.toLowerCase()) && (name[0] !== "_" || from.file === file);
    if (isCalled || (handler.needsEvent && !named) || (handler.isUnscheduled && scheduled)) return;
    const event = named ?? handler.event;
    // The same for a newer text of the file.
    const key = `${body} ${event}`;
    const before = this.fired.get(key);
    this.fired.set(key, {
      plugin: "SQF",
      event,
      target: name && /^\w+$/.test(name) ? name : handler.registrar,
      calls: (before?.calls ?? 0) + calls,
      milliseconds: (before?.milliseconds ?? 0) + seconds * 1000,
      file,
      line,
      untimed: (before?.untimed ?? true) && (scheduled || !handler.isTimed),
    });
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
