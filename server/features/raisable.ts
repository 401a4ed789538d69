import type { GameEvent } from "../../runtime/catalog/model";
import { describeThis } from "../../runtime/catalog/signature";
import { handlesEvent, type Site } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import { locate, locationKey, type Location } from "../text/location";
import { uniqueBy } from "../text/multimap";
import type { Document } from "./cursor";
import { sampleThis } from "./sample-arguments";

/** A handler that a debug session can run by itself. */
export interface Raisable {
  /** Where to offer it. */
  readonly location: Location;
  /** Where it is added. */
  readonly site: Location;
  readonly event: string;
  /** What `_this` holds, in words, and as SQF to start from. */
  readonly passes: string;
  readonly args: string;
}

export interface Raising {
  readonly name: string;
  /** Absent where nothing says what it passes. */
  readonly event: GameEvent | undefined;
}

/** The events that a site's code answers. Other code that stays to be run again, such as an action's, counts as one. */
export function raisingsOf(flow: Flow, site: Site): Raising[] {
  const { handler, callback, registrar } = site;
  if (!handler || !callback) return [];
  if (handlesEvent(site))
    return flow.names(site).flatMap(({ text }) => {
      const event = flow.eventsNamed(site, text)[0];
      return event || registrar.custom ? { name: event?.name ?? text, event } : [];
    });
  const staysAdded = registrar.action === "add" && callback.lasts !== "once" && !/condition/i.test(callback.slot);
  const event = staysAdded && !registrar.language && !locate(site.at).file.endsWith(".ts") && flow.events(site)[0];
  return event ? [{ name: registrar.name, event }] : [];
}

/** At each handler that the file adds, and at each of its functions that is one. */
export function raisable({ open, flow, source }: Document): Raisable[] {
  const offer = (site: Site, location: Location): Raisable[] =>
    (location.file === source.path ? raisingsOf(flow, site) : []).map(({ name, event }) => ({
      location,
      site: locate(site.at),
      event: name,
      passes: event ? describeThis(event) : "unknown values",
      args: (site.args && !site.call ? "_thisArgs = []; " : "") + (event ? sampleThis(event) : "[]"),
    }));
  const added = open.facts.sites.flatMap((site) => offer(site, locate(site.at)));
  const named = open.detail.bodies
    .filter((body) => !flow.isAnonymous(body))
    .flatMap((body) => {
      const location = body.script ? { file: body.script, start: 0, end: 0 } : locate(body.at);
      return flow.users(body).sites.flatMap((site) => offer(site, location));
    });
  return uniqueBy([...added, ...named], ({ location, event }) => `${event} ${locationKey(location)}`);
}
