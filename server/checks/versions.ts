import { VARIABLES } from "../../runtime/catalog/callbacks/variables";
import type { GameEvent } from "../../runtime/catalog/model";
import { handlesEvent, type Body, type Facts, type Site } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import { paramAt } from "../analysis/signatures";
import type { Finding } from "../text/finding";
import { locate, type Span } from "../text/location";
import type { Check, TargetVersion } from "./check";
import { trailOf } from "./trail";

/** Versions are decimals, as in `requiredVersion`, where 2.1 is 2.10. A build number after them is ignored. */
export const versionNumber = (version: string): number => Number.parseFloat(version);

function tooNew(what: string, since: readonly (string | undefined)[], at: Span, target: TargetVersion): Finding[] {
  const oldest = Math.min(...since.map((version) => versionNumber(version ?? "0")));
  if (since.length === 0 || oldest <= versionNumber(target.version)) return [];
  const message = `${what} needs Arma 3 ${oldest.toFixed(2)}, and ${target.source} is ${target.version}.`;
  return [{ code: "game-version", severity: "warning", message, location: locate(at) }];
}

function checkEventVersion(flow: Flow, site: Site, target: TargetVersion): Finding[] {
  return flow.names(site).flatMap(({ text, at }) => {
    const events = flow.eventsNamed(site, text);
    return tooNew(
      `The event ${events[0]?.name}`,
      events.map((event) => event.since),
      at,
      target,
    );
  });
}

function checkBodyVersion(site: Site, body: Body, events: readonly GameEvent[], target: TargetVersion): Finding[] {
  const reads = body.flexible ? [] : body.reads.filter((read) => !read.optional);
  const params = reads.flatMap(({ path, at }) => {
    const passed = events.map((event) => paramAt(event, path));
    return tooNew(
      `The parameter ${passed[0]?.name} of ${events[0]!.name}`,
      passed.map((param) => param?.since),
      at,
      target,
    );
  });
  const magic = body.free.flatMap(({ key, uses }) => {
    const name = site.registrar.channel && site.callback?.variables?.find((one) => one.toLowerCase() === key);
    return name ? uses.flatMap((at) => tooNew(name, [VARIABLES[name]!.since], at, target)) : [];
  });
  return [...params, ...magic];
}

function checkSite(flow: Flow, site: Site, target: TargetVersion): Finding[] {
  const own = flow.events(site);
  const inBodies =
    own.length === 0
      ? []
      : flow
          .reach(site)
          .flatMap((body) => checkBodyVersion(site, body, [...new Set([...own, ...flow.eventsOfBody(body)])], target));
  return [
    ...inBodies.map((finding) => ({ ...finding, related: trailOf(flow, [site]) })),
    ...checkEventVersion(flow, site, target),
  ];
}

/** Addons go on using new commands and leave `requiredVersion` as it was, so by that alone this is only a note. */
function checkCommands({ novelties }: Facts, target: TargetVersion): Finding[] {
  const severity = target.source === "gameVersion" ? "warning" : "hint";
  return [...novelties].flatMap(([{ name }, { since, what, element, at }]) => {
    const subject = { command: name, form: `This form of ${name}`, element: `The ${element} of ${name}` }[what];
    return tooNew(subject, [String(since)], at, target).map((finding): Finding => ({ ...finding, severity }));
  });
}

export const versions: Check = {
  rules: { "game-version": "This needs a newer game than the project asks for." },
  run: ({ facts, flow, target }) =>
    target
      ? [
          ...facts.sites.filter(handlesEvent).flatMap((site) => checkSite(flow, site, target)),
          ...checkCommands(facts, target),
        ]
      : [],
};
