import { commandRegistrars, functionRegistrars } from "../../runtime/catalog/callbacks";
import type { Site } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import { basesOf, overlaps, withArticle } from "../analysis/types";
import { itemsOf, optionsOf, type Value } from "../analysis/values";
import { replacement } from "../syntax/embedded";
import type { Finding } from "../text/finding";
import { locate } from "../text/location";
import type { Check } from "./check";
import { originsOf } from "./ids";
import { listed, quoted } from "./wording";

const mismatch = { code: "remove-mismatch", severity: "warning" } as const;

const sharesList = (one: Site, other: Site): boolean =>
  one.registrar.families.some((family) => other.registrar.families.includes(family));

const removerOf = ({ registrar: { families } }: Site): string | undefined =>
  [...commandRegistrars.values(), ...functionRegistrars.values()].find(
    (one) => one.action === "remove" && one.families.includes(families[0]!),
  )?.name;

function checkIsId(flow: Flow, site: Site, id: Value): Finding[] {
  const type = flow.typeOf(id);
  const { right } = site.given ?? {};
  // A function's `params` takes the first element of a list that stands where its own list should.
  const unpacked = site.registrar.slots.length === 1 && right && right.kind !== "this" && !itemsOf(right);
  const givers = flow.resolve(id).map((option) => option.kind === "typed" && option.status?.command);
  const giver = givers.every(Boolean) && givers[0];
  if (!giver && (overlaps(type, "Number|Nothing") || (unpacked && basesOf(type).includes("Array")))) return [];
  const argument = optionsOf(id).find((one) => one.kind === "argument");
  const idAt = argument && flow.users(argument.body).sites[0]?.callback?.idAt;
  const advice = giver ? ` ${giver} gives no id.` : idAt === undefined ? "" : ` The id is _this select ${idAt}.`;
  const message = `${site.registrar.name} takes an id, and this is ${type === "Nothing" ? "nil" : withArticle(type)}, so nothing is removed.${advice}`;
  return [{ ...mismatch, message, location: locate(site.at) }];
}

/** Ids count from 0 in each list, so one removed from the wrong list takes some other handler with it. */
function checkOrigin(flow: Flow, site: Site, id: Value): Finding[] {
  const [name, ...others] = flow.names(site);
  const named = site.registrar.slots.some((slot) => slot.name === "event");
  if (named && (!name?.certain || others.length > 0 || (!site.registrar.custom && flow.events(site).length === 0)))
    return [];
  const origins = originsOf(flow, id) ?? [];
  const couldMatch = (origin: Site): boolean => {
    if (!name || origin.callback?.passes !== "event") return sharesList(origin, site);
    const names = flow.names(origin);
    const known =
      names.length === flow.resolve(origin.name).length && (origin.registrar.custom || flow.events(origin).length > 0);
    return (
      !known || (sharesList(origin, site) && names.some(({ text }) => text.toLowerCase() === name.text.toLowerCase()))
    );
  };
  if (origins.length === 0 || origins.some(couldMatch)) return [];
  const added = [...new Set(origins.flatMap((origin) => flow.names(origin).map(({ text }) => text)))];
  const origin = origins[0]!;
  const renamed = name && sharesList(origin, site);
  const remove = removerOf(origin);
  const message = renamed
    ? `This id belongs to ${listed(added.map(quoted), "or")}, not to ${quoted(name.text)}, so that handler stays and another may go.`
    : `This id comes from ${origin.registrar.name}, so ${site.registrar.name} does not remove its handler.${remove ? ` Use ${remove}.` : ""}`;
  const literal = name && site.name.kind === "text";
  return [
    {
      ...mismatch,
      message,
      location: locate(literal ? name.at : site.at),
      related: origins.map(({ at }) => ({ location: locate(at), message: "The id comes from here." })),
      fixes:
        renamed && literal && added.length === 1
          ? replacement(`Change to ${quoted(added[0]!)}`, name.at, added[0]!)
          : [],
    },
  ];
}

export const removal: Check = {
  rules: { "remove-mismatch": "What is removed is no id, or the id of another event or another kind of callback." },
  run: ({ facts, flow }) =>
    facts.sites.flatMap((site) =>
      site.id ? [...checkIsId(flow, site, site.id), ...checkOrigin(flow, site, site.id)] : [],
    ),
};
