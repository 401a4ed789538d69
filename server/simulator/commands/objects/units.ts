import { expect, expectArray, float, lower, same, ScriptError, type Value } from "../../language/values";
import { Entity, NULLS } from "../../world/entities";
import { propertyCommands } from "../entities";
import type { Commands, Script } from "../types";
import { configOf } from "./classes";
import { each, recorded } from "./operands";

const RANKS = ["PRIVATE", "CORPORAL", "SERGEANT", "LIEUTENANT", "CAPTAIN", "MAJOR", "COLONEL"];
const STANCES: Readonly<Record<string, string>> = { down: "PRONE", middle: "CROUCH" };
const STANDING = "amovpercmstpsraswrfldnon";
/** The entry of a class that gives each trait, and a pattern for the game's classes that have it. */
const ROLES: Readonly<Record<string, readonly [entry: string, classes: RegExp]>> = {
  medic: ["attendant", /_medic_/i],
  engineer: ["engineer", /_(engineer|repair)_/i],
  explosivespecialist: ["canDeactivateMines", /_(engineer|exp)_/i],
  uavhacker: ["uavHacker", /_uav_/i],
};

export const unitProperties = propertyCommands([
  ["stance", "Auto", "unitPos", "setUnitPos setUnitPosWeak"],
  ["stamina", 60, "getStamina", "setStamina"],
  ["staminaEnabled", true, "isStaminaEnabled", "enableStamina"],
  ["fatigue", 0, "getFatigue", "setFatigue"],
  ["aimCoef", 1, "getCustomAimCoef", "setCustomAimCoef"],
  ["animSpeed", 1, "getAnimSpeedCoef", "setAnimSpeedCoef"],
  ["recoil", 1, "unitRecoilCoefficient", "setUnitRecoilCoefficient"],
  ["forcedWalk", false, "isForcedWalk", "forceWalk"],
  ["sprints", true, "isSprintAllowed", "allowSprint"],
  ["stopped", false, "stopped", "stop"],
  ["suppression", 0, "getSuppression", "setSuppression"],
  ["oxygen", 1, "getOxygenRemaining", "setOxygenRemaining"],
  ["bleeding", 0, "getBleedingRemaining", "setBleedingRemaining"],
  ["face", "Default", "face", "setFace"],
  ["speaker", "", "speaker", "setSpeaker"],
  ["pitch", 1, "pitch", "setPitch"],
  ["nameSound", "", "nameSound", "setNameSound"],
  ["team", "MAIN", "assignedTeam", "assignTeam"],
  ["combatMode", "YELLOW", "unitCombatMode", "setUnitCombatMode"],
  ["rating", 0, "rating"],
  ["gesture", "<none>", "gestureState", "playGesture switchGesture"],
]);

export const orders = recorded({
  unary: "doStop commandStop doGetOut commandGetOut enableDynamicSimulationSystem setStaminaScheme",
  binary: `doMove commandMove move moveTo doFollow commandFollow doWatch commandWatch doTarget commandTarget doFire
    commandFire doSuppressiveFire commandSuppressiveFire suppressFor lookAt glanceAt orderGetIn allowGetIn allowFleeing
    flyInHeight flyInHeightASL limitSpeed land setDestination forceFollowRoad setConvoySeparation setDriveOnPath
    swimInDepth setUnloadInCombat playAction playActionNow switchAction enableFatigue enableAimPrecision setMimic
    enableMimics setRandomLip lockWP setDynamicSimulationDistance setDynamicSimulationDistanceCoef synchronizeWaypoint
    synchronizeTrigger disableUAVConnectability enableUAVConnectability`,
});

const keep = ({ isNull, properties }: Entity, name: string, value: Value): void =>
  void (isNull || properties.set(name, value));
const rankOf = ({ isNull, properties }: Entity): string =>
  isNull ? "" : ((properties.get("rank") as string | undefined) ?? "PRIVATE");
const skillOf = ({ isNull, properties }: Entity): Value => (isNull ? 0 : (properties.get("skill") ?? 0.5));

