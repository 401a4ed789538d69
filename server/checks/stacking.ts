import type { Recurrence } from "../../runtime/catalog/callbacks/model";
import { occurrenceOf } from "../../runtime/catalog/callbacks/occurrence";
import { paramAt } from "../analysis/signatures";
import { passesArgs, type Loop, type Place, type Site, type Way } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import { findPath, guardsOf, type Step } from "../analysis/paths";
import { UNIT } from "../analysis/types";
import { exactItemsOf, literalOf, MISSION_DISPLAY, typed, UNKNOWN, type Value } from "../analysis/values";
import type { Finding } from "../text/finding";
import { locate } from "../text/location";
import type { Check } from "./check";
import { mayBeRemoved } from "./ids";
import { titleOf, trailOf } from "./trail";

/** What the handler is added to, in terms of the body that the search has got to. Nothing for the mission itself. */
type Target = Value | undefined;

const IN_ENDLESS_LOOP = "in each round of an endless loop";
const IN_LOOP = "in each round of the loop";
type Repetition = Recurrence | typeof IN_ENDLESS_LOOP | typeof IN_LOOP;

function recurrenceOf(flow: Flow, site: Site): Recurrence | undefined {
  // An action with a condition may hide itself after its first use.
  if (site.registrar.name === "addAction" && site.siblings!.length === 1) return "again and again";
  const [first, ...others] = flow.events(site).map((event) => occurrenceOf(event).recurs);
  return site.callback?.recurs ?? (others.every((other) => other === first) ? first : undefined);
}

function endlessLoopAround({ loop }: Place): Loop | undefined {
  while (loop && !loop.endless) loop = loop.outer;
  return loop;
}

/** Whether the earlier handlers are still on the target when the next is added. */
function piles(flow: Flow, added: Site, target: Target, repetition: Repetition, source?: Site): boolean {
  if (!target || target === MISSION_DISPLAY) return true;
  const isAction = added.registrar.families.includes("action");
  const persists = !isAction && !flow.events(added).some((event) => occurrenceOf(event).lostOnRespawn);
  // Such a loop mostly waits for the player to respawn.
  const newUnit = repetition === "at each respawn" || repetition === IN_ENDLESS_LOOP;
  const isNamedObject = target.kind === "global" && target.at && flow.definitions(target.key).length === 0;
  if (target === typed(UNIT) || isNamedObject) return persists || !newUnit;
  if (target.kind !== "argument" || !source || target.path.length > 1) return false;
  return flow.events(source).every((event) => {
    const isOwner = target.path[0] === 0 && event.family !== "mission";
    if (repetition === "at each respawn") return persists && isOwner && source.callback!.slot !== "onPlayerKilled.sqf";
    if (repetition !== "again and again") return false;
    return (
      isOwner ||
      (/^(Get(In|Out)|SeatSwitched|vehicle$)/.test(event.name) &&
        /^(vehicle|unit|newVehicle)$/.test(paramAt(event, target.path)?.name ?? ""))
    );
  });
}

/** The target as the code on the other side of a call sees it. */
function outside(target: Target, { args }: Way): Target {
  if (target?.kind !== "argument") return target;
  if (args?.kind === "this") return { ...target, body: args.body };
  return (target.path.length === 1 && exactItemsOf(args)?.[target.path[0]!]) || UNKNOWN;
}

/** A loop that adds the very same handler to the player or the mission, most often where `_x` was meant. */
function repeatsItself({ place: { loop, guard }, callback, name, handler, target, siblings, spans }: Site): boolean {
  if (!loop || loop.endless || guard?.kind !== "loop" || callback?.passes !== "event" || !spans) return false;
  const same = name.kind === "text" && handler?.kind === "code" && handler.body.isBlock && siblings!.length === 1;
  // One that reaches for the loop's locals was meant to differ, and that is its fault.
  return same && !handler.body.free.some(({ outer }) => outer) && (target === typed(UNIT) || (!target && !spans[2]));
}

function checkSite(flow: Flow, added: Site): Finding[] {
  const { registrar, callback, args, handler, given } = added;
  if (!given || registrar.action !== "add" || callback?.lasts === "until replaced") return [];
  if (!registrar.custom && flow.events(added).length === 0) return [];
  // With other values each time, each of the handlers has a job of its own.
  const varies =
    (args && (exactItemsOf(args) ?? [args]).some((value) => literalOf(value) === undefined)) ||
    (handler?.kind === "code" && handler.body.built);
  if ((varies && !added.target) || (registrar.custom && added.name.kind !== "text")) return [];
  let repetition: Repetition | undefined;
  const from = (place: Place, target: Target): Step<Target> => {
    if (!place.body || place.sent || guardsOf(place).some(({ kind }) => kind === "flag")) return undefined;
    if (endlessLoopAround(place) && piles(flow, added, target, IN_ENDLESS_LOOP))
      return ((repetition = IN_ENDLESS_LOOP), "found");
    return { ways: flow.waysInto(place.body).ways, state: target };
  };
  const step = (way: Way, target: Target): Step<Target> => {
    if (!flow.runsOneBody(way)) return undefined;
    if (!way.registrar || passesArgs(way)) return from(way.place, outside(target, way));
    repetition = recurrenceOf(flow, way);
    return repetition && piles(flow, added, target, repetition, way) && !mayBeRemoved(flow, way) ? "found" : undefined;
  };
  const start = repeatsItself(added) ? ((repetition = IN_LOOP), "found") : from(added.place, added.target);
  const path = typeof start === "object" ? findPath(start, step) : start && [];
  if (!Array.isArray(path) || mayBeRemoved(flow, added)) return [];
  const what = registrar.families.includes("action") ? "an action" : titleOf(flow, added);
  const stays =
    repetition === "at each respawn" && added.target
      ? "the earlier ones are copied to the new unit"
      : "nothing removes the earlier ones";
  return [
    {
      code: "handler-stacks",
      severity: "warning",
      message: `This adds ${what} ${repetition}, and ${stays}, so they pile up. Add it once, or remove the old one first.`,
      location: locate(added.at),
      related: trailOf(flow, path),
    },
  ];
}

export const stacking: Check = {
  rules: { "handler-stacks": "A callback is added again and again, and never removed." },
  run: ({ facts, flow }) => facts.sites.flatMap((site) => checkSite(flow, site)),
};
