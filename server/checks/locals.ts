import { occurrenceOf } from "../../runtime/catalog/callbacks/occurrence";
import { eventScripts } from "../../runtime/catalog/callbacks/scripts";
import { VARIABLES } from "../../runtime/catalog/callbacks/variables";
import { passesUnknown } from "../../runtime/catalog/signature";
import { TEMPLATE_VALUE, type Body, type FreeLocal, type Site, type Way } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import { findPath, type Step } from "../analysis/paths";
import type { Finding, Fix } from "../text/finding";
import { locate, type Span } from "../text/location";
import { nearestName } from "../text/nearest";
import type { Check, Judging } from "./check";
import { combined, passFix, readFix } from "./local-fixes";
import { positionsNamed } from "./param-names";
import { titleOf, trailOf } from "./trail";
import { sentence } from "./wording";

/** The header that the game puts before each function of CfgFunctions sets these. */
const FROM_HEADER = /^_fnc_script(name|nameparent|map)$/;
const LOOP_VARIABLES = new Set(["_x", "_y", "_foreachindex"]);
const OF_OTHER_CALLBACKS = new Set(
  Object.keys(VARIABLES)
    .map((name) => name.toLowerCase())
    .filter((key) => key.startsWith("_this")),
);

const lists = (names: readonly string[] | undefined, key: string): boolean =>
  Boolean(names?.some((name) => name.toLowerCase() === key));

const maySet = (body: Body | undefined, key: string): boolean => !body || body.opaque || body.locals.has(key);

function provides({ callback }: Site, { key, outer }: FreeLocal): boolean {
  // A dispatcher's own `_x` is set, but is not the one that was meant.
  return lists(callback!.variables, key) || (lists(callback!.inherits, key) && !(outer && LOOP_VARIABLES.has(key)));
}

/** Whether the code that raises the site's event in place, or any code that calls that, has the local. */
function raiserSets(flow: Flow, site: Site, key: string): boolean {
  const ways = flow.raisesOf(site).filter(({ registrar }) => !registrar.reaches);
  const step = ({ place: { body } }: Way): Step<undefined> =>
    maySet(body, key) ? "found" : { ways: flow.waysInto(body!).ways.filter((way) => !way.registrar), state: undefined };
  return findPath({ ways, state: undefined }, step) !== undefined;
}

/** Whether the local may be set when the site's code starts. */
function mayHave(flow: Flow, site: Site, local: FreeLocal): boolean {
  const { sees } = site.callback!;
  return (
    sees === "unknown" ||
    provides(site, local) ||
    flow.events(site).some((event) => lists(occurrenceOf(event).inherits, local.key)) ||
    (sees === "raiser" && raiserSets(flow, site, local.key))
  );
}

/** Whether the table lists every local that the site's code can see. */
const isClosed = (flow: Flow, site: Site): boolean =>
  site.callback!.sees === "nobody" && !flow.events(site).some((event) => occurrenceOf(event).inCommand);

/** The sites at which the ways into a body begin, if all are known and none has the local. */
function startsWithout(flow: Flow, body: Body, local: FreeLocal): Site[] | undefined {
  const starts: Site[] = [];
  const into = (callee: Body): Step<undefined> => {
    const { ways, complete } = flow.waysInto(callee);
    return complete ? { ways, state: undefined } : "found";
  };
  const first = into(body);
  const step = (way: Way): Step<undefined> => {
    if (!way.registrar) return maySet(way.place.body, local.key) ? "found" : into(way.place.body!);
    starts.push(way);
    return mayHave(flow, way, local) ? "found" : undefined;
  };
  if (typeof first !== "object") return undefined;
  if (!findPath(first, step)) return starts;
  // A block that is also called in place works there, and fails as a callback all the same.
  const direct = local.place.guard || !local.outer ? [] : first.ways;
  return direct.filter((way): way is Site => Boolean(way.registrar) && !mayHave(flow, way as Site, local));
}

interface Cause {
  readonly text: string;
  readonly fixes?: Fix[];
}

