import { expect, expectArray, type Value } from "../../language/values";
import { areaOfLocation, isInArea, isInPolygon, type Area } from "../../world/areas";
import { Entity } from "../../world/entities";
import type { Vector } from "../../world/geometry";
import { Markers } from "../../world/markers";
import { Triggers } from "../../world/triggers";
import { positionOf } from "../entities";
import { vector } from "../language/vectors";
import type { Commands, Script } from "../types";
import { placeOf } from "./operands";

function areaOf(shape: Value, script: Script): Area | undefined {
  const { world } = script.game;
  if (typeof shape === "string") {
    const marker = world.part(Markers).find(shape);
    const [a = 0, b = 0] = marker?.size ?? [];
    return (
      marker && {
        centre: marker.position,
        a,
        b,
        angle: marker.direction,
        isRectangle: marker.shape === "RECTANGLE",
        c: -1,
      }
    );
  }
  if (shape instanceof Entity) {
    return shape.kind === "location" ? areaOfLocation(shape) : world.part(Triggers).of(shape)?.area;
  }
  const [middle, a, b, angle, isRectangle, c] = expectArray(shape, 3);
  const centre = typeof middle === "string" ? areaOf(middle, script)?.centre : placeOf(middle, script);
  return (
    centre && {
      centre,
      a: expect(a, "number"),
      b: expect(b, "number"),
      angle: expect(angle ?? 0, "number"),
      isRectangle: expect(isRectangle ?? false, "boolean"),
      c: expect(c ?? -1, "number"),
    }
  );
}

/** The test for a marker, a trigger, a location, an area as an array, or a polygon. */
export function isInside(shape: Value, script: Script): (thing: Value) => boolean {
  const corners = Array.isArray(shape) && Array.isArray(shape[1]) ? Array.from(shape, vector) : undefined;
  const area = corners ? undefined : areaOf(shape, script);
  const holds = (point: Vector): boolean =>
    corners ? isInPolygon(point, corners) : Boolean(area && isInArea(point, area));
  return (thing) => !(thing instanceof Entity && thing.isNull) && holds(placeOf(thing, script));
}

export const areas: Commands = {
  binary: {
    inArea: (thing: Value, shape: Value, script) => isInside(shape, script)(thing),
    inAreaArray: (things: Value[], shape: Value, script) => things.filter(isInside(shape, script)),
    inAreaArrayIndexes(things: Value[], shape: Value, script) {
      const holds = isInside(shape, script);
      return things.flatMap((thing, index) => (holds(thing) ? index : []));
    },
    inPolygon: (thing: Value, corners: Value[]) => isInPolygon(positionOf(thing), Array.from(corners, vector)),
  },
};
