import { passesArgs, type Body, type Guard, type Place, type Site, type Suspension, type Way } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import { findPath, guardsOf, type Step } from "../analysis/paths";
import { exactItemsOf, isSingle, literalOf } from "../analysis/values";
import type { Finding, Fix } from "../text/finding";
import { locate } from "../text/location";
import type { Check } from "./check";
import { combined } from "./local-fixes";
import { titleOf, trailOf } from "./trail";
import { sentence } from "./wording";

interface Inner {
  /** The statement that the way leads to. */
  readonly place: Place;
  /** A flag further in may be what keeps this caller from suspending, unless there is no other caller. */
  readonly flagged: boolean;
}

const constantsOf = ({ args, callback }: Way): (string | number | boolean | undefined)[] =>
  !args || (callback && callback.passes !== "args")
    ? []
    : (exactItemsOf(args) ?? (isSingle(args) ? [args] : [])).map(literalOf);

/** Whether the way's own arguments make a condition hold. Nothing if they do not decide it. */
function decides(flow: Flow, way: Way, { test }: Guard, body: Body): boolean | undefined {
  const given = test && constantsOf(way)[test.index];
  if (test && given !== undefined)
    return (String(given).toLowerCase() === String(test.value).toLowerCase()) === test.holds;
  // A default may be what turns it off.
  const hasDefault = body.reads.some(({ name, optional }) => optional && name !== "");
  return hasDefault && (passesArgs(way) || !flow.isAnonymous(body)) ? false : undefined;
}

/** A raise that comes over the network or from a plugin. */
const raisesUnscheduled = ({ registrar }: Way): boolean =>
  registrar?.action === "raise" && Boolean(registrar.reaches ?? registrar.language);

const isUnscheduled = (way: Way): boolean => way.callback?.suspends === "no" || raisesUnscheduled(way);

function stepOutwards(flow: Flow, way: Way, inner: Inner): Step<Inner> {
  const { body, machines } = inner.place;
  let { flagged } = inner;
  if (way.registrar?.action !== "raise") {
    if (!flow.runsOneBody(way) || !(machines & way.place.machines || way.callback?.runsOn)) return undefined;
    const verdicts = guardsOf(inner.place)
      .filter(({ kind }) => kind === "flag")
      .map((guard) => decides(flow, way, guard, body!));
    const undecided = verdicts.includes(undefined);
    if (verdicts.includes(false) || (undecided && constantsOf(way).some((value) => value !== undefined)))
      return undefined;
    const { ways, complete } = flow.waysInto(body!);
    flagged ||= undecided;
    if (flagged && !(complete && (ways.length === 1 || ways.every(isUnscheduled)))) return undefined;
  }
  if (isUnscheduled(way)) return "found";
  if (way.registrar && way.callback?.suspends === "as raised")
    return { ways: flow.raisesOf(way).filter(({ name }) => name.kind === "text"), state: { ...inner, flagged } };
  if (way.callback || !way.place.body || way.place.body.testsSuspension) return undefined;
  return way.place.atomic
    ? "found"
    : { ways: flow.waysInto(way.place.body).ways, state: { place: way.place, flagged } };
}

/** Only for a block whose result and magic variables nobody needs. */
function spawnFix(flow: Flow, body: Body, site: Site): Fix[] {
  const events = flow.events(site);
  const isCondition = /condition/i.test(site.callback!.slot);
  if (!body.isBlock || body.free.length > 0 || isCondition || events.some((event) => event.returns)) return [];
  const { start, end } = body.at;
  const passed = events.some(({ shape }) => shape === "none") ? "[]" : "_this";
  return combined("Run this code with spawn", [
    [{ ...body.at, start, end: start + 1 }, `{ ${passed} spawn {`],
    [{ ...body.at, start: end - 1, end }, "} }"],
  ]);
}

function checkSuspension(flow: Flow, body: Body, { command, at, place, waits }: Suspension): Finding[] {
  if (waits === "perhaps" || body.testsSuspension) return [];
  const start = { ways: flow.waysInto(body).ways, state: { place, flagged: false } };
  const path = place.atomic ? [] : findPath(start, (way, inner) => stepOutwards(flow, way, inner));
  if (!Array.isArray(path)) return [];
  const site = path.findLast((way): way is Site => way.callback !== undefined);
  const last = path.at(-1);
  const atomic = last?.callback || last?.registrar?.reaches ? undefined : (last?.place ?? place).atomic;
  const setting = atomic ? "The block of isNil" : sentence(titleOf(flow, site!));
  const inPlace = path.length <= 1 && flow.isAnonymous(body);
  const always = [place, ...path.slice(0, -1).map((way) => way.place)].every((one) =>
    guardsOf(one).every(({ kind }) => kind === "loop"),
  );
  const unless = waits === "probably" ? ", unless its condition already holds" : "";
  return [
    {
      code: "suspend-not-allowed",
      severity:
        waits === "surely" && (inPlace || always) && site?.callback?.suspends !== "as raised" ? "error" : "warning",
      message: `${command} cannot wait here${unless}. ${setting} runs unscheduled${path.length > 1 ? ", and so does what it calls" : ""}. Start the waiting part with spawn.`,
      location: locate(at),
      related: [
        ...trailOf(flow, path),
        ...(atomic ? [{ location: locate(atomic), message: "Made unscheduled here." }] : []),
      ],
      fixes: site && inPlace && !atomic ? spawnFix(flow, body, site) : [],
    },
  ];
}

/** An `async` lambda makes its caller wait, as a `sleep` in that place would. */
function checkAsyncCall(flow: Flow, way: Way): Finding[] {
  const { handler, place } = way;
  if (handler?.kind !== "global") return [];
  const lambdas = flow.exposedBehind(handler);
  if (lambdas.length === 0 || !lambdas.every(({ exposed }) => exposed!.isAsync)) return [];
  const command = `${handler.name ?? "This function"} is async, and`;
  const related = { location: locate(lambdas[0]!.at), message: "The plugin's lambda." };
  if (!way.registrar) {
    const found = place.body ? checkSuspension(flow, place.body, { command, at: way.at, place, waits: "surely" }) : [];
    return found.map((finding) => ({ ...finding, related: [related, ...finding.related!] }));
  }
  if (!isUnscheduled(way)) return [];
  const advice = way.place.sent
    ? "Send it with remoteExec."
    : way.call
      ? "Call the lambda itself."
      : "Start it with spawn.";
  return [
    {
      code: "suspend-not-allowed",
      severity: "error",
      message: `${command} cannot wait here. ${sentence(titleOf(flow, way))} runs unscheduled. ${advice}`,
      location: locate(handler.at ?? way.at),
      related: [related],
    },
  ];
}

export const suspension: Check = {
  rules: { "suspend-not-allowed": "Code that runs unscheduled reaches a sleep or a wait." },
  run: ({ facts, flow }) => [
    ...facts.bodies.flatMap((body) => body.suspensions.flatMap((one) => checkSuspension(flow, body, one))),
    ...[...facts.calls, ...facts.sites].flatMap((way) => checkAsyncCall(flow, way)),
  ],
};
