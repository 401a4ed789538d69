import type { GameEvent, Param } from "../catalog/model";
import { ENTITY_TABLE, EXTENSION, fnc, TAG } from "../wire/protocol";

// Writes the SQF that the engine runs for a handler. Its text comes from the catalog and the key alone.

const HANDLERS = `${EXTENSION}_handlers`;

/** The mod's `requiredVersion`: any game that loads it passes the parameters of this age. */
const OLDEST_GAME = 2.14;

const AFTER_WIPE = new Set(["OnMissionNew", "OnMissionLoad", "OnTerrainNew", "OnMissionPreviewEnd"]);

const CONVERTERS: Readonly<Record<string, string>> = {
  String: "",
  Boolean: "",
  Number: ` call ${fnc("number")}`,
};

const isEntity = ({ type }: Param): boolean => type === "Object" || type === "Group";

/** Does the work of `fn_entity` for these arguments at once, and leaves each id in a local. */
function identify(indexes: readonly number[]): string {
  if (indexes.length === 0) return "";
  const idOf = (index: number): string => `_ie_arg${index} getVariable "${EXTENSION}_id"`;
  const checks = indexes.map((index, at) => {
    // A later argument may be the same entity, which has an id from here on.
    const again = indexes.slice(at + 1).map((later) => `_ie_id${later} = [${idOf(later)}] param [0, ""]; `);
    const register = `private _table = ${ENTITY_TABLE}; _ie_id${index} = _ie_arg${index} call ${fnc("register")}; `;
    return `${ENTITY_TABLE} getOrDefault [_ie_id${index}, 0] isEqualTo _ie_arg${index} || {${register}${again.join("")}true}; `;
  });
  return `[${indexes.map(idOf)}] params [${indexes.map((index) => `["_ie_id${index}", ""]`)}]; ${checks.join("")}`;
}

const isFixed = ({ nilable, since = "0" }: Param): boolean => !nilable && Number(since) <= OLDEST_GAME;

/** An expression for the lambda's arguments, and the statement that it needs before it. */
function argumentsOf(event: GameEvent, read: readonly boolean[] | undefined): [before: string, list: string] {
  const count = read ? read.lastIndexOf(true) + 1 : Infinity;
  const doubt = event.uncertain?.about;
  if (count === 0 || (event.shape === "none" && doubt !== "params")) return ["", "[]"];
  if (doubt === "shape" || doubt === "params" || event.name === "HitPart") {
    // What `_this` is has to be seen: `HitPart` passes a list of parts on an object, and one part on a projectile.
    return ["", `call ${fnc("arguments")}`];
  }
  const params = event.params.slice(0, count);
  const firstLoose = doubt === "types" ? 0 : params.findIndex((param) => !isFixed(param));
  const fixed = firstLoose < 0 ? params : params.slice(0, firstLoose);
  const isSent = (index: number): boolean => !read || read[index]!;
  const entities = fixed.flatMap((param, index) => (isSent(index) && isEntity(param) ? index : []));
  const items = fixed.map(({ type }, index) => {
    if (!isSent(index)) return '""';
    if (entities.includes(index)) return `[${TAG.handle}, _ie_id${index}]`;
    return type in CONVERTERS
      ? `_ie_arg${index}${CONVERTERS[type]}`
      : `[_ie_arg${index}] apply ${fnc("encode")} select 0`;
  });
  const names = fixed.map((_, index) => `"_ie_arg${index}"`);
  const loose =
    firstLoose < 0 ? "" : ` + (_this select [${fixed.length}, ${params.length - fixed.length}] apply ${fnc("encode")})`;
  return [fixed.length > 0 ? `params [${names}]; ${identify(entities)}` : "", `[${items}]${loose}`];
}

/** The events that begin a session reach the plugins through `fn_repeat`, and must not do so twice. */
function unlessRepeated({ name }: GameEvent): string {
  if (name === "Loaded") return ` && {!call ${fnc("isRestored")}}`;
  return AFTER_WIPE.has(name) ? ` && {${EXTENSION}_missed isNotEqualTo ["${name}", diag_frameNo]}` : "";
}

/** `read` says which parameters the lambda can read; the others are not sent. */
export function forwarder(
  event: GameEvent,
  key: string,
  deferred: boolean,
  read: readonly boolean[] | undefined,
): string {
  const [before, list] = argumentsOf(event, read);
  const operation = deferred ? "d" : "c";
  const message = list === "[]" ? `"[""${operation}"",""${key}"",[]]"` : `str ["${operation}", "${key}", ${list}]`;
  const call = `"${EXTENSION}" callExtension ${message}`;
  const serve = `{_ie_reply call ${fnc("serve")}}`;
  // Only a reply with a bare result has no bracket in its second place.
  const take = event.returns ? `{if (_ie_reply select [1, 1] == "[") then [${serve}, ${fnc("conclude")}]}` : serve;
  const body = deferred ? `${call}; nil` : `private _ie_reply = ${call}; if (_ie_reply != "") then ${take}`;
  // The engine sends this code to every machine, also to those without the mod.
  const handlers = event.family === "mp" ? `(missionNamespace getVariable ["${HANDLERS}", []])` : HANDLERS;
  // A handler that is removed in this event must go from the new unit too, and EntityRespawned comes later.
  const track = /^(MP)?Respawn$/.test(event.name) ? `_this call ${fnc("respawned")}; ` : "";
  return `if ("${key}" in ${handlers}${unlessRepeated(event)}) then {${track}${before}${body}}`;
}

export function callbackSource(key: string, deferred: boolean): string {
  const callback = `(missionNamespace getVariable ["${fnc("callback")}", {}])`;
  return `private _ie_callback = ["${deferred ? "d" : "c"}", "${key}"]; call ${callback}`;
}

/** Gives `[result]`, or `[]` for an undefined function, whose call the game would skip. The switch is for one that ends in an assignment. */
export const functionCallSource = (name: string): string =>
  `params ["_ie_0"]; if (missionNamespace getVariable ["${name}", 0] isEqualType {}) then {[switch (true) do {default {_ie_0 call ${name}}}]} else {[]}`;
