import { channelOf } from "../../runtime/catalog/channels";
import type { Site } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import { typeOf, type Value } from "../analysis/values";
import { replacement } from "../syntax/embedded";
import type { Finding } from "../text/finding";
import { locate } from "../text/location";
import { listed, quoted } from "./wording";

/** The sites whose id this can be, or nothing if it may be some other. Placeholders such as -1 do not count. */
function originsOf(flow: Flow, id: Value): Site[] | undefined {
  const origins: Site[] = [];
  for (const option of flow.resolve(id)) {
    if (option.kind === "id") origins.push(option.site);
    else if (option.kind === "ownId") {
      const { sites, calls } = flow.users(option.body);
      if (calls.length > 0) return undefined;
      origins.push(...sites);
    } else if (option.kind !== "number" && typeOf(option) !== "Nothing") return undefined;
  }
  return origins;
}

/** Ids count from 0 in each list, so one removed from the wrong list takes some other handler with it. */
export function checkRemoval(flow: Flow, site: Site): Finding[] {
  const [name, ...others] = flow.names(site);
  if (!site.id || !name?.certain || others.length > 0) return [];
  if (!site.registrar.custom && flow.events(site).length === 0) return [];
  const origins = originsOf(flow, site.id) ?? [];
  const couldMatch = (origin: Site): boolean => {
    const names = flow.names(origin);
    const known =
      names.length === flow.resolve(origin.name).length && (origin.registrar.custom || flow.events(origin).length > 0);
    const sameList = origin.registrar.families.some((family) => site.registrar.families.includes(family));
    return !known || (sameList && names.some(({ text }) => text.toLowerCase() === name.text.toLowerCase()));
  };
  if (origins.length === 0 || origins.some(couldMatch)) return [];
  const added = [...new Set(origins.flatMap((origin) => flow.names(origin).map(({ text }) => text)))];
  const origin = origins[0]!;
  const sameCommand = origin.registrar.families.some((family) => site.registrar.families.includes(family));
  const remove = channelOf(origin.registrar.families[0]!)?.remove;
  const message = sameCommand
    ? `This id belongs to ${listed(added.map(quoted), "or")}, not to ${quoted(name.text)}, so that handler stays and another may go.`
    : `This id comes from ${origin.registrar.name}, so ${site.registrar.name} does not remove its handler.${remove ? ` Use ${remove}.` : ""}`;
  return [
    {
      code: "remove-mismatch",
      severity: "warning",
      message,
      location: locate(site.name.kind === "text" ? name.at : site.at),
      related: origins.map(({ at }) => ({ location: locate(at), message: "The id comes from here." })),
      fixes:
        sameCommand && added.length === 1 && site.name.kind === "text"
          ? replacement(`Change to ${quoted(added[0]!)}`, name.at, added[0]!)
          : [],
    },
  ];
}
