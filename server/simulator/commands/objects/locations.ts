import { expect, expectArray, lower, type Value } from "../../language/values";
import { Entity, NULLS, OTHER_NULLS } from "../../world/entities";
import { entity, ORIGIN, positionOf, propertyCommands } from "../entities";
import { vector } from "../language/vectors";
import type { Commands, Script } from "../types";
import { nearest, strings } from "./operands";

const typeOf = (location: Entity): string => (location.isNull ? "" : (location.properties.get("type") as string));

function createLocation(row: Value[], { game: { world } }: Script): Entity {
  if (row[0] instanceof Entity) return row[0];
  const [type, position, ...size] = expectArray(row, 4);
  const location = new Entity("location", expect(type, "string"), world.nextSerial());
  location.properties.set("type", type).set("name", "").set("position", positionOf(position));
  location.properties.set("size", vector(size).slice(0, 2));
  return world.add(location);
}

/** The flat world has no towns, so these are the locations that scripts made. */
function locationsNear(centre: Value, types: Value, radius: number, { game }: Script): Entity[] {
  const wanted = strings(Array.isArray(types) ? types : [types]).map(lower);
  const fitting = game.world
    .ofKind("location")
    .filter((location) => wanted.length === 0 || wanted.includes(lower(typeOf(location))));
  return nearest(fitting, positionOf(centre), radius, true);
}

export const locationProperties = propertyCommands([
  ["position", ORIGIN, "locationPosition", "setPosition"],
  ["rectangular", false, "rectangular", "setRectangular"],
  ["importance", 0, "importance", "setImportance"],
  ["name", "", "className"],
  ["attachedObject", NULLS.object, "attachedObject", "attachObject"],
]);

const keeping =
  (name: string) =>
  (location: Entity, value: Value): void =>
    void location.properties.set(name, value);

export const locations: Commands = {
  unary: {
    createLocation,
    deleteLocation: (location: Entity, { game }) => game.world.delete(location),
    type: (location: Value) => typeOf(entity(location)),
    size: (location: Entity) => (location.isNull ? [0, 0] : [...(location.properties.get("size") as number[])]),
    nearestLocation: (row: Value[], script) =>
      locationsNear(expectArray(row, 2)[0], row[1], expect(row[2] ?? Infinity, "number"), script)[0] ??
      OTHER_NULLS.locationNull,
    nearestLocations(row: Value[], script) {
      const found = locationsNear(expectArray(row, 3)[0], row[1], expect(row[2], "number"), script);
      return nearest(found, positionOf(row[3] ?? row[0]), Infinity, true);
    },
  },
  binary: {
    setText: keeping("text"),
    setType: keeping("type"),
    setSide: keeping("side"),
    setDirection: keeping("direction"),
    setSpeech: keeping("speech"),
    setSize: (location: Entity, size: Value[]) => void location.properties.set("size", vector(size).slice(0, 2)),
  },
};
