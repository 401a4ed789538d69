import { handlesEvent } from "../analysis/facts";
import { typeOf } from "../analysis/values";
import { labelOf } from "../checks/trail";
import type { ConfigClass } from "../syntax/config/tree";
import { scan } from "../syntax/preprocessor/scan";
import { pathTo } from "../syntax/sqf/tree";
import { locate, type Location, type Span } from "../text/location";
import { uniqueBy } from "../text/multimap";
import type { Document } from "./cursor";
import { distinct, type NamedPlace } from "./outline";

/** The assignment or the command that a name or an operator belongs to. */
function statementAt({ open }: Document, at: Span): Location {
  const unit = open.detail.units.find(({ map }) => map === at.map);
  const node =
    unit &&
    pathTo(unit.root, at.start).findLast(
      (one) => one.kind === "assignment" || one.kind === "unary" || one.kind === "binary",
    );
  return locate(node ? { ...at, start: node.start, end: node.end } : at);
}

function variablesIn(document: Document): NamedPlace[] {
  const set = document.open.detail.names.occurrences.filter(({ role, value }) => role !== "read" && value);
  const isFunction = ({ value }: (typeof set)[number]): boolean => typeOf(value!) === "Code";
  const shown = [
    ...set.filter(isFunction),
    ...uniqueBy(
      set.filter((one) => one.kind === "global" && !isFunction(one)),
      ({ key }) => key,
    ),
  ];
  return shown.map((one) => ({
    name: one.name,
    kind: isFunction(one) ? "function" : "variable",
    detail: one.value!.kind === "file" ? one.value!.path : "",
    location: locate(one.at),
    whole: statementAt(document, one.at),
  }));
}

/** Events by their names, and the other callbacks that are written in place. */
function callbacksIn(document: Document): NamedPlace[] {
  const { open, flow } = document;
  return open.facts.sites.flatMap((site): NamedPlace[] => {
    const { at, registrar, handler } = site;
    const block =
      handler?.kind === "code" && handler.body.isBlock && !handler.body.empty ? locate(handler.body.at) : undefined;
    const shared = { kind: "event", detail: registrar.name } as const;
    if (!handlesEvent(site))
      return block ? [{ ...shared, name: labelOf(flow, site), location: block, whole: block }] : [];
    const whole = site.call && site.operand ? { ...locate(at), end: site.operand.end } : statementAt(document, at);
    const nameOf = (text: string): string =>
      (registrar.custom ? undefined : flow.eventsNamed(site, text)[0]?.name) ?? text;
    return flow.names(site).map(({ text }) => ({ ...shared, name: nameOf(text), location: locate(at), whole }));
  });
}

function classesIn(document: Document, owner: ConfigClass): NamedPlace[] {
  const { map, text } = document.open.preprocessed!;
  return owner.classes.flatMap((child) => {
    const { name, body, base } = child;
    const own = {
      name: name.text,
      kind: "class",
      detail: base,
      location: map.locate(name.start, name.end),
      whole: map.locate(name.start, Math.min(body.end + 1, text.length)),
    } as const;
    return [own, ...classesIn(document, child)];
  });
}

function macrosIn({ open, source }: Document): NamedPlace[] {
  return (open.preprocessed ? scan(source).parts : []).flatMap((part): NamedPlace[] => {
    const macro = part.kind === "directive" ? part.macro : undefined;
    const whole = { file: source.path, start: part.start, end: part.end };
    return macro ? [{ name: macro.name, kind: "macro", detail: "", location: macro.location!, whole }] : [];
  });
}

/** In order, each before those that lie inside it. */
export function documentSymbols(document: Document): NamedPlace[] {
  const { open, source } = document;
  const classes = open.detail.config ? classesIn(document, open.detail.config) : [];
  const spanning = (place: NamedPlace): NamedPlace => {
    const { location, whole = location } = place;
    const same = whole.file === location.file ? whole : location;
    return {
      ...place,
      whole: {
        file: location.file,
        start: Math.min(location.start, same.start),
        end: Math.max(location.end, same.end),
      },
    };
  };
  return distinct([...classes, ...variablesIn(document), ...callbacksIn(document), ...macrosIn(document)])
    .filter(({ location }) => location.file === source.path)
    .map(spanning)
    .sort((one, other) => one.whole!.start - other.whole!.start || other.whole!.end - one.whole!.end);
}
