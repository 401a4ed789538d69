import { handlesEvent, type Facts, type Site } from "../analysis/facts";
import { typeOf } from "../analysis/values";
import { locate, locationKey, type Location } from "../text/location";
import { uniqueBy } from "../text/multimap";
import type { Codebase } from "../workspace/codebase";
import { topics } from "../workspace/fact-index";
import type { Document } from "./cursor";

export interface NamedPlace {
  readonly name: string;
  readonly kind: "function" | "event" | "macro" | "variable" | "class" | "file";
  readonly detail: string;
  readonly location: Location;
  /** With its code or its body. */
  readonly whole?: Location;
}

export interface Handler extends NamedPlace {
  /** Absent when the name is wrong or not known. */
  readonly family: string | undefined;
}

const handlersIn = (codebase: Codebase, file: string): Handler[] =>
  codebase
    .eventUsesIn(file)
    .filter(({ addsHandler }) => addsHandler)
    .map(({ name, family, registrar, location }) => ({ name, kind: "event", family, detail: registrar, location }));

function functionsIn({ definitions }: Facts): NamedPlace[] {
  return [...definitions.values()]
    .flat()
    .filter(({ value }) => typeOf(value) === "Code")
    .map(({ name, at, value }) => ({
      name,
      kind: "function",
      detail: value.kind === "file" ? value.path : "",
      location: locate(at),
    }));
}

export const distinct = <T extends NamedPlace>(places: readonly T[]): T[] =>
  uniqueBy(
    places.filter(({ name }) => name.trim()),
    ({ name, location }) => `${name} ${locationKey(location)}`,
  );

export function allHandlers(codebase: Codebase): Handler[] {
  return distinct(codebase.index.roots().flatMap((file) => handlersIn(codebase, file)));
}

export function workspaceSymbols(codebase: Codebase, query: string): NamedPlace[] {
  const { index } = codebase;
  const wanted = [...query.toLowerCase()];
  const fits = (key: string): boolean => {
    let at = 0;
    return wanted.every((letter) => (at = key.indexOf(letter, at) + 1) > 0);
  };
  const matches = ({ name }: NamedPlace): boolean => fits(name.toLowerCase());
  const keys = [...index.subjects.global].filter(fits);
  const definers = new Set(keys.flatMap((key) => index.pathsAnswering(topics.global(key))));
  const roots = index.roots();
  return distinct([
    ...roots.flatMap((file) => (definers.has(file) ? functionsIn(index.listed(file)).filter(matches) : [])),
    ...roots.flatMap((file) => handlersIn(codebase, file).filter(matches)),
  ]);
}

export interface Lens {
  readonly location: Location;
  readonly title: string;
  readonly registrations: readonly Location[];
}

/** Above each function that handles events, their names. A handler written in place needs none. */
export function codeLenses({ open, flow, source }: Document): Lens[] {
  return open.detail.bodies.flatMap((body) => {
    const sites = flow.users(body).sites.filter(handlesEvent);
    const inPlace = ({ operand, registrar }: Site): boolean =>
      Boolean(
        body.at.map.quotes ||
        registrar.event ||
        (operand?.map === body.at.map && operand.start < body.at.start && body.at.end <= operand.end),
      );
    if (sites.length === 0 || sites.every(inPlace)) return [];
    const names = [
      ...new Set(
        sites.flatMap((site) => flow.names(site).map(({ text }) => flow.eventsNamed(site, text)[0]?.name ?? text)),
      ),
    ];
    const { file, start } = body.script ? { file: body.script, start: 0 } : locate(body.at);
    if (file !== source.path || names.length === 0) return [];
    const registrations = uniqueBy(
      sites.map(({ at }) => locate(at)),
      locationKey,
    );
    return { location: { file, start, end: start }, title: `Handles ${names.join(", ")}`, registrations };
  });
}
