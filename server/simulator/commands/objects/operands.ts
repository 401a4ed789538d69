import { expect, expectArray, ScriptError, typeNameOf, type Value } from "../../language/values";
import { Entity, NULLS } from "../../world/entities";
import type { World } from "../../world/world";
import { entity, positionOf } from "../entities";
import type { Commands, Script } from "../types";

const words = (names: string): string[] => names.split(/\s+/).filter(Boolean);

/** Several commands with one implementation. */
export const each = <T>(names: string, run: T): Record<string, T> =>
  Object.fromEntries(words(names).map((name) => [name, run]));

/** Commands without a result that only draw, or give the AI an order. Their calls are recorded like any other. */
export const recorded = (forms: { readonly unary?: string; readonly binary?: string }): Commands => ({
  unary: each(forms.unary ?? "", () => undefined),
  binary: each(forms.binary ?? "", () => undefined),
});

export const strings = (list: Value): string[] => Array.from(expectArray(list), (item) => expect(item, "string"));
export const entitiesIn = (what: Value): Entity[] => Array.from(Array.isArray(what) ? what : [what], entity);

export function side(value: Value): Value {
  if (typeNameOf(value) !== "SIDE") throw new ScriptError(`Type ${typeNameOf(value)}, expected side`);
  return value;
}

export const groupOf = (owner: Entity): Entity =>
  owner.kind === "group" ? owner : owner.isNull ? NULLS.group : (owner.parent ?? NULLS.group);

export const objectsOf = (world: World): Entity[] =>
  [...world.entities].filter(({ typeName, kind }) => typeName === "OBJECT" && kind !== "terrain");

/** A position, or that of an object, a location or a group's leader. */
export function placeOf(value: Value, { game }: Script): number[] {
  const isGroup = value instanceof Entity && value.kind === "group";
  return positionOf(isGroup ? (game.world.childrenOf(value)[0] ?? NULLS.object) : value);
}

export const distanceBetween = (from: readonly number[], to: readonly number[], in2D = false): number =>
  Math.hypot(from[0]! - to[0]!, from[1]! - to[1]!, in2D ? 0 : from[2]! - to[2]!);

/** Those within the radius, the nearest first. */
export function nearest(things: readonly Entity[], centre: number[], radius: number, in2D = false): Entity[] {
  return things
    .map((thing) => ({ thing, distance: distanceBetween(positionOf(thing), centre, in2D) }))
    .filter(({ distance }) => distance <= radius)
    .sort((one, other) => one.distance - other.distance)
    .map(({ thing }) => thing);
}
