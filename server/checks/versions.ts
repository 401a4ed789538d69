import type { GameEvent } from "../../runtime/catalog/model";
import type { Body, Site } from "../analysis/facts";
import { paramAt, type Flow } from "../analysis/flow";
import { MAGIC_VARIABLES } from "../analysis/registrars";
import type { Finding } from "../text/finding";
import { locate, type Span } from "../text/location";

/** The oldest game that the project is for, and what says so. */
export interface TargetVersion {
  readonly version: string;
  readonly source: "gameVersion" | "requiredVersion";
}

/** Versions are decimals, as in `requiredVersion`, where 2.1 is 2.10. A build number after them is ignored. */
export const versionNumber = (version: string): number => Number.parseFloat(version);

function tooNew(what: string, since: readonly (string | undefined)[], at: Span, target: TargetVersion): Finding[] {
  const oldest = Math.min(...since.map((version) => versionNumber(version ?? "0")));
  if (since.length === 0 || oldest <= versionNumber(target.version)) return [];
  const message = `${what} needs Arma 3 ${oldest.toFixed(2)}, and ${target.source} is ${target.version}.`;
  return [{ code: "game-version", severity: "warning", message, location: locate(at) }];
}

export function checkEventVersion(flow: Flow, site: Site, target: TargetVersion): Finding[] {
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

export function checkBodyVersion(
  site: Site,
  body: Body,
  events: readonly GameEvent[],
  target: TargetVersion,
): Finding[] {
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
  const magic = body.magic.flatMap(({ key, at }) => {
    const name = site.registrar.channel && site.registrar.magic?.find((one) => one.toLowerCase() === key);
    return name ? tooNew(name, [MAGIC_VARIABLES[name]!.since], at, target) : [];
  });
  return [...params, ...magic];
}