function nameOf(owner: Value): Value {
  if (!(owner instanceof Entity)) return "";
  if (owner.isNull) return owner.kind === "location" ? "" : "Error: No vehicle";
  return owner.properties.get("name") ?? "Unit";
}

function setRank(unit: Entity, rank: string): void {
  if (!RANKS.includes(rank.toUpperCase())) throw new ScriptError(`Unknown enum value: "${rank}"`);
  keep(unit, "rank", rank.toUpperCase());
}

function setSkill(unit: Entity, skill: number | Value[]): void {
  const [name, level] = Array.isArray(skill)
    ? [`skill ${lower(expect(expectArray(skill, 2)[0], "string"))}`, skill[1]]
    : ["skill", skill];
  if (name === "skill")
    for (const key of unit.properties.keys()) if (key.startsWith("skill ")) unit.properties.delete(key);
  keep(unit, name, Math.min(1, Math.max(0, expect(level, "number"))));
}

function switchAI(unit: Entity, feature: string, on: boolean): void {
  if (lower(feature) === "all")
    for (const key of unit.properties.keys()) if (key.startsWith("ai ")) unit.properties.delete(key);
  keep(unit, `ai ${lower(feature)}`, on);
}

/** The AI's switches that are not one unit's. */
class AIFeatures {
  readonly off = new Set<string>();
}

function getUnitTrait(unit: Entity, trait: string, script: Script): Value {
  const key = lower(trait);
  const given = unit.properties.get(`trait ${key}`);
  if (given !== undefined || unit.isNull) return given;
  if (/^(audible|camouflage|load)coef$/.test(key)) return 1;
  if (!Object.hasOwn(ROLES, key)) return undefined;
  const [name, classes] = ROLES[key]!;
  const entry = configOf(unit, script);
  if (!entry.child(name).unknownPath) return entry.number(name) > 0;
  script.game.gaps.assume(
    "the traits of units",
    "The game's own config is not loaded, so a unit's traits go by the name of its class",
  );
  return classes.test(unit.className);
}

function addRating(unit: Entity, change: number, { game }: Script): void {
  const answer = game.events.raise(unit, "HandleRating", [unit, change]);
  keep(
    unit,
    "rating",
    float(Number(unit.properties.get("rating") ?? 0) + (typeof answer === "number" ? answer : change)),
  );
}

/** A move starts at once and never ends. */
function playMove(unit: Entity, move: string, { game }: Script): void {
  keep(unit, "move", lower(move));
  for (const event of ["AnimChanged", "AnimStateChanged"]) game.events.raise(unit, event, [unit, lower(move)]);
}

function animationState(unit: Entity, { game }: Script): Value {
  if (unit.isNull || unit.kind !== "unit") return "";
  if (unit.properties.get("move")) return unit.properties.get("move");
  game.gaps.assume("animations", "Nothing is animated, so a unit that was given no move stands with a rifle");
  return STANDING;
}

function setIdentity(unit: Entity, name: string, { game: { configs } }: Script): void {
  const identity = [configs.mission, configs.game]
    .map((root) => root.child("CfgIdentities").child(name))
    .find(({ isClass }) => isClass);
  for (const part of ["name", "face", "speaker", "pitch", "nameSound"])
    if (identity && !identity.child(part).isNull) keep(unit, part, identity.child(part).value);
}

/** A group knows of its own members, and of what was revealed to it. */
const knowledge = (owner: Entity): Entity => (owner.kind === "group" ? owner : (owner.parent ?? owner));

function reveal(owner: Entity, what: Value, { game }: Script, forgets = false): void {
  const [target, accuracy] = Array.isArray(what) ? what : [what];
  const group = knowledge(owner);
  if (!(target instanceof Entity) || target.isNull || group.isNull) return;
  const key = `knows ${target.number}`;
  const old = Number(group.properties.get(key) ?? 0);
  const level = forgets ? 0 : Math.max(old, Math.min(4, expect(accuracy ?? 1, "number")));
  keep(group, key, level);
  if (level !== old && group.kind === "group")
    game.events.raise(group, "KnowsAboutChanged", [group, target, level, old]);
}

