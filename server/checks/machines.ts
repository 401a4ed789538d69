import { MACHINES, type Machines } from "../../runtime/catalog/callbacks/model";
import type { Place, Site, Way } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import { findPath, mayRunOn, needsOf, type Step } from "../analysis/paths";
import { UNIT } from "../analysis/types";
import { typed } from "../analysis/values";
import type { Finding } from "../text/finding";
import { locate } from "../text/location";
import type { Check } from "./check";
import { titleOf, trailOf } from "./trail";
import { sentence } from "./wording";

interface Need {
  readonly machines: Machines;
  readonly why: string;
}

const KINDS = [
  MACHINES.dedicated,
  MACHINES.server & MACHINES.interface,
  MACHINES.notServer & MACHINES.interface,
  MACHINES.notServer & ~MACHINES.interface,
];

function reachOf(flow: Flow, { registrar: { reaches }, place }: Site): Machines {
  return reaches ? MACHINES[reaches] : KINDS.reduce((all, kind) => (mayRunOn(flow, place, kind) ? all | kind : all), 0);
}

function needOf(flow: Flow, site: Site): Need | undefined {
  const title = sentence(titleOf(flow, site));
  const needs = needsOf(flow, site);
  if (needs === "server")
    return { machines: MACHINES.server, why: `${title} runs only on the server, and this line never does.` };
  if (needs)
    return {
      machines: MACHINES.interface,
      why: `${title} needs a player's screen, and this line runs only on machines without one.`,
    };
  if (site.target === typed(UNIT))
    return {
      machines: MACHINES.all & ~MACHINES.dedicated,
      why: "This line runs only on a dedicated server, where player is null.",
    };
  const raises = site.callback?.suspends === "as raised" ? flow.raisesOf(site) : [];
  const reached = raises.reduce((all, raise) => all | reachOf(flow, raise), 0);
  const how = raises.every(({ registrar }) => registrar.reaches)
    ? "sent to the server"
    : "raised on other kinds of machine";
  // A raise whose name is not known may be this event's, but does not show that the event is the codebase's own.
  return reached && raises.some((raise) => flow.names(raise).length > 0)
    ? { machines: reached, why: `This event is only ever ${how}, and this line never runs there.` }
    : undefined;
}

/** The ways out to the first test or callback that rules the machines out. */
function pathToCause(flow: Flow, place: Place, machines: Machines): Way[] {
  const from = ({ body, machines: allowed }: Place, wanted: Machines): Step<Machines> =>
    wanted & allowed && body ? { ways: flow.waysInto(body).ways, state: wanted & allowed } : "found";
  const start = from(place, machines);
  const step = (way: Way, wanted: Machines): Step<Machines> =>
    way.callback?.runsOn ? "found" : from(way.place, wanted & MACHINES[needsOf(flow, way) ?? "all"]);
  const path = typeof start === "object" && findPath(start, step);
  return Array.isArray(path) ? path : [];
}

function checkSite(flow: Flow, site: Site): Finding[] {
  const { action } = site.registrar;
  const need = site.given && (action === "add" || action === "set") ? needOf(flow, site) : undefined;
  // Code that runs nowhere is behind another fault.
  if (!need || mayRunOn(flow, site.place, need.machines) || !mayRunOn(flow, site.place, MACHINES.all)) return [];
  const related = trailOf(flow, pathToCause(flow, site.place, need.machines));
  return [{ code: "wrong-machine", severity: "warning", message: need.why, location: locate(site.at), related }];
}

export const machines: Check = {
  rules: { "wrong-machine": "A callback is added only on machines where it never runs." },
  run: ({ facts, flow }) => facts.sites.flatMap((site) => checkSite(flow, site)),
};
