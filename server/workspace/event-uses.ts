import { handlesEvent, type Facts, type Site } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import { locate, writtenAt, type Location } from "../text/location";
import { locationOf, placeIn, type Place } from "./place";

/** One event that a site names. It is plain data, so searches of the whole codebase need no facts. */
export interface EventUse {
  /** Of the event. */
  readonly name: string;
  /** Absent when the name is wrong or not known. */
  readonly family: string | undefined;
  /** Two uses that share one are of the same event. */
  readonly identities: readonly string[];
  readonly registrar: string;
  readonly action: string;
  readonly addsHandler: boolean;
  /** Of the command, function or config key. */
  readonly location: Location;
  readonly namedAt: Location;
}

export function identitiesOf(flow: Flow, site: Site, written: string): string[] {
  if (site.registrar.custom) return [`${site.registrar.families[0]} ${written.toLowerCase()}`];
  // CBA's class events are the object events under another command.
  return flow
    .eventsNamed(site, written)
    .map(({ family, name }) => `${family.replace(/^(cbaClass|extended)$/, "object")} ${name.replace(/BIS$/, "")}`);
}

export function eventUsesIn({ sites }: Facts, flow: Flow): EventUse[] {
  return sites.flatMap((site) =>
    flow.names(site).map(({ text, at }): EventUse => {
      const { custom, families, name: registrar, action } = site.registrar;
      const event = custom ? undefined : flow.eventsNamed(site, text)[0];
      const location = locate(site.at);
      return {
        name: event?.name ?? text,
        family: custom ? families[0] : event?.family,
        identities: identitiesOf(flow, site, text),
        registrar,
        action,
        addsHandler: handlesEvent(site),
        location,
        namedAt: site.call?.byEvent ? location : writtenAt(at),
      };
    }),
  );
}

type Row = [string, string | null, readonly string[], string, string, boolean, Place, Place];

/** As short JSON, since a codebase keeps those of every file. */
export function packUses(owner: string, uses: readonly EventUse[]): string {
  const place = (location: Location): Place => placeIn(owner, location);
  return JSON.stringify(
    uses.map(({ name, family, identities, registrar, action, addsHandler, location, namedAt }): Row => {
      return [name, family ?? null, identities, registrar, action, addsHandler, place(location), place(namedAt)];
    }),
  );
}

export function unpackUses(owner: string, packed: string): EventUse[] {
  return (JSON.parse(packed) as Row[]).map(([name, family, identities, registrar, action, addsHandler, at, named]) => ({
    name,
    family: family ?? undefined,
    identities,
    registrar,
    action,
    addsHandler,
    location: locationOf(owner, at),
    namedAt: locationOf(owner, named),
  }));
}
