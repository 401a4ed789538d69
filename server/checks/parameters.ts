import { passesArgs, type Body, type Site } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import { countOf } from "../analysis/values";
import type { Finding } from "../text/finding";
import { baseName } from "../text/paths";
import type { Check } from "./check";
import { checkPassedList } from "./passed-lists";
import { checkPluginTypes } from "./plugin-types";
import { checkFilters, checkOrder, checkUses, isMissing, reportMissing } from "./reads";
import { trailOf } from "./trail";
import { severityFor } from "./wording";

/** A fault counts only if it is one for everything that is known to run the body. */
function checkBody(flow: Flow, site: Site, body: Body): Finding[] {
  const events = [...new Set([...flow.events(site), ...flow.eventsOfBody(body)])];
  const counts = flow.users(body).calls.map((way) => way && countOf(way.args));
  // A handler of an event that is not known is one more caller that may pass anything.
  if (flow.handlesUnknownEvent(body)) counts.push(undefined);
  const handling = { way: site, body, events, always: false };
  const missing = body.reads.filter(
    (read) =>
      events.every((event) => isMissing(event, read, body)) &&
      counts.every((count) => count !== undefined && count <= read.path[0]!),
  );
  const filters = checkFilters(handling);
  const order = counts.length > 0 ? [] : checkOrder(handling);
  // Names out of order explain any misuse of their values.
  const uses =
    counts.length + order.length > 0
      ? []
      : checkUses(
          handling,
          filters.map(({ index }) => index),
        );
  return [...reportMissing(handling, missing, severityFor(events)), ...filters, ...order, ...uses];
}

/** Judges what a callback takes out of the `_this` that the table gives it. */
export function checkParameters(flow: Flow, site: Site): Finding[] {
  if (!site.handler || passesArgs(site) || flow.events(site).length === 0) return [];
  return flow
    .reach(site)
    .flatMap((body) => (body.flexible || body.reads.length === 0 ? [] : checkBody(flow, site, body)))
    .map((finding) => ({ ...finding, related: trailOf(flow, [site]) }));
}

/** A test passes wrong values on purpose. */
const isTest = (file: string): boolean => /^test_|[._]tests?\./i.test(baseName(file));

export const parameters: Check = {
  rules: {
    "callback-arity": "The code reads a value that it is not passed.",
    "param-type": "The code takes a value for another type than it is passed.",
    "param-order": "The code's parameter names are those of other positions.",
  },
  run: ({ facts, flow }) => [
    ...facts.sites.flatMap((site) => checkParameters(flow, site)),
    ...(isTest(facts.file) ? [] : [...facts.sites, ...facts.calls]).flatMap((way) => [
      ...checkPassedList(flow, way),
      ...checkPluginTypes(flow, way),
    ]),
  ],
};
