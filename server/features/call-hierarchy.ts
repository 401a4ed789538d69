import type { Body, Site, Way } from "../analysis/facts";
import { labelOf } from "../checks/trail";
import { linesOf } from "../text/lines";
import { covers, locate, locationKey, type Location } from "../text/location";
import { append } from "../text/multimap";
import { baseName } from "../text/paths";
import type { Cursor, Document } from "./cursor";
import { namedAt } from "./names/occurrences";
import type { NamedPlace } from "./outline";

export interface Calls {
  readonly other: NamedPlace;
  /** In the caller. */
  readonly at: readonly Location[];
}

function placeOfSite({ flow }: Document, site: Site): NamedPlace {
  const location = locate(site.at);
  return {
    name: labelOf(flow, site),
    kind: "event",
    detail: site.registrar.name,
    location,
    whole: location,
  };
}

/** A function by its name, a callback by what runs it, or else the file. */
function placeOfBody(document: Document, body: Body): NamedPlace {
  const { flow, codebase } = document;
  const whole = body.script
    ? { file: body.script, start: 0, end: codebase.files.get(body.script)?.text.length ?? 0 }
    : locate(body.at);
  const shared = { detail: baseName(whole.file), location: { ...whole, end: whole.start }, whole };
  const [definition] = flow.keysOf(body).flatMap((key) => flow.definitions(key));
  if (definition) return { ...shared, name: definition.name, kind: "function" };
  if (body.script) return { ...shared, name: baseName(body.script), kind: "file", detail: "" };
  const site = flow.waysInto(body).ways.find((way) => way.registrar !== undefined);
  if (site) return { ...shared, name: labelOf(flow, site), kind: "event" };
  const { line } = linesOf(codebase.files.get(whole.file) ?? document.source).position(whole.start);
  return { ...shared, name: `block on line ${line + 1}`, kind: "function" };
}

function grouped(calls: readonly [NamedPlace, Way][]): Calls[] {
  const byPlace = new Map<string, [NamedPlace, Way][]>();
  for (const call of calls) append(byPlace, call[0].name + locationKey(call[0].location), call);
  return [...byPlace.values()].map((alike) => ({ other: alike[0]![0], at: alike.map(([, way]) => locate(way.at)) }));
}

/** The function that is named at the cursor, or else the code that the cursor is in. */
export function hierarchyAt(cursor: Cursor): NamedPlace[] {
  const named = namedAt(cursor);
  const value = named?.kind === "global" ? ({ kind: "global", key: named.key } as const) : named?.value;
  const bodies = value ? cursor.flow.bodies(value) : [];
  const around = cursor.body();
  return [...new Set(bodies.length > 0 || !around ? bodies : [around])].map((body) => placeOfBody(cursor, body));
}

/** What one of this file's places in the hierarchy stands for. */
function subjectAt({ open, source }: Document, offset: number): Body | Site | undefined {
  const startsHere = (body: Body): boolean =>
    body.script ? offset === 0 : locate(body.at).start === offset && locate(body.at).file === source.path;
  return (
    open.detail.bodies.find(startsHere) ?? open.facts.sites.find(({ at }) => covers(locate(at), source.path, offset))
  );
}

/** A function that is added as a handler is called by that handler, which is called by the code that adds it. */
export function incomingCalls(document: Document, offset: number): Calls[] {
  const subject = subjectAt(document, offset);
  if (!subject) return [];
  const { flow } = document;
  const ways = "registrar" in subject ? [subject] : flow.waysInto(subject).ways;
  const isShownAsCallback = "registrar" in subject || flow.isAnonymous(subject);
  const callersOf = (way: Way): [NamedPlace, Way][] => {
    const startsScript = !way.registrar || (way.registrar.action === "run" && way.place.body);
    if (way.registrar && !startsScript && !isShownAsCallback) return [[placeOfSite(document, way), way]];
    const raises = way.registrar?.custom ? flow.raisesOf(way) : [];
    return [way, ...raises].flatMap((one): [NamedPlace, Way][] =>
      one.place.body ? [[placeOfBody(document, one.place.body), one]] : [],
    );
  };
  return grouped(ways.flatMap(callersOf));
}

export function outgoingCalls(document: Document, offset: number): Calls[] {
  const subject = subjectAt(document, offset);
  const { calls, sites } = document.open.facts;
  const ways =
    subject && "registrar" in subject
      ? [subject]
      : [...calls, ...sites].filter(({ place }) => subject && place.body === subject);
  const calleesOf = (way: Way): [NamedPlace, Way][] =>
    (way.handler ? document.flow.bodies(way.handler) : [])
      .filter(({ empty, script }) => script || !empty)
      .map((body) => [placeOfBody(document, body), way]);
  return grouped(ways.sort((one, other) => locate(one.at).start - locate(other.at).start).flatMap(calleesOf));
}
