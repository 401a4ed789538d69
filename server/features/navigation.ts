import type { Site } from "../analysis/facts";
import type { Binding } from "../analysis/names";
import { constantOf, isStringValue } from "../analysis/strings";
import { declares } from "../analysis/typed-events";
import { optionsOf } from "../analysis/values";
import { wordEnd } from "../syntax/characters";
import type { ConfigClass, Name } from "../syntax/config/tree";
import { covers, locate, locationKey, writtenAt, type Location } from "../text/location";
import { uniqueBy } from "../text/multimap";
import { identitiesOf, type EventUse } from "../workspace/event-uses";
import type { Cursor } from "./cursor";
import { bindingAround, namedAt, occurrencesOf } from "./names/occurrences";
import { widened } from "./names/plugins";
import { readAside } from "./names/reading";
import { declarationInMacro } from "./names/words";

const MOST_CALLERS = 10;

const distinct = (locations: readonly Location[]): Location[] => uniqueBy(locations, locationKey);
const startOf = (file: string): Location => ({ file, start: 0, end: 0 });

function eventAt({ open, source, offset }: Cursor): { site: Site; name: string } | undefined {
  for (const site of open.facts.sites.filter(({ call }) => !call?.byEvent)) {
    const name = optionsOf(site.name).find(
      (option) => isStringValue(option) && covers(locate(option.at), source.path, offset),
    );
    const text = constantOf(name);
    if (text) return { site, name: text };
  }
  return undefined;
}

/** Every use of the same event, in any language. */
function usesOfEvent(cursor: Cursor, from: Site, written: string): EventUse[] {
  const { codebase, view, flow } = from.registrar.custom
    ? widened(cursor, { kind: "event", key: written.toLowerCase() })
    : cursor;
  const wanted = identitiesOf(flow, from, written);
  return codebase.index
    .roots()
    .filter((file) => view.sees({ file }))
    .flatMap((file) =>
      codebase.eventUsesIn(file).filter(({ identities }) => identities.some((one) => wanted.includes(one))),
    );
}

function scriptAt(cursor: Cursor): string | undefined {
  const node = cursor.nodes.at(-1);
  if (node?.kind !== "string" || !/\.\w+$/.test(node.value)) return undefined;
  const [{ layout }, { file }] = [cursor.codebase, cursor.open.facts];
  return layout.scriptPath(node.value, file) ?? layout.packedPath(node.value, file);
}

/** Where a local is declared or, if its own code does not set it, where the callers of that code do. */
function declarationsOf({ codebase, flow }: Cursor, { key, body, origin, uses }: Binding): Location[] {
  const first = uses.find(({ role }) => role !== "read");
  if (origin !== "free") return first ? [writtenAt(first.at)] : [];
  const calls = flow.waysInto(body).ways.filter(({ registrar, place }) => !registrar && place.body?.locals.has(key));
  const inCallers = calls.slice(0, MOST_CALLERS).flatMap(({ at }) => {
    const { bindings } = readAside(codebase, codebase.rootOf(locate(at).file)).detail.names;
    return bindingAround(bindings, key, locate(at))?.uses.find(({ role }) => role !== "read") ?? [];
  });
  return distinct([...inCallers, ...(first ? [first] : [])].map(({ at }) => writtenAt(at)));
}

/** From the name of a config's class, mostly a parent, to the nearest class of that name before it. */
function baseClassAt(cursor: Cursor): Location[] {
  const { config } = cursor.open.detail;
  const map = cursor.open.preprocessed?.map;
  const offset = map && cursor.offsetIn(map);
  if (!config || !map || offset === undefined || cursor.unit) return [];
  const { text } = cursor.open.preprocessed!;
  const key = (
    /\w*$/.exec(text.slice(Math.max(0, offset - 200), offset))![0] + text.slice(offset, wordEnd(text, offset))
  ).toLowerCase();
  let found: Name | undefined;
  for (
    let owner: ConfigClass | undefined = config;
    owner;
    owner = owner.classes.find(({ body }) => body.start <= offset && offset <= body.end)
  )
    found =
      [...owner.declarations, ...owner.classes.map(({ name }) => name)].findLast(
        (name) => name.key === key && name.end < offset,
      ) ?? found;
  return found ? [writtenAt({ map, start: found.start, end: found.end })] : [];
}

/** From a raise of a mod's own event this leads to its handlers, and from a handler to its raises. From both it also leads to a plugin's `cba.event`. */
export function definitions(cursor: Cursor): Location[] {
  const { open, source, offset, flow, view } = cursor;
  const include = open.facts.includes.find(({ location }) => covers(location, source.path, offset));
  if (include) return [startOf(include.target)];
  const inMacro = declarationInMacro(cursor);
  if (inMacro) return [inMacro];
  const macro =
    cursor.inText() && !cursor.unit!.map.inMacro(cursor.nodes.at(-1)!.start)
      ? undefined
      : open.preprocessed?.macros.get(cursor.word().text)?.location;
  if (macro && cursor.codebase.files.get(macro.file)) return [macro];
  const event = eventAt(cursor);
  if (event?.site.registrar.custom) {
    const wanted = declares(event.site)
      ? /^(add|raise)$/
      : event.site.registrar.action === "raise"
        ? /^(add|run)$/
        : /^(raise|run)$/;
    return distinct(
      usesOfEvent(cursor, event.site, event.name).flatMap((use) => (wanted.test(use.action) ? use.namedAt : [])),
    );
  }
  const named = namedAt(cursor);
  const script = named ? undefined : scriptAt(cursor);
  if (!named) return script ? [startOf(script)] : baseClassAt(cursor);
  if (named.kind === "local") return named.binding ? declarationsOf(cursor, named.binding) : [];
  const packed = view.definitions(named.key).length === 0 && cursor.library.find(named.key)?.path;
  if (packed) return [startOf(packed)];
  return distinct(
    view.definitions(named.key).flatMap(({ at, value }) => {
      const scripts = value.kind === "file" ? flow.bodies(value).map((body) => startOf(body.script!)) : [];
      return scripts.length > 0 ? scripts : writtenAt(at);
    }),
  );
}

export function references(cursor: Cursor, withDefinitions: boolean): Location[] {
  const event = eventAt(cursor);
  if (event) return distinct(usesOfEvent(cursor, event.site, event.name).map((use) => use.namedAt));
  const named = namedAt(cursor);
  if (!named) return [];
  const { key, kind, binding } = named;
  if (kind === "local")
    return distinct(
      (binding?.uses ?? []).filter(({ role }) => withDefinitions || role !== "declare").map(({ at }) => writtenAt(at)),
    );
  const { view } = widened(cursor, named);
  const visible = cursor.codebase.index.all().filter((facts) => view.sees(facts));
  const defined = withDefinitions ? view.definitions(key).map(({ at }) => at) : [];
  return distinct([...defined, ...visible.flatMap(({ mentions }) => mentions.get(key) ?? [])].map(writtenAt));
}

/** The name at the cursor wherever this file has it, and whether it is set there. */
export function highlights(cursor: Cursor): { location: Location; written: boolean }[] {
  const named = namedAt(cursor);
  const same = occurrencesOf(cursor.open).filter(
    ({ kind, key, binding }) => kind === named?.kind && key === named.key && binding === named.binding,
  );
  const found = same.map(({ at, role }) => ({ location: writtenAt(at), written: role !== "read" }));
  return uniqueBy(
    found.filter(({ location }) => location.file === cursor.source.path),
    ({ location }) => locationKey(location),
  );
}
