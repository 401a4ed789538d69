import { eventScripts } from "../../runtime/catalog/callbacks/scripts";
import { handlesEvent, type Site, type Way } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import type { Finding } from "../text/finding";
import { locate } from "../text/location";
import { quoted } from "./wording";

const MOST_STEPS = 12;

/** What a site's code is, such as `a Killed handler` or `an action's script`. */
export function titleOf(flow: Flow, site: Site): string {
  const name = handlesEvent(site) ? (flow.events(site)[0]?.name ?? flow.names(site)[0]?.text) : undefined;
  if (name === undefined) return site.callback?.title ?? site.registrar.name;
  return site.registrar.custom
    ? `a handler of ${quoted(name)}`
    : `${/^[aeiou]/i.test(name) ? "an" : "a"} ${name} handler`;
}

/** The same without its article, for a list. */
export const labelOf = (flow: Flow, site: Site): string => titleOf(flow, site).replace(/^an? /, "");

function stepOf(flow: Flow, way: Way): string {
  if (!way.registrar) return "Called here.";
  if (way.registrar === eventScripts) return `The game runs ${way.callback!.slot} by its name.`;
  if (way.registrar.action === "raise") return "The event is raised here.";
  const event = handlesEvent(way) && flow.events(way)[0];
  return event ? `Added as a handler of ${event.name} here.` : `Becomes ${titleOf(flow, way)} here.`;
}

/** The calls and registrations that lead to a finding, nearest first. */
export function trailOf(flow: Flow, path: readonly Way[]): NonNullable<Finding["related"]> {
  const shown = path.length > MOST_STEPS ? [...path.slice(0, MOST_STEPS - 1), path.at(-1)!] : path;
  return shown.map((way) => ({ location: locate(way.at), message: stepOf(flow, way) }));
}