function causeOf({ flow, facts }: Judging, body: Body, local: FreeLocal, site: Site): Cause | undefined {
  const { key, name, uses } = local;
  const title = titleOf(flow, site);
  const carry = site.callback!.carry?.replaceAll("*", name) ?? "";
  if (key === TEMPLATE_VALUE)
    return {
      text: `${sentence(title)} runs after the template has ended. Use a lambda as the handler, or keep the value with setVariable.`,
    };
  if (local.ended && LOOP_VARIABLES.has(key)) return { text: "Only the block of a loop has it." };
  if (local.ended) return { text: "It was set in a block that has ended. Declare it with private before that block." };
  const inPlace = flow.waysInto(body).ways.includes(site);
  if (local.outer || (inPlace && site.place.body?.locals.has(key))) {
    const owner = LOOP_VARIABLES.has(key) ? "the loop" : "the script";
    const fixes = inPlace ? [...readFix(flow, body, local, site), ...passFix(body, site)] : [];
    return { text: `${sentence(title)} does not see the locals of ${owner} that it comes from. ${carry}`, fixes };
  }
  if (OF_OTHER_CALLBACKS.has(key)) return { text: `The game does not set it for ${title}. ${carry}` };
  const known = [...body.locals.keys()].filter(
    (other) => /^_\w+$/.test(other) && other !== key && other !== "_this" && !LOOP_VARIABLES.has(other),
  );
  const spelt = body.reads.flatMap((read) => read.name || []);
  const nearest = nearestName(
    key.slice(1),
    [...known, ...(site.callback!.variables ?? [])].map((other) => other.slice(1)),
  );
  if (nearest?.obvious) {
    const meant =
      spelt.find((other) => other.toLowerCase() === `_${nearest.name}`) ??
      facts.spellings.get(`_${nearest.name}`) ??
      `_${nearest.name}`;
    const edits = uses.map((use): [Span, string] => [use, meant]);
    return { text: `Did you mean ${meant}?`, fixes: combined(`Change to ${meant}`, edits) };
  }
  const [event] = flow.users(body).sites.includes(site) ? flow.events(site) : [];
  const index = event && positionsNamed(event, name)[0];
  if (index === undefined) return undefined;
  return {
    text: `It is value ${index} of _this, which takes a params line to get a name.`,
    fixes: readFix(flow, body, local, site),
  };
}

function checkLocal(judging: Judging, body: Body, local: FreeLocal): Finding[] {
  const { flow } = judging;
  // No source says whether one round of a loop leaves its locals to the next.
  const setInLoop = !local.ended && local.place.loop && body.locals.has(local.key);
  const starts = FROM_HEADER.test(local.key) || setInLoop ? [] : (startsWithout(flow, body, local) ?? []);
  const [site] = starts;
  if (!site) return [];
  const cause = causeOf(judging, body, local, site);
  const closed = starts.every((start) => isClosed(flow, start));
  // A start script's own lines are no callback: whoever runs the mission once sees such a fault.
  const isStartScript =
    site.registrar === eventScripts &&
    site.handler?.kind === "code" &&
    site.handler.body === body &&
    flow.events(site).every(passesUnknown);
  if (!cause && (!closed || isStartScript)) return [];
  const path = findPath({ ways: flow.waysInto(body).ways, state: undefined }, (way) =>
    way === site
      ? "found"
      : way.registrar
        ? undefined
        : { ways: flow.waysInto(way.place.body!).ways, state: undefined },
  );
  const nowhere = `Nothing sets it ${path?.length === 1 ? "in" : "on the way here from"} ${titleOf(flow, site)}.`;
  return [
    {
      code: "undefined-local",
      severity:
        closed && flow.isAnonymous(body) && flow.waysInto(body).ways.length === starts.length ? "error" : "warning",
      message: `${local.name.replace(TEMPLATE_VALUE, "This value")} is not defined here. ${(cause?.text ?? nowhere).trim()}`,
      location: locate(local.uses[0]!),
      related: Array.isArray(path) ? trailOf(flow, path) : [],
      fixes: cause?.fixes,
    },
  ];
}

export const locals: Check = {
  rules: { "undefined-local": "The code reads a local variable that nothing sets on the way there." },
  run: (judging) =>
    judging.facts.bodies.flatMap((body) => body.free.flatMap((local) => checkLocal(judging, body, local))),
};
