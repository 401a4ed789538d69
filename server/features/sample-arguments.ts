import { VARIABLES } from "../../runtime/catalog/callbacks/variables";
import type { GameEvent, Param } from "../../runtime/catalog/model";

// Values that a handler can be tried with, written as SQF.

const NOT_THE_PLAYER =
  /projectile|missile|shot|shell|container|bag|rope|parachute|laser|airport|uav|ammoObject|^weapon$|explosionSource/i;

/** By `Type name`, where the type alone would give an empty value that most handlers stop at. */
const BY_NAME: readonly (readonly [RegExp, string])[] = [
  [/^Object \w*(vehicle|plane)/i, "vehicle player"],
  [/^Object curator$/, "getAssignedCuratorLogic player"],
  [/^String (new)?weapon$/i, "currentWeapon player"],
  [/^String (new)?muzzle$/i, "currentMuzzle player"],
  [/^String (new)?mode$/i, "currentWeaponMode player"],
  [/^String (new)?magazine$/i, "currentMagazine player"],
  [/^String (ammo|ammoClassName|projectile)$/, '"B_65x39_Caseless"'],
  [/^String anim$/, "animationState player"],
  [/^String role$/, '"driver"'],
  [/^String uid$/, "getPlayerUID player"],
  [/^String name$/, "name player"],
  [/^Number damage$/, "0.5"],
  [/^Number hitPartIndex$/, "-1"],
  [/^Number owner$/, "clientOwner"],
  [/^Boolean (shift|ctrl|alt|jip)$/, "false"],
];

const BY_TYPE: Readonly<Record<string, string>> = {
  Unit: "player",
  Projectile: "objNull",
  EdenEntity: "objNull",
  Group: "group player",
  Side: "side player",
  Number: "0",
  String: '""',
  Boolean: "true",
  Code: "{}",
  HashMap: "createHashMap",
  Config: "configNull",
  Control: "controlNull",
  Display: "displayNull",
  Task: "taskNull",
  Location: "locationNull",
  Namespace: "missionNamespace",
  ScriptHandle: "scriptNull",
  Position2D: "[0, 0]",
  Position3D: "getPosASL player",
  Vector3: "[0, 0, 0]",
};

function sampleOf({ name, type, items }: Param): string {
  if (items) return `[${items.map(sampleOf).join(", ")}]`;
  const first = type.split("|")[0]!;
  const named = BY_NAME.find(([pattern]) => pattern.test(`${first} ${name}`));
  if (named) return named[1];
  if (first === "Object") return NOT_THE_PLAYER.test(name) ? "objNull" : "player";
  return first.endsWith("[]") ? "[]" : (BY_TYPE[first] ?? "nil");
}

export function sampleThis({ params, shape }: GameEvent): string {
  const list = params.map(sampleOf).join(", ");
  return { array: `[${list}]`, nested: `[[${list}]]`, bare: list, none: "[]" }[shape];
}

/** An id is one that no handler has, so that a handler which removes itself removes none. */
export function sampleVariable(name: string, event: string): string {
  const { type = "Any", ownId } = VARIABLES[name] ?? {};
  if (name === "_thisEvent" || name === "_thisType") return `"${event.replaceAll('"', '""')}"`;
  return ownId ? "-1" : type === "Any" ? "[]" : sampleOf({ name: name.replace(/^_/, ""), type });
}
