import type { GameEvent } from "../../runtime/catalog/model";
import { passesUnknown } from "../../runtime/catalog/signature";
import { passesArgs, type Site, type Way } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import { typeAt } from "../analysis/signatures";
import { declares } from "../analysis/typed-events";
import { textsOf, type TypedList } from "../analysis/typed-lists";
import { overlaps, withArticle } from "../analysis/types";
import type { Finding } from "../text/finding";
import { locate, type Span } from "../text/location";
import { listed, plural, quoted } from "./wording";

// A plugin's types are a promise that nothing tests while the game runs, so whoever passes the values is held to them.

interface Taker {
  /** To start a sentence. */
  readonly title: string;
  readonly takes: TypedList;
  readonly at: Span;
  /** False where values are commonly left unread, as by a handler. */
  readonly takesAll: boolean;
}

/** A fault counts only if it is one for all of `events`. */
function misfits({ at }: Way, events: readonly GameEvent[], taker: Taker): Finding[] {
  const { title, takes, takesAll } = taker;
  const report = (code: string, lead: string): Finding => ({
    code,
    severity: "warning",
    message: `${lead} ${title} takes [${textsOf(takes).join(", ")}].`,
    location: locate(at),
    related: [{ location: locate(taker.at), message: "The plugin gives the types here." }],
  });
  const count = Math.max(...events.map(({ params }) => params.length));
  const lacking = takes.params.slice(count).filter(({ optional }) => !optional);
  const wrong = takes.params.slice(0, count).flatMap(({ name, type }, index) => {
    const given = events.map((event) => typeAt(event, [index]));
    if (given.some((one) => overlaps(one, type))) return [];
    return `${name} must be ${withArticle(type)}, and is given ${withArticle(given[0]!)}.`;
  });
  const extra = takesAll && !takes.rest ? count - takes.params.length : 0;
  const names = listed(lacking.map(({ name }) => name));
  return [
    ...(names ? [report("callback-arity", `${names} ${lacking.length > 1 ? "are" : "is"} not passed.`)] : []),
    ...(extra > 0 ? [report("callback-arity", `This passes ${plural(extra, "value")} too many.`)] : []),
    ...(wrong.length > 0 ? [report("param-type", wrong.join(" "))] : []),
  ];
}

/** With several takers, of which any may be the one meant, all have to refuse. */
function refusedByAll(way: Way, events: readonly GameEvent[], takers: readonly Taker[]): Finding[] {
  const found = takers.map((taker) => misfits(way, events, taker));
  return found.every(({ length }) => length > 0) ? (found[0] ?? []) : [];
}

function passedBy(flow: Flow, way: Way): GameEvent[] {
  if (passesArgs(way)) return way.args?.kind === "this" ? [] : [flow.passed(way) ?? []].flat();
  const events = flow.events(way as Site);
  const isSure = (event: GameEvent): boolean => event.shape === "array" && !event.uncertain && !passesUnknown(event);
  return events.every(isSure) ? [...events] : [];
}

function checkCall(flow: Flow, way: Way): Finding[] {
  const { handler } = way;
  if (handler?.kind !== "global") return [];
  const takers = flow.exposedBehind(handler).map(({ exposed, at }) => ({
    title: handler.name ?? "The function",
    takes: exposed!,
    at,
    takesAll: passesArgs(way),
  }));
  const events = takers.length > 0 ? passedBy(flow, way) : [];
  return events.length > 0 ? refusedByAll(way, events, takers) : [];
}

function checkRaise(flow: Flow, site: Site): Finding[] {
  return flow.names(site).flatMap(({ text, certain }) => {
    const typing = certain ? flow.typingOf(text) : [];
    const passed = typing.length > 0 && flow.passed(site);
    // TypeScript itself holds the methods of a typed event to its types.
    if (!passed || (site.call?.byEvent && typing.some(declares))) return [];
    const takers = typing.map((one) => ({
      title: `${declares(one) ? "The event" : "A plugin's handler of"} ${quoted(text)}`,
      takes: one.takes,
      at: one.at,
      takesAll: declares(one),
    }));
    if (typing.some(declares)) return refusedByAll(site, [passed], takers);
    return takers.map((taker) => misfits(site, [passed], taker)).find(({ length }) => length > 0) ?? [];
  });
}

/** Judges what is passed to an exposed function, or with an event that a plugin has typed. */
export function checkPluginTypes(flow: Flow, way: Way): Finding[] {
  const isRaise = way.registrar?.action === "raise" && way.registrar.families.includes("cba");
  return isRaise ? checkRaise(flow, way as Site) : checkCall(flow, way);
}
