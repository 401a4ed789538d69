import type { GameEvent, Param } from "../catalog/model";
import { EXTENSION } from "../wire/protocol";

// Writes the SQF that the engine runs for a handler. Its text comes from the catalog and the key alone.

const fnc = (name: string): string => `${EXTENSION}_fnc_${name}`;
const HANDLERS = `${EXTENSION}_handlers`;

/** The mod's `requiredVersion`: any game that loads it passes the parameters of this age. */
const OLDEST_GAME = 2.14;

const AFTER_WIPE = new Set(["OnMissionNew", "OnMissionLoad", "OnTerrainNew", "OnMissionPreviewEnd"]);

const CONVERTERS: Readonly<Record<string, string>> = {
  String: "",
  Boolean: "",
  Number: ` call ${fnc("number")}`,
  Object: ` call ${fnc("entity")}`,
  Group: ` call ${fnc("entity")}`,
};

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
  const items = fixed.map(({ type }, index) => {
    if (read && !read[index]) return '""';
    return type in CONVERTERS
      ? `_ie_arg${index}${CONVERTERS[type]}`
      : `[_ie_arg${index}] apply ${fnc("encode")} select 0`;
  });
  const names = fixed.map((_, index) => `"_ie_arg${index}"`);
  const loose =
    firstLoose < 0 ? "" : ` + (_this select [${fixed.length}, ${params.length - fixed.length}] apply ${fnc("encode")})`;
  return [fixed.length > 0 ? `params [${names}]; ` : "", `[${items}]${loose}`];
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
  const body = deferred
    ? `${call}; nil`
    : `private _ie_reply = ${call}; if (_ie_reply != "") then {_ie_reply call ${fnc("serve")}}`;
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
