import { expectCode } from "../../language/code";
import { expect, expectArray, type Value } from "../../language/values";
import { classNamed, kindOfClass } from "../../world/classes";
import { Entity, NULLS, OTHER_NULLS, SIDES } from "../../world/entities";
import { Loadouts } from "../../world/gear/loadouts";
import { plus, rounded, times, towards } from "../../world/geometry";
import { Markers } from "../../world/markers";
import { crewOf } from "../../world/sides";
import { runInit } from "../../world/statements";
import { entity, positionOf } from "../entities";
import type { Commands, Script } from "../types";
import { each, entitiesIn, groupOf, placeOf, strings } from "./operands";

/** The position or one of the markers, and then a point within the radius. */
export function chosenPlace([position, markers, radius]: Value[], script: Script): number[] {
  const { game } = script;
  const marked = strings(markers ?? []).flatMap((name) => game.world.part(Markers).find(name) ?? []);
  const places = [placeOf(position, script), ...marked.map((marker) => marker.position)];
  const centre = places[marked.length > 0 ? Math.floor(game.random() * places.length) : 0]!;
  const reach = expect(radius ?? 0, "number");
  if (!(reach > 0)) return [...centre];
  return rounded(plus(centre, times(towards(game.random() * 360), reach * Math.sqrt(game.random()))));
}

function create(row: Value[], script: Script, group?: Entity, prepare?: (object: Entity) => void): Entity {
  const { game } = script;
  const name = expect(expectArray(row, 2)[0], "string");
  if (group?.isNull || !name) return NULLS.object;
  const found = kindOfClass(game, name);
  const kind = group && found !== "curator" && found !== "logic" ? "unit" : found;
  return game.world.create(
    kind,
    classNamed(game, name).name || name,
    chosenPlace(row.slice(1), script),
    group,
    prepare,
  );
}

function createUnit(left: Entity | string, row: Value[], script: Script): Entity | undefined {
  if (left instanceof Entity) return create(row, script, left);
  const [position, group, init, skill, rank] = expectArray(row, 2);
  const unit = create([left, position], script, groupOf(entity(group)), ({ properties }) =>
    properties
      .set("skill", expect(skill ?? 0.5, "number"))
      .set("rank", expect(rank ?? "PRIVATE", "string").toUpperCase()),
  );
  if (init && !unit.isNull)
    runInit(script.game, typeof init === "string" ? script.game.compile(init) : expectCode(init), unit);
  return undefined;
}

function createSimpleObject(row: Value[], { game: { world } }: Script): Entity {
  const name = expect(expectArray(row, 2)[0], "string");
  const object = new Entity("vehicle", /[\\.]/.test(name) ? "" : name, world.nextSerial());
  object.properties.set("position", positionOf(row[1])).set("simple", true);
  return world.add(object);
}

const fire = (unit: Entity, how: Value, { game }: Script): void => {
  const [weapon, mode] = Array.isArray(how) ? how : [how];
  const magazine = game.world.part(Loadouts).of(unit).loadedIn(expect(weapon, "string"));
  if (unit.alive && magazine?.rounds) magazine.rounds--;
  game.world.fire(unit, expect(weapon, "string"), expect(mode ?? "Single", "string"));
};

function triggerAmmo(what: Value, { game }: Script): void {
  const shot = entity(Array.isArray(what) ? what[0] : what);
  if (shot.kind !== "projectile" || shot.isNull) return;
  game.events.raise(shot, "Explode", [
    shot,
    positionOf(shot),
    [...((shot.properties.get("velocity") as number[] | undefined) ?? [0, 0, 0])],
  ]);
  game.world.delete(shot);
}

const constants = { ...SIDES, ...OTHER_NULLS, objNull: NULLS.object, grpNull: NULLS.group };

export const objects: Commands = {
  nular: {
    ...Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, () => value])),
    player: ({ game }) => game.world.player,
    allCurators: ({ game }) => game.world.ofKind("curator"),
  },
  unary: {
    ...each("createVehicle createVehicleLocal createAgent", (row: Value[], script: Script) => create(row, script)),
    createSimpleObject,
    createMine: (row: Value[], script) =>
      create(row, script, undefined, ({ properties }) => properties.set("mine", true)),
    deleteVehicle: (what: Value, { game }) => entitiesIn(what).forEach((object) => game.world.delete(object)),
    deleteVehicleCrew: (vehicle: Entity, { game }) => crewOf(vehicle).forEach((unit) => game.world.delete(unit)),
    forceRespawn: (unit: Entity, { game }) => void (unit.isNull || game.world.respawn(unit)),
    triggerAmmo,
  },
  binary: {
    ...each("createVehicle createVehicleLocal", (name: string, at: Value[], script: Script) =>
      create([name, at], script),
    ),
    createUnit,
    deleteVehicleCrew: (vehicle: Entity, unit: Entity, { game }) =>
      void (unit.vehicle === vehicle && game.world.delete(unit)),
    fire,
    forceWeaponFire: fire,
  },
};
