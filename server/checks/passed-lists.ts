import type { GameEvent } from "../../runtime/catalog/model";
import { passesArgs, type Body, type Read, type Way } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import { countOf } from "../analysis/values";
import type { Finding } from "../text/finding";
import { LIMITS } from "../text/limits";
import { flatMapped } from "../text/multimap";
import { checkFilters, checkOrder, checkUses, isMissing, reportMissing } from "./reads";
import { trailOf } from "./trail";

// A function may serve callers with lists of several shapes, so one list is held only to what always runs.

/** The bodies that always get the list: the way's own, and those that it hands `_this` on to without a condition. */
function sureReach(flow: Flow, way: Way): Body[] {
  const reached = new Set(flow.runsOneBody(way) ? flow.bodies(way.handler!) : []);
  for (const body of reached) {
    if (body.flexible || reached.size > LIMITS.followedFunctions) continue;
    for (const forward of body.forwards)
      if (!forward.place.guard && flow.runsOneBody(forward))
        for (const next of flow.bodies(forward.handler!)) reached.add(next);
  }
  return [...reached].filter(({ flexible }) => !flexible);
}

function isNeeded(flow: Flow, body: Body, read: Read): boolean {
  const [index] = read.path;
  if (body.tested.includes(index!)) return false;
  if (!read.guarded && body.uses.some(({ path, guarded }) => !guarded && path[0] === index)) return true;
  if (!read.used || !(flow.isAnonymous(body) || read.always)) return false;
  const { sites, calls } = flow.users(body);
  const lacks = (way: Way | undefined): boolean => way !== undefined && (countOf(way.args) ?? Infinity) <= index!;
  return (sites.length === 0 && calls.every(lacks)) || (read.by === "select" && !read.guarded);
}

function checkBody(flow: Flow, way: Way, event: GameEvent, body: Body): Finding[] {
  const inPlace = flow.isAnonymous(body) && flow.users(body).calls.length === 1 && flow.users(body).sites.length === 0;
  const handling = { way, body, events: [event], always: !inPlace };
  const missing = body.reads.filter((read) => isMissing(event, read, body) && isNeeded(flow, body, read));
  const severity = inPlace ? "error" : "warning";
  const filters = checkFilters(handling).map((finding) => ({ ...finding, severity }) as const);
  const order = inPlace ? checkOrder(handling) : [];
  const uses =
    order.length > 0
      ? []
      : checkUses(
          handling,
          filters.map(({ index }) => index),
        );
  return [...reportMissing(handling, missing, severity), ...filters, ...order, ...uses];
}

/** Judges the code that a call, a `spawn` or the like runs, against the list that it passes. */
export function checkPassedList(flow: Flow, way: Way): Finding[] {
  const bodies = way.handler && passesArgs(way) && way.args?.kind !== "this" ? sureReach(flow, way) : [];
  const event = bodies.length > 0 && flow.passed(way);
  if (!event) return [];
  return flatMapped(bodies, (body) => checkBody(flow, way, event, body)).map((finding) => ({
    ...finding,
    related: trailOf(flow, [way]),
  }));
}
