import { EXTENSION } from "../wire/protocol";
import type { Bodies } from "./bodies";
import type { PlacedProbe, ProbeTable } from "./probe-table";
import type { Frame, Step } from "./protocol";

/** Asked between two frames, where no unscheduled script is left. */
export const STEPPED_IS_OVER = `private _script = uiNamespace getVariable ["${EXTENSION}_stepped", []];
count _script != 1 || {scriptDone (_script select 0)}`;

/** One step of one script, from a stop to the next. */
export class Stepping {
  /** The calls in which it may end, outermost first, each at the statement where the step began. */
  private calls: PlacedProbe[];
  private readonly others = new Set<string>();

  constructor(
    private readonly step: Exclude<Step, "continue">,
    from: readonly Frame[],
    private readonly probes: ProbeTable,
    private readonly bodies: Bodies,
  ) {
    this.calls = this.statementsOf(from).slice(0, step === "out" ? -1 : undefined);
  }

  private statementsOf(frames: readonly Frame[]): PlacedProbe[] {
    return frames.flatMap(({ probe }) => (probe === undefined ? [] : this.probes.get(probe)!)).reverse();
  }

  /** The ids of the probes that are to report, so that a long call is stepped over at the game's own speed. */
  get places(): number[] | true {
    const { calls, bodies } = this;
    if (this.step === "in") return true;
    const own = new Set(calls.map(({ body }) => body));
    const isAnywhere = calls.some((call) => bodies.isShared(call));
    return isAnywhere || this.probes.all().flatMap((one) => (own.has(one.body) || bodies.isMixed(one) ? one.id : []));
  }

  endsAt(frames: readonly Frame[]): boolean {
    if (this.step === "in") return true;
    const now = this.statementsOf(frames);
    const here = now.pop()!;
    const call = this.calls[now.length];
    if (!call || now.some((caller, depth) => caller.id !== this.calls[depth]!.id)) return false;
    const isAnother = !this.bodies.mayBeOne(call, here) || this.others.has(here.body);
    if (!isAnother && !this.bodies.isEntry(here)) return true;
    // A new call in the old one's place says that the old one is over. Another outermost function is another script.
    if (now.length > 0 || here.body === call.body) this.calls = this.calls.slice(0, now.length);
    else this.others.add(here.body);
    return false;
  }
}
