import { handlesEvent, type Facts, type Site } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import { locate, type Location } from "../text/location";

export interface ListedHandler {
  /** Of the event. */
  readonly name: string;
  /** Absent when the name is wrong or not known. */
  readonly family: string | undefined;
  readonly registrar: string;
  readonly location: Location;
}

/** The handlers that a file adds, one for each event. */
export function listHandlers(facts: Facts, flow: Flow): ListedHandler[] {
  const handlersOf = (site: Site): ListedHandler[] =>
    flow.names(site).map(({ text }) => {
      const event = site.registrar.custom ? undefined : flow.eventsNamed(site, text)[0];
      const family = site.registrar.custom ? site.registrar.families[0] : event?.family;
      return { name: event?.name ?? text, family, registrar: site.registrar.name, location: locate(site.at) };
    });
  return facts.sites.filter(handlesEvent).flatMap(handlersOf);
}
