import { handlesEvent, type Body, type Site } from "../../analysis/facts";
import type { Flow } from "../../analysis/flow";

/** The event that a site names, or else what the table of callbacks calls its code. */
export function subjectOf(flow: Flow, site: Site): string {
  if (!handlesEvent(site)) return `${site.registrar.name.replace(/^an? /, "")} ${site.callback!.slot}`;
  const known = flow.events(site).map(({ name }) => name);
  const names = new Set(known.length > 0 ? known : flow.names(site).map(({ text }) => text));
  return [...names].join(", ") || "Event";
}

function titleOf(flow: Flow, site: Site): string {
  if (handlesEvent(site)) return `${subjectOf(flow, site)} handler`;
  return site.registrar.action === "run" && site.callback!.passes === "args"
    ? site.callback!.title
    : subjectOf(flow, site);
}

/** What the call stack calls a body. `local` is the variable that it is assigned to. */
export function nameOf(flow: Flow, body: Body, local?: string): string | undefined {
  const [key] = flow.keysOf(body);
  const name = (key && flow.definitions(key)[0]?.name) ?? local;
  if (name) return name;
  const sites = flow.waysInto(body).ways.filter((way): way is Site => way.callback !== undefined);
  // A file that is only started is best known by its own name.
  const site = sites.find(({ registrar }) => body.script === undefined || registrar.action !== "run");
  return site && titleOf(flow, site);
}
