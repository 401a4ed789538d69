import { expect, expectArray, type Thing, type Value } from "../../language/values";
import { Entity, NULLS, OTHER_NULLS, SIDES } from "../../world/entities";
import { classNamed, kindOfClass } from "../../world/classes";
import { difference, magnitude } from "../language/numbers";
import { entity, ORIGIN, positionOf, propertyCommands } from "../entities";
import type { Commands, Script } from "../types";

// The ground is flat and at sea level, so the kinds of position agree.
export const objectProperties = propertyCommands([
  ["position", ORIGIN, "position getPos getPosATL getPosASL getPosWorld", "setPos setPosATL setPosASL setPosWorld"],
  ["velocity", ORIGIN, "velocity", "setVelocity"],
  ["direction", 0, "getDir direction", "setDir"],
  ["name", "Unit", "name", "setName"],
  ["fuel", 1, "fuel", "setFuel"],
  ["captive", false, "captive", "setCaptive"],
  ["rank", "PRIVATE", "rank", "setRank"],
  ["stance", "Auto", "unitPos", "setUnitPos"],
  ["stamina", 60, "getStamina", "setStamina"],
  ["varName", "", "vehicleVarName", "setVehicleVarName"],
  ["damageAllowed", true, "isDamageAllowed", "allowDamage"],
  ["hidden", false, "isObjectHidden", "hideObject hideObjectGlobal"],
  ["engine", false, "isEngineOn"],
]);

function create(className: Value, position: Value, { game }: Script, group?: Entity): Entity {
  const name = expect(className, "string");
  const kind = kindOfClass(game, name);
  if (group?.isNull) return NULLS.object;
  return game.world.create(
    group && kind !== "curator" && kind !== "logic" ? "unit" : kind,
    classNamed(game, name).name || name,
    positionOf(position),
    group,
  );
}

const createFromRow = (row: Value[], script: Script): Entity => create(expectArray(row, 2)[0], row[1], script);
const createAt = (className: string, position: Value[], script: Script): Entity => create(className, position, script);
const groupOf = (unit: Entity): Entity =>
  unit.kind === "group" ? unit : unit.isNull ? NULLS.group : (unit.parent ?? NULLS.group);
const unitsOf = (owner: Value, { game }: Script): Entity[] => game.world.childrenOf(groupOf(entity(owner)));
const crewOf = (vehicle: Entity, { game }: Script): Entity[] =>
  game.world.ofKind("unit").filter((unit) => (unit.vehicle ?? unit) === vehicle);
const damageOf = (object: Entity): number => object.damage;

function setDamage(object: Entity, damage: Value, { game }: Script): void {
  const [amount, , killer = NULLS.object, instigator = NULLS.object] = Array.isArray(damage) ? damage : [damage];
  game.world.setDamage(object, expect(amount, "number"), entity(killer), entity(instigator));
}

const moveIn =
  (role: string) =>
  (unit: Entity, vehicle: Value, { game }: Script): void =>
    game.world.seat(unit, entity(Array.isArray(vehicle) ? vehicle[0] : vehicle), role);

const join = (units: Value[], group: Entity, { game }: Script): void =>
  units.forEach((unit) => game.world.join(entity(unit), groupOf(group)));

const fire = (unit: Entity, how: Value, { game }: Script): void => {
  const [weapon, mode = "Single"] = Array.isArray(how) ? how : [how];
  game.world.fire(unit, expect(weapon, "string"), expect(mode, "string"));
};

const constants = { ...SIDES, ...OTHER_NULLS, objNull: NULLS.object, grpNull: NULLS.group };

export const objects: Commands = {
  nular: {
    ...Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, () => value])),
    player: ({ game }) => game.world.player,
    playerSide: () => SIDES.west,
    allUnits: ({ game }) => game.world.ofKind("unit").filter((unit) => unit.alive),
    allDead: ({ game }) => game.world.ofKind("unit", "vehicle").filter((object) => !object.alive),
    allGroups: ({ game }) => game.world.ofKind("group"),
    allCurators: ({ game }) => game.world.ofKind("curator"),
  },
  unary: {
    createVehicle: createFromRow,
    createVehicleLocal: createFromRow,
    createAgent: createFromRow,
    createCenter: (side: Value) => side,
    createSimpleObject(row: Value[], { game: { world } }) {
      const object = new Entity("vehicle", expect(expectArray(row, 2)[0], "string"), world.nextSerial());
      object.properties.set("position", positionOf(row[1])).set("simple", true);
      return world.add(object);
    },
    createGroup: (side: Value, { game }) => game.world.createGroup((Array.isArray(side) ? side[0] : side) as Thing),
    deleteVehicle: (what: Value, { game }) =>
      (Array.isArray(what) ? what : [what]).forEach((object) => game.world.delete(entity(object))),
    deleteGroup: (group: Entity, { game }) =>
      void (game.world.childrenOf(group).length === 0 && game.world.delete(group)),
    forceRespawn: (unit: Entity, { game }) => void (unit.isNull || game.world.respawn(unit)),
    moveOut: (unit: Entity, { game }) => game.world.seat(unit, undefined, unit.properties.get("role") as string),
    nearestTerrainObjects: (_search: Value[], { game }) => game.world.ofKind("terrain"),
    alive: (object: Entity) => object.alive,
    damage: damageOf,
    getDammage: damageOf,
    vehicle: (unit: Entity) => unit.vehicle ?? unit,
    objectParent: (unit: Entity) => unit.vehicle ?? NULLS.object,
    crew: crewOf,
    driver: (vehicle: Entity, script) =>
      crewOf(vehicle, script).find((unit) => unit === vehicle || unit.properties.get("role") === "driver") ??
      NULLS.object,
    group: groupOf,
    units: unitsOf,
    leader: (owner: Value, script) => unitsOf(owner, script)[0] ?? NULLS.object,
    side: (owner: Value) =>
      groupOf(entity(owner)).properties.get("side") ?? (entity(owner).isNull ? SIDES.sideUnknown : SIDES.civilian),
  },
  binary: {
    createVehicle: createAt,
    createVehicleLocal: createAt,
    createUnit: (group: Value, row: Value[], script) => create(expectArray(row, 2)[0], row[1], script, entity(group)),
    setDamage,
    setDammage: setDamage,
    fire,
    forceWeaponFire: fire,
    join,
    joinSilent: join,
    moveInDriver: moveIn("driver"),
    moveInGunner: moveIn("gunner"),
    moveInCargo: moveIn("cargo"),
    engineOn(vehicle: Entity, on: boolean, { game }) {
      if ((vehicle.properties.get("engine") ?? false) === on) return;
      vehicle.properties.set("engine", on);
      game.events.raise(vehicle, "Engine", [vehicle, on]);
    },
    distance: (from: Value, to: Value) => magnitude(difference(positionOf(from), positionOf(to))),
    distance2D: (from: Value, to: Value) =>
      magnitude(difference(positionOf(from).slice(0, 2), positionOf(to).slice(0, 2))),
  },
};
