import { engineEvents } from "../catalog/events";
import type { Handler } from "../host/handler";
import { EXTENSION } from "../wire/protocol";

/** What one event has on one target. */
export interface EventHandlers {
  readonly event: string;
  /** With the plugins' own. */
  readonly count: number;
  /** A name for each handler of a plugin. */
  readonly plugins: readonly string[];
}

/** By type, SQF that tells of `_owner`. */
const FACTS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  Object: { class: "typeOf _owner", position: "getPosATL _owner", alive: "alive _owner", local: "local _owner" },
  Group: { side: "side _owner", units: "units _owner", local: "local _owner" },
  Control: { class: "ctrlClassName _owner", idc: "ctrlIDC _owner", display: "ctrlParent _owner" },
  Display: { idd: "ctrlIDD _owner", controls: "allControls _owner" },
  Location: { type: "type _owner", position: "locationPosition _owner" },
};

export const factsOf = (type: string): Readonly<Record<string, string>> => FACTS[type] ?? {};

/** By type, SQF that gives the families of the events that `_owner` can have. */
const FAMILIES: Readonly<Record<string, string>> = {
  Object: `if (_owner isKindOf "ModuleCurator_F") then {["object", "mp", "curator"]} else {
    ["object", "mp"] + ([["projectile"], []] select (_owner isKindOf "All"))}`,
  Group: '["group"]',
  Control: '["control"]',
  Display: '["display"]',
  Namespace: '[[], ["mission"]] select (_owner isEqualTo missionNamespace)',
};

const ON_TARGET = "_this select 1 apply {_owner getEventHandlerInfo [_x, 0] param [2, 0]}";
const ON_MISSION = `_this select 1 apply {
  private _event = _x;
  private _own = {_event in (missionNamespace getVariable [_x, []])} count ["${EXTENSION}_ownHandlers", "${EXTENSION}_debugHandlers"];
  (getEventHandlerInfo [_event, 0] param [2, 0]) - _own
}`;

/** `ask` runs SQF with `_owner` set, and with its other arguments from `_this select 1` on. */
export function handlersOn(
  type: string,
  ask: (code: string, ...values: unknown[]) => unknown,
  ofPlugins: readonly Handler[],
): EventHandlers[] {
  if (!FAMILIES[type]) return [];
  const about = `[${FAMILIES[type]}, productVersion select 2, _owner getVariable ["${EXTENSION}_id", ""]]`;
  const [families, version, id] = ask(about) as [string[], number, string];
  const known = engineEvents.filter(
    ({ family, configOnly, since = "0" }) =>
      families.includes(family) && !configOnly && Math.round(Number(since) * 100) <= version,
  );
  const events = [...new Set(known.map(({ name }) => name))].sort();
  const counts = ask(type === "Namespace" ? ON_MISSION : ON_TARGET, events) as number[];
  const placed = ofPlugins.filter(
    ({ placement }) => placement && families.includes(placement.event.family) && (placement.target?.id ?? "") === id,
  );
  return events.flatMap((event, index) => {
    const plugins = placed.filter(({ placement }) => placement!.event.name === event).map(({ owner }) => owner.name);
    return counts[index]! > 0 ? { event, count: counts[index]!, plugins } : [];
  });
}
