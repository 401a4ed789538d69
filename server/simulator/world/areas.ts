import type { Entity } from "./entities";
import { DEGREE, directionOf, minus, placeOf, type Vector } from "./geometry";

export interface Area {
  readonly centre: Vector;
  /** The half-axes. A negative one makes a hexagon in the game, which counts as an ellipse here. */
  readonly a: number;
  readonly b: number;
  readonly angle: number;
  readonly isRectangle: boolean;
  /** Half the height. Unless it is above zero, there is no limit. */
  readonly c: number;
}

/** So that a point on the edge is inside, whatever the rounding. */
const EDGE = 1 + 1e-9;

export function isInArea(point: Vector, { centre, a, b, angle, isRectangle, c }: Area): boolean {
  const [east = 0, north = 0, height = 0] = minus(point, centre);
  if (c > 0 && Math.abs(height) > c) return false;
  const [sine, cosine] = [Math.sin(angle * DEGREE), Math.cos(angle * DEGREE)];
  const x = Math.abs((east * cosine - north * sine) / a);
  const y = Math.abs((east * sine + north * cosine) / b);
  return (isRectangle ? Math.max(x, y) : Math.hypot(x, y)) <= EDGE;
}

export function areaOfLocation(location: Entity): Area {
  const [a = 0, b = 0] = location.isNull ? [] : (location.properties.get("size") as number[]);
  const isRectangle = location.properties.get("rectangular") === true;
  return { centre: placeOf(location), a, b, angle: directionOf(location), isRectangle, c: -1 };
}

export function isInPolygon([x = 0, y = 0]: Vector, corners: readonly Vector[]): boolean {
  const crossed = corners.filter(([fromX = 0, fromY = 0], index) => {
    const [toX = 0, toY = 0] = corners.at(index - 1)!;
    return fromY > y !== toY > y && x < fromX + ((toX - fromX) * (y - fromY)) / (toY - fromY);
  });
  return crossed.length % 2 === 1;
}
