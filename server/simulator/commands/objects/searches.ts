import { expect, expectArray, lower, type Value } from "../../language/values";
import { isAnyOf, isKnownAs } from "../../world/classes";
import { NULLS, type Entity } from "../../world/entities";
import { positionOf } from "../entities";
import type { Commands, Script } from "../types";
import { isInside } from "./areas";
import { configOf } from "./classes";
import { nearest, objectsOf, strings } from "./operands";

const NEAREST_OBJECT_METRES = 50;

/** What has a simulation of its own, unlike a building or a simple object. */
const isSimulated = (object: Entity, { game }: Script): boolean =>
  !object.properties.get("simple") && !isKnownAs(game, object, "Static");

const entitiesOf = (script: Script): Entity[] =>
  script.game.world.ofKind("unit", "vehicle", "logic", "curator").filter((object) => isSimulated(object, script));

function entities(filter: string | Value[], script: Script): Entity[] {
  const [types, without, withCrews, aliveOnly] = Array.isArray(filter) ? filter : [[filter]];
  const [included, excluded] = [strings(types ?? []), strings(without ?? [])];
  return entitiesOf(script).filter(
    (object) =>
      (expect(withCrews ?? false, "boolean") || !object.vehicle) &&
      (!expect(aliveOnly ?? false, "boolean") || object.alive) &&
      isAnyOf(script.game, object, included) &&
      !(excluded.length > 0 && isAnyOf(script.game, object, excluded)),
  );
}

const typesIn = (types: Value): string[] => strings(Array.isArray(types) ? types : [types]);

function objectsNear(centre: Value, types: Value, radius: Value, { game }: Script, in2D = false): Entity[] {
  const outside = objectsOf(game.world).filter(({ vehicle }) => !vehicle);
  const bases = typesIn(types);
  return nearest(outside, positionOf(centre), expect(radius, "number"), in2D).filter((object) =>
    isAnyOf(game, object, bases),
  );
}

function nearEntities(where: Value, filter: number | Value[], script: Script): Entity[] {
  const [types, second, aliveOnly, withCrews] = Array.isArray(filter) ? expectArray(filter, 1) : [[], filter];
  const bases = typesIn(types);
  const candidates = entitiesOf(script).filter(
    (object) => (object.alive || aliveOnly === false) && (!object.vehicle || withCrews === true),
  );
  const near =
    typeof second === "number"
      ? nearest(candidates, positionOf(where), second)
      : candidates.filter(isInside(where, script));
  const isExactly = ({ className }: Entity): boolean => bases.some((base) => lower(base) === lower(className));
  return near.filter((object) =>
    second === true && bases.length > 0 ? isExactly(object) : isAnyOf(script.game, object, bases),
  );
}

/** No object here has a terrain's id. */
const nearestObject = (centre: Value, type: Value, script: Script): Entity =>
  (typeof type === "number" ? undefined : objectsNear(centre, type ?? [], NEAREST_OBJECT_METRES, script)[0]) ??
  NULLS.object;

export const searches: Commands = {
  nular: {
    allUnits: ({ game }) => game.world.ofKind("unit").filter((unit) => unit.alive),
    allDead: ({ game }) => game.world.ofKind("unit", "vehicle").filter((object) => !object.alive),
    allDeadMen: ({ game }) => game.world.ofKind("unit").filter((unit) => !unit.alive),
    allMines: ({ game }) => objectsOf(game.world).filter(({ properties }) => properties.get("mine")),
    allUnitsUAV: (script) =>
      script.game.world
        .ofKind("vehicle")
        .filter((object) => object.alive && configOf(object, script).number("isUav") > 0),
    vehicles: (script) => script.game.world.ofKind("vehicle").filter((object) => isSimulated(object, script)),
  },
  unary: {
    entities,
    nearestObjects: (row: Value[], script) =>
      objectsNear(expectArray(row, 2)[0], row[1], row[2] ?? NEAREST_OBJECT_METRES, script, row[3] === true),
    nearestObject: (row: Value[], script) =>
      typeof row[0] === "number" ? nearestObject(row, undefined, script) : nearestObject(row[0], row[1], script),
    allMissionObjects: (type: string, { game }) =>
      objectsOf(game.world).filter((object) => !object.vehicle && isAnyOf(game, object, [type])),
    allSimpleObjects: (types: Value[], { game }) =>
      objectsOf(game.world).filter(
        (object) => object.properties.get("simple") && isAnyOf(game, object, strings(types)),
      ),
  },
  binary: {
    nearObjects: (centre: Value, filter: number | Value[], script) =>
      Array.isArray(filter)
        ? objectsNear(centre, filter[0], filter[1], script)
        : objectsNear(centre, [], filter, script),
    nearEntities,
    nearestObject,
  },
};
