import { MACHINES, type Machines } from "../../runtime/catalog/callbacks/model";
import { occurrenceOf } from "../../runtime/catalog/callbacks/occurrence";
import { LIMITS } from "../text/limits";
import type { Guard, Place, Way } from "./facts";
import type { Flow } from "./flow";

// From a statement outwards, to whatever makes it run.

/** The way that was looked for; the ways to look at next, with what to remember there; or a dead end. */
export type Step<State> = "found" | { readonly ways: readonly Way[]; readonly state: State } | undefined;

interface Hop<State> {
  readonly way: Way;
  readonly state: State;
  readonly inner: Hop<State> | undefined;
}

/**
 * The shortest chain of ways, innermost first, that ends in one which `step` finds.
 * A way is looked at again only with a state whose `keyOf` is new.
 */
export function findPath<State>(
  start: Exclude<Step<State>, "found" | undefined>,
  step: (way: Way, state: State) => Step<State>,
  keyOf: (state: State) => unknown = () => 0,
): Way[] | "too far" | undefined {
  const seen = new Map<unknown, Set<Way>>();
  const hops: Hop<State>[] = [];
  const add = ({ ways, state }: typeof start, inner?: Hop<State>): void => {
    const known = seen.get(keyOf(state)) ?? new Set();
    seen.set(keyOf(state), known);
    for (const way of ways) if (known.size < known.add(way).size) hops.push({ way, state, inner });
  };
  add(start);
  for (let at = 0; at < hops.length; at++) {
    if (at >= LIMITS.followedWays) return "too far";
    const next = step(hops[at]!.way, hops[at]!.state);
    if (typeof next === "object") add(next, hops[at]);
    else if (next) {
      const path: Way[] = [];
      for (let hop = hops[at]; hop; hop = hop.inner) path.unshift(hop.way);
      return path;
    }
  }
  return undefined;
}

export function guardsOf(place: Place): Guard[] {
  const guards: Guard[] = [];
  for (let { guard } = place; guard; guard = guard.outer) guards.push(guard);
  return guards;
}

/** The kind of machine without which a way's code never runs. */
export function needsOf(flow: Flow, way: Way): "server" | "interface" | undefined {
  if (!way.callback) return undefined;
  const needs = flow.events(way).map((event) => occurrenceOf(event).needs);
  return way.callback.needs ?? (needs.every((one) => one === needs[0]) ? needs[0] : undefined);
}

/** False only if every way to the place is known, and none of them is on one of these machines. */
export function mayRunOn(flow: Flow, place: Place, machines: Machines): boolean {
  const from = ({ body, sent, machines: allowed }: Place, wanted: Machines): Step<Machines> => {
    if (!(wanted & allowed)) return undefined;
    const into = body && !sent ? flow.waysInto(body) : undefined;
    return into?.complete ? { ways: into.ways, state: wanted & allowed } : "found";
  };
  const start = from(place, machines);
  if (typeof start !== "object") return start !== undefined;
  const step = (way: Way, wanted: Machines): Step<Machines> => {
    const runsOn = way.callback?.runsOn;
    if (runsOn) return wanted & MACHINES[runsOn] ? "found" : undefined;
    return from(way.place, wanted & MACHINES[needsOf(flow, way) ?? "all"]);
  };
  return findPath(start, step, (wanted) => wanted) !== undefined;
}