function knowsAbout(owner: Value, target: Entity, { game }: Script): number {
  const groups =
    owner instanceof Entity
      ? [knowledge(owner)]
      : game.world.ofKind("group").filter(({ properties }) => same(properties.get("side"), owner));
  return Math.max(
    0,
    ...groups.map((group) =>
      target.parent === group ? 4 : Number(group.properties.get(`knows ${target.number}`) ?? 0),
    ),
  );
}

export const units: Commands = {
  unary: {
    name: nameOf,
    rank: rankOf,
    rankId: (unit: Entity) => RANKS.indexOf(rankOf(unit)),
    skill: skillOf,
    captive: ({ isNull, properties }: Entity) => !isNull && Boolean(properties.get("captive")),
    captiveNum: ({ isNull, properties }: Entity) => (isNull ? 0 : Number(properties.get("captive") ?? 0)),
    stance: ({ alive, kind, vehicle, properties }: Entity) =>
      !alive || kind !== "unit" || vehicle
        ? "UNDEFINED"
        : (STANCES[lower(String(properties.get("stance")))] ?? "STAND"),
    animationState,
    unassignTeam: (unit: Entity) => keep(unit, "team", "MAIN"),
    ...each("unitReady isAbleToBreathe", () => true),
    ...each("fleeing isUAVConnected weaponLowered isWalking isBleeding", () => false),
    ...each("assignedTarget getAttackTarget getConnectedUAV", () => NULLS.object),
    currentCommand: () => "",
    UAVControl: () => [NULLS.object, ""],
    landAt: () => [],
    checkAIFeature: (feature: string, { game }) => !game.world.part(AIFeatures).off.has(lower(feature)),
  },
  binary: {
    setName: (owner: Entity, name: string | Value[]) =>
      keep(owner, "name", expect(Array.isArray(name) ? name[0] : name, "string")),
    setIdentity,
    ...each("setRank setUnitRank", setRank),
    ...each("setSkill setUnitAbility", setSkill),
    ...each(
      "skill skillFinal",
      (unit: Entity, name: string) => unit.properties.get(`skill ${lower(name)}`) ?? skillOf(unit),
    ),
    setCaptive: (unit: Entity, status: boolean | number) => keep(unit, "captive", status),
    disableAI: (unit: Entity, feature: string) => switchAI(unit, feature, false),
    enableAI: (unit: Entity, feature: string) => switchAI(unit, feature, true),
    enableAIFeature(owner: Entity | string, how: boolean | Value[], { game }) {
      if (typeof owner === "string") game.world.part(AIFeatures).off[how ? "delete" : "add"](lower(owner));
      else switchAI(owner, expect(expectArray(how, 2)[0], "string"), expect(expectArray(how)[1], "boolean"));
    },
    checkAIFeature: ({ properties }: Entity, feature: string) =>
      properties.get(`ai ${lower(feature)}`) ?? properties.get("ai all") ?? true,
    getUnitTrait,
    setUnitTrait: (unit: Entity, row: Value[]) =>
      keep(unit, `trait ${lower(expect(expectArray(row, 2)[0], "string"))}`, row[1]),
    addRating,
    ...each("playMove playMoveNow", playMove),
    switchMove: (unit: Entity, move: string | Value[]) =>
      keep(unit, "move", lower(expect(Array.isArray(move) ? move[0] : move, "string"))),
    reveal: (owner: Entity, what: Value, script) => reveal(owner, what, script),
    forgetTarget: (owner: Entity, target: Entity, script) => reveal(owner, target, script, true),
    knowsAbout,
    findNearestEnemy: () => NULLS.object,
    ...each("nearTargets targets", () => []),
    landAt: (_aircraft: Entity, where: Value) => (Array.isArray(where) ? true : undefined),
  },
};
