import { MACHINES } from "../../runtime/catalog/callbacks/model";
import { eventScripts, initFlags } from "../../runtime/catalog/callbacks/scripts";
import type { Body, Site, Way } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import { findPath, guardsOf, type Step } from "../analysis/paths";
import { constantOf } from "../analysis/strings";
import { UNKNOWN } from "../analysis/values";
import type { Finding } from "../text/finding";
import { locate } from "../text/location";
import { append, cached } from "../text/multimap";
import type { Check, Judging } from "./check";
import { titleOf, trailOf } from "./trail";

const replaces = ({ registrar, callback }: Site): boolean =>
  registrar.action === "removeAll" || callback?.lasts === "until replaced";

/** A setter is given empty code to clear it. */
const holdsCode = ({ registrar, siblings = [] }: Site): boolean =>
  registrar.action === "add" ||
  siblings.some(({ handler }) => handler && handler !== UNKNOWN && !(handler.kind === "code" && handler.body.empty));

/** Equal for the sites that act on one list of handlers. */
function slotOf({ registrar, name, moment, given, place }: Site): string | undefined {
  const event =
    registrar.slots.some((slot) => slot.name === "event") || registrar.operands?.right === "event"
      ? constantOf(name)
      : (registrar.event ?? "");
  if (!given || place.sent || moment?.target === undefined || event === undefined || registrar.channel?.perAction)
    return undefined;
  return [registrar.families[0], event.toLowerCase(), moment.target].join("\n");
}

const finding = (site: Site, message: string, related: Finding["related"]): Finding => ({
  code: "handler-replaced",
  severity: "warning",
  message,
  location: locate(site.at),
  related,
});

/** Two sites of one body, with no time between them. */
function checkSequence(flow: Flow, sites: readonly Site[]): Finding[] {
  return sites.flatMap((later, index) => {
    const earlier = sites[index - 1];
    if (!earlier || !replaces(later) || !holdsCode(earlier) || earlier.moment!.epoch !== later.moment!.epoch) return [];
    // An override that only sometimes applies leaves the first handler its use.
    const { guard } = later.place;
    if ((guard && !guardsOf(earlier.place).includes(guard)) || earlier.at.start === later.at.start) return [];
    const effect = later.registrar.action === "removeAll" ? "removes" : "replaces";
    const message = `${later.registrar.name} ${effect} ${titleOf(flow, earlier)} that was added just before, so that one never runs.`;
    return finding(later, message, [{ location: locate(earlier.at), message: "The first is added here." }]);
  });
}

function checkLoop(site: Site): Finding[] {
  const { loop, guard } = site.place;
  if (!loop || loop.pauses || guard?.kind !== "loop" || !replaces(site) || !holdsCode(site)) return [];
  // The rows of a list each name an event of their own.
  if ((site.registrar.slots.length > 0 && !site.spans) || site.siblings!.some(({ name }) => name !== site.name))
    return [];
  if (site.moment!.locals.some((key) => loop.assigned.has(key))) return [];
  const message = `${site.registrar.name} holds one handler, so each round of the loop replaces that of the round before.`;
  return [finding(site, message, [{ location: locate(loop.at), message: "The loop." }])];
}

const startsMission = (flow: Flow, way: Way): boolean =>
  way.registrar === eventScripts || way.registrar === initFlags
    ? !way.callback!.recurs && /^(init(Server|PlayerLocal)?\.sqf|p(re|ost)Init)$/.test(way.callback!.slot)
    : Boolean(
        way.registrar &&
        flow.events(way).some(({ family, name }) => family === "extended" && /^P(re|ost)Init$/.test(name)),
      );

/** How the site comes to run, at once and without fail, when a mission starts. */
function pathFromStart(flow: Flow, site: Site): Way[] | undefined {
  const from = ({ place, at }: Way): Step<undefined> => {
    const waited = (place.body?.suspensions[0]?.at.start ?? Infinity) < at.start;
    if (!place.body || place.sent || waited || guardsOf(place).some(({ kind }) => kind !== "machine")) return undefined;
    return { ways: flow.waysInto(place.body).ways, state: undefined };
  };
  const start = from(site);
  const atOnce = (way: Way): boolean =>
    !way.registrar || (way.callback?.passes === "args" && way.callback.suspends === "yes");
  const step = (way: Way): Step<undefined> =>
    startsMission(flow, way) ? "found" : atOnce(way) && flow.runsOneBody(way) ? from(way) : undefined;
  const path = typeof start === "object" && findPath(start, step);
  return Array.isArray(path) ? [site, ...path] : undefined;
}

const machinesOf = (path: readonly Way[]): number =>
  path.reduce((all, { place, callback }) => all & place.machines & MACHINES[callback?.runsOn ?? "all"], MACHINES.all);

const orderOf = (path: readonly Way[]): string =>
  path
    .toReversed()
    .map(({ at }) => `${locate(at).file} ${String(at.start).padStart(9)}`)
    .join("\n");

/** The sites in other code that fill the same slot. */
const rivalsOf = (flow: Flow, site: Site, name: string): Site[] =>
  flow
    .sitesOf(site.registrar.families[0]!, name)
    .filter((rival) => rival.place.body !== site.place.body && slotOf(rival) === slotOf(site) && holdsCode(rival));

/** Two scripts that each take the game's one slot for themselves. The sites of one body and slot share `known`. */
function checkRivals(flow: Flow, site: Site, known: Map<string, Site[]>): Finding[] {
  const name = constantOf(site.name);
  if (!name || site.registrar.action !== "set" || site.moment!.target !== "" || !holdsCode(site)) return [];
  const own = pathFromStart(flow, site);
  if (!own) return [];
  const first = cached(known, name, () => rivalsOf(flow, site, name)).find((rival) => {
    const path = pathFromStart(flow, rival);
    return path && machinesOf(path) & machinesOf(own) && orderOf(path) < orderOf(own);
  });
  if (!first) return [];
  const message = `${site.registrar.name} holds one handler, and another script also sets it when the mission starts, so only one of the two runs.`;
  return [
    finding(site, message, [
      { location: locate(first.at), message: "The other is set here." },
      ...trailOf(flow, own.slice(1)),
    ]),
  ];
}

function run({ facts, flow }: Judging): Finding[] {
  const bodies = new Map<Body | undefined, Map<string, Site[]>>();
  for (const site of facts.sites) {
    const slot = slotOf(site);
    if (slot === undefined) continue;
    const slots = cached(bodies, site.place.body, () => new Map<string, Site[]>());
    append(slots, slot, site);
  }
  return [...bodies.values()]
    .flatMap((slots) => [...slots.values()])
    .flatMap((sites) => {
      const rivals = new Map<string, Site[]>();
      return [
        ...checkSequence(flow, sites),
        ...sites.flatMap((site) => [...checkLoop(site), ...checkRivals(flow, site, rivals)]),
      ];
    });
}

export const replacing: Check = {
  rules: { "handler-replaced": "A handler is replaced or removed before it can run." },
  run,
};
