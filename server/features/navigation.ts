import type { Site } from "../analysis/facts";
import { Flow } from "../analysis/flow";
import { constantOf, isStringValue } from "../analysis/strings";
import { optionsOf } from "../analysis/values";
import { covers, locate, locationKey, type Location } from "../text/location";
import { uniqueBy } from "../text/multimap";
import type { Cursor } from "./cursor";

const distinct = (locations: readonly Location[]): Location[] => uniqueBy(locations, locationKey);
const startOf = (file: string): Location => ({ file, start: 0, end: 0 });

/** The global at the cursor, also when a macro such as `FUNC(name)` spells it. */
function globalAt({ open: { facts }, source, offset }: Cursor): string | undefined {
  const here = (at: Parameters<typeof locate>[0]): boolean => covers(locate(at), source.path, offset);
  for (const [key, spans] of facts.mentions) if (spans.some(here)) return key;
  for (const [key, definitions] of facts.definitions) if (definitions.some(({ at }) => here(at))) return key;
  return undefined;
}

function eventAt({ open, source, offset }: Cursor): { site: Site; name: string } | undefined {
  for (const site of open.facts.sites) {
    const name = optionsOf(site.name).find(
      (option) => isStringValue(option) && covers(locate(option.at), source.path, offset),
    );
    const text = constantOf(name);
    if (text) return { site, name: text };
  }
  return undefined;
}

/** Every site of the same event, in any language, with where it names that event. */
function sitesOfEvent(cursor: Cursor, from: Site, written: string): { site: Site; location: Location }[] {
  const { project, view, flow } = cursor;
  const identities = (own: Flow, site: Site, text: string): string[] => {
    if (site.registrar.custom) return [`${site.registrar.families[0]} ${text.toLowerCase()}`];
    // CBA's class events are the object events under another command.
    return own
      .eventsNamed(site, text)
      .map(({ family, name }) => `${family.replace(/^(cbaClass|extended)$/, "object")} ${name.replace(/BIS$/, "")}`);
  };
  const wanted = identities(flow, from, written);
  return project.index
    .all()
    .filter((facts) => facts.sites.length > 0 && view.sees(facts))
    .flatMap(({ file, sites }) => {
      const own = new Flow(project.viewFrom(file));
      return sites.flatMap((site) =>
        own
          .names(site)
          .flatMap(({ text, at }) =>
            identities(own, site, text).some((one) => wanted.includes(one)) ? { site, location: locate(at) } : [],
          ),
      );
    });
}

function scriptAt(cursor: Cursor): string | undefined {
  const node = cursor.nodes.at(-1);
  if (node?.kind !== "string" || !/\.\w+$/.test(node.value)) return undefined;
  return cursor.project.layout.scriptPath(node.value, cursor.open.facts.file);
}

/** From a raise of a mod's own event this leads to its handlers, and from a handler to its raises. */
export function definitions(cursor: Cursor): Location[] {
  const { open, source, offset, flow, view } = cursor;
  const include = open.facts.includes.find(({ location }) => covers(location, source.path, offset));
  if (include) return [startOf(include.target)];
  const macro = cursor.inText() ? undefined : open.preprocessed?.macros.get(cursor.word().text)?.location;
  if (macro) return cursor.project.files.get(macro.file) ? [macro] : [];
  const event = eventAt(cursor);
  if (event?.site.registrar.custom) {
    const wanted = event.site.registrar.action === "raise" ? "add" : "raise";
    return distinct(
      sitesOfEvent(cursor, event.site, event.name).flatMap(({ site, location }) =>
        site.registrar.action === wanted ? location : [],
      ),
    );
  }
  const key = globalAt(cursor);
  const script = key === undefined ? scriptAt(cursor) : undefined;
  if (key === undefined) return script ? [startOf(script)] : [];
  return distinct(
    view.definitions(key).flatMap(({ at, value }) => {
      const scripts = value.kind === "file" ? flow.bodies(value).map((body) => startOf(body.script!)) : [];
      return scripts.length > 0 ? scripts : locate(at);
    }),
  );
}

export function references(cursor: Cursor, withDefinitions: boolean): Location[] {
  const event = eventAt(cursor);
  if (event) return distinct(sitesOfEvent(cursor, event.site, event.name).map(({ location }) => location));
  const key = globalAt(cursor);
  if (key === undefined) return [];
  const visible = cursor.project.index.all().filter((facts) => cursor.view.sees(facts));
  const defined = withDefinitions ? cursor.view.definitions(key).map(({ at }) => at) : [];
  return distinct([...defined, ...visible.flatMap(({ mentions }) => mentions.get(key) ?? [])].map(locate));
}
