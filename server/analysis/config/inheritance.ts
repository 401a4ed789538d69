import { classOf, namesIn, propertyOf, type ConfigClass } from "../../syntax/config/tree";
import { LIMITS } from "../../text/limits";
import type { PositionMap } from "../../text/location";
import type { HandlerClass } from "../facts";

/** Props, buildings and logics, by the habits of their names. CBA gives most of them no handlers to lose. */
const SCENERY =
  /^(land_|flag|banner|sign|wall|lamp|ruins|sound|mine|item|weapon|vest_|headgear_|all$|static$|$)|module|logic|house|building|strategic|thing|items?_base|furniture|wreck|helper|target/;

const tagOf = (key: string): string => key.split("_")[0]!;

const eventsIn = (handlers: ConfigClass): string[] =>
  [handlers, ...handlers.classes].flatMap(({ properties }) =>
    properties.flatMap(({ name, value }) => (value?.value ? name.text : [])),
  );

/** The vehicles that this config brings, whose `class EventHandlers` starts afresh. */
export function handlerClassesOf(root: ConfigClass, map: PositionMap): HandlerClass[] {
  const patches = classOf(root, "cfgpatches")?.classes ?? [];
  const units = new Set(patches.flatMap((patch) => namesIn(patch, "units")));
  const tags = new Set(patches.map(({ name }) => tagOf(name.key)));
  const vehicles = root.classes.filter(({ name }) => name.key === "cfgvehicles").flatMap(({ classes }) => classes);
  const byKey = new Map(vehicles.map((vehicle) => [vehicle.name.key, vehicle]));
  // A class of the game or of another mod is merged with what it has already.
  const isOwn = ({ name: { key } }: ConfigClass): boolean =>
    units.has(key) || (key.includes("_") && tags.has(tagOf(key)));

  return vehicles.flatMap((vehicle): HandlerClass | HandlerClass[] => {
    const handlers = classOf(vehicle, "eventhandlers");
    if (!handlers || handlers.base || !vehicle.base || !isOwn(vehicle)) return [];
    const line = [vehicle];
    for (let next; line.length < LIMITS.nesting && (next = byKey.get(line.at(-1)!.base));) line.push(next);
    if (line.some((one) => propertyOf(one, "slx_xeh_disabled")?.value === "1")) return [];
    const inherited = line.slice(1).map((one) => classOf(one, "eventhandlers"));
    const nearest = inherited.find(Boolean);
    const own = new Set(eventsIn(handlers).map((name) => name.toLowerCase()));
    const hasExtended = (one: ConfigClass): boolean =>
      one.classes.some(({ name, base }) => `${name.key} ${base}`.includes("cba_extended"));
    // Where an ancestor has dropped them already, that is the one fault.
    const ancestorHas =
      nearest && isOwn(nearest.parent!) && !nearest.base ? hasExtended(nearest) : !SCENERY.test(line.at(-1)!.base);
    return {
      at: { map, start: handlers.name.start, end: handlers.name.end },
      owner: vehicle.name.text,
      lost: own.size > 0 && nearest ? eventsIn(nearest).filter((name) => !own.has(name.toLowerCase())) : [],
      losesExtended: ancestorHas && !hasExtended(handlers),
      canInherit:
        Boolean(nearest) || line.slice(1).some((one) => one.declarations.some(({ key }) => key === "eventhandlers")),
    };
  });
}
