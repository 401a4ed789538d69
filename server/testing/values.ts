import { float, fromBytes, HashMap, NIL, Thing, toBytes, type Value } from "../simulator/language/values";

export function toGame(value: unknown): Value {
  if (typeof value === "string") return toBytes(value);
  if (typeof value === "number") return float(value);
  if (Array.isArray(value)) return Array.from(value, (item) => toGame(item) ?? NIL);
  if (value === null || value === undefined) return undefined;
  if (typeof value === "boolean" || value instanceof Thing) return value;
  if (typeof value !== "object" || value instanceof Promise)
    throw new TypeError(`The game has no value for a ${typeof value === "object" ? "promise" : typeof value}.`);
  const map = new HashMap();
  for (const [key, item] of value instanceof Map ? value : Object.entries(value)) map.set(toGame(key), toGame(item));
  return map;
}

export function fromGame(value: Value): unknown {
  if (typeof value === "string") return fromBytes(value);
  if (Array.isArray(value)) return Array.from(value, fromGame);
  return value instanceof HashMap
    ? new Map([...value.pairs.values()].map(([key, item]) => [fromGame(key), fromGame(item)]))
    : (value ?? undefined);
}
