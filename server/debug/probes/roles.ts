import type { HandlerStart } from "../../../runtime/debug/live";
import type { Probe } from "../../../runtime/debug/probe-table";
import { handlesEvent, type Body, type Site, type TextForm } from "../../analysis/facts";
import type { Flow } from "../../analysis/flow";

/** What a function or handler is to the rest of the project. */
export interface Role {
  readonly name?: string;
  readonly events?: Probe["events"];
  readonly handler?: HandlerStart;
  /** Its text is put into a larger expression. */
  readonly isJoined: boolean;
  /** Set if only its text is used, as far as is known. */
  readonly onlyAsText?: TextForm;
  /** It is known to be compiled, and nothing is known to read its file as text. */
  readonly isCompiled: boolean;
}

/** The event that a site names, or else what the table of callbacks calls its code. */
function subjectOf(flow: Flow, site: Site): string {
  if (!handlesEvent(site)) return `${site.registrar.name.replace(/^an? /, "")} ${site.callback!.slot}`;
  const known = flow.events(site).map(({ name }) => name);
  const names = new Set(known.length > 0 ? known : flow.names(site).map(({ text }) => text));
  return [...names].join(", ") || "Event";
}

function titleOf(flow: Flow, site: Site): string {
  if (handlesEvent(site)) return `${subjectOf(flow, site)} handler`;
  const { registrar, callback } = site;
  return registrar.action === "run" && callback!.passes === "args" ? callback!.title : subjectOf(flow, site);
}

function nameOf(flow: Flow, body: Body, sites: readonly Site[], holder: string | undefined): string | undefined {
  const [key] = flow.keysOf(body);
  // A file that is only started is best known by its own name.
  const site = sites.find(({ registrar }) => body.script === undefined || registrar.action !== "run");
  return holder ?? (key && flow.definitions(key)[0]?.name) ?? (site && titleOf(flow, site));
}

function eventsOf(flow: Flow, sites: readonly Site[]): Probe["events"] {
  const events = sites.filter(handlesEvent).flatMap((site) => flow.events(site));
  if (events.length === 0) return undefined;
  return Object.fromEntries(
    events.map(({ name, params, shape }) => [name, shape === "nested" ? [] : params.map((param) => param.name)]),
  );
}

/** Conditions and the states of an FSM are polled, and nothing fires them. */
const fires = ({ registrar, callback }: Site): boolean =>
  registrar.action !== "run" && !/cond|insertChildren|modifier/i.test(callback!.slot);

function handlerOf(flow: Flow, body: Body, sites: readonly Site[]): HandlerStart | undefined {
  if (sites.length === 0) return undefined;
  const mayBeCalled = !flow.isAnonymous(body);
  return {
    event: [...new Set(sites.map((site) => subjectOf(flow, site)))].join(", "),
    registrar: sites[0]!.registrar.name,
    needsEvent:
      mayBeCalled &&
      sites.every((site) => site.callback!.variables?.includes("_thisEvent") && flow.events(site).length > 0),
    isUnscheduled: mayBeCalled && sites.every(({ callback }) => callback!.suspends === "no"),
  };
}

/** `holder` is the variable that the body is assigned to where it is written. */
export function roleOf(flow: Flow, body: Body, holder?: string): Role {
  const { ways } = flow.waysInto(body);
  const sites = ways.filter((way): way is Site => way.callback !== undefined);
  const [read] = flow.referencesTo(body).flatMap((one) => (one.kind === "escape" && one.asText) || []);
  const isRun = ways.length > 0 || flow.keysOf(body).length > 0;
  return {
    name: nameOf(flow, body, sites, holder),
    events: eventsOf(flow, sites),
    handler: handlerOf(flow, body, sites.filter(fires)),
    isJoined: sites.some(({ callback }) => callback!.joined),
    onlyAsText: isRun ? undefined : body.printed ? "raw" : read,
    isCompiled: isRun && !read,
  };
}
