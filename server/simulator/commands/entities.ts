import { copy, ScriptError, type Value } from "../language/values";
import { Entity } from "../world/entities";
import { vector } from "./language/vectors";
import type { Binary, Commands, Unary } from "./types";

/** The table allows other things for some of these commands, such as a location, which the simulator lacks. */
export function entity(value: Value): Entity {
  if (!(value instanceof Entity))
    throw new ScriptError("The simulator has this command for objects, groups, displays and controls only");
  return value;
}

export const ORIGIN = [0, 0, 0];
export const positionOf = (value: Value): number[] =>
  vector(Array.isArray(value) ? value : (entity(value).properties.get("position") ?? ORIGIN));

/** Getters and setters that only keep a value: the property, its default, and the commands for each. */
export type Property = readonly [name: string, fallback: Value, getters: string, setters?: string];

export function propertyCommands(properties: readonly Property[]): Commands {
  const unary: Record<string, Unary> = {};
  const binary: Record<string, Binary> = {};
  for (const [name, fallback, getters, setters] of properties) {
    for (const getter of getters.split(" "))
      unary[getter] = (owner: Value) =>
        copy((entity(owner).isNull ? undefined : entity(owner).properties.get(name)) ?? fallback);
    for (const setter of setters?.split(" ") ?? []) {
      binary[setter] = (owner: Value, value: Value) =>
        void entity(owner).properties.set(
          name,
          Array.isArray(fallback) ? vector(value) : Array.isArray(value) ? value[0] : value,
        );
    }
  }
  return { unary, binary };
}
