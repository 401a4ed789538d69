import { float } from "../language/values";
import type { Entity } from "./entities";

export type Vector = readonly number[];

export const DEGREE = Math.PI / 180;
export const UP: Vector = [0, 0, 1];

/** Below this, a sine or a sum is only what rounding left of zero. */
const NOISE = 1e-9;

export const rounded = (vector: Vector): number[] => vector.map((part) => (Math.abs(part) < NOISE ? 0 : float(part)));
export const plus = (one: Vector, other: Vector): number[] => one.map((part, axis) => part + other[axis]!);
export const minus = (one: Vector, other: Vector): number[] => one.map((part, axis) => part - other[axis]!);
export const times = (vector: Vector, factor: number): number[] => vector.map((part) => part * factor);
export const dot = (one: Vector, other: Vector): number =>
  one.reduce((sum, part, axis) => sum + part * other[axis]!, 0);
export const cross = ([a = 0, b = 0, c = 0]: Vector, [x = 0, y = 0, z = 0]: Vector): Vector => [
  b * z - c * y,
  c * x - a * z,
  a * y - b * x,
];

function unit(vector: Vector): Vector | undefined {
  const length = Math.hypot(...vector);
  return length > NOISE ? times(vector, 1 / length) : undefined;
}

export const compass = (degrees: number): number => float(((degrees % 360) + 360) % 360) % 360;
export const headingOf = ([x = 0, y = 0]: Vector): number => compass(Math.atan2(x, y) / DEGREE);
export const towards = (heading: number): Vector => [Math.sin(heading * DEGREE), Math.cos(heading * DEGREE), 0];

export const placeOf = ({ isNull, properties }: Entity): Vector =>
  (isNull ? undefined : (properties.get("position") as Vector | undefined)) ?? [0, 0, 0];
export const directionOf = ({ isNull, properties }: Entity): number =>
  isNull ? 0 : ((properties.get("direction") as number | undefined) ?? 0);
export const forwardOf = (object: Entity): Vector =>
  (object.properties.get("forward") as Vector | undefined) ?? towards(directionOf(object));
export const upOf = (object: Entity): Vector => (object.properties.get("up") as Vector | undefined) ?? UP;

const axesOf = (object: Entity): Vector[] => [cross(forwardOf(object), upOf(object)), forwardOf(object), upOf(object)];

export const vectorToWorld = (object: Entity, vector: Vector): Vector =>
  axesOf(object).reduce((sum, axis, index) => plus(sum, times(axis, vector[index]!)), [0, 0, 0]);
export const vectorToModel = (object: Entity, vector: Vector): Vector =>
  axesOf(object).map((axis) => dot(axis, vector));
export const modelToWorld = (object: Entity, offset: Vector): Vector =>
  plus(placeOf(object), vectorToWorld(object, offset));
export const worldToModel = (object: Entity, position: Vector): Vector =>
  vectorToModel(object, minus(position, placeOf(object)));

function face(object: Entity, forward: Vector, up: Vector): void {
  object.properties
    .set("forward", [...forward])
    .set("up", [...up])
    .set("direction", headingOf(forward));
}

/** Puts what is attached to an object, or rides in it, where it now belongs. */
export function carryAlong(parent: Entity): void {
  for (const child of parent.carried) {
    const { offset = [0, 0, 0], forward = [0, 1, 0], up = UP } = child.vehicle === parent ? {} : child.attachment!;
    child.properties.set("position", rounded(modelToWorld(parent, offset)));
    face(child, vectorToWorld(parent, forward), vectorToWorld(parent, up));
    carryAlong(child);
  }
}

/** Whether the object is, or moves with, the other. */
export function movesWith(object: Entity | undefined, other: Entity): boolean {
  return object !== undefined && (object === other || movesWith(object.vehicle ?? object.attachment?.parent, other));
}

/** An attached object stays where it is attached. */
export function moveTo(object: Entity, position: Vector): void {
  if (object.isNull || object.attachment) return;
  object.properties.set("position", rounded(position.slice(0, 3)));
  carryAlong(object);
}

/** The vectors are made square to each other, and `keeps` is the one left as given. For an attached object they are its parent's. */
export function orient(object: Entity, forward: Vector, up: Vector, keeps: "forward" | "up" = "forward"): void {
  const right = unit(cross(forward, up));
  if (object.isNull || !right) return;
  const ahead = unit(keeps === "forward" ? forward : cross(up, right))!;
  const above = cross(right, ahead);
  if (object.attachment) Object.assign(object.attachment, { forward: ahead, up: above });
  else face(object, ahead, above);
  carryAlong(object.attachment?.parent ?? object);
}

export function turnTo(object: Entity, heading: number): void {
  orient(object, towards(heading), UP);
  if (!object.isNull && !object.attachment) object.properties.set("direction", compass(heading));
}
