import { float, fromBytes, HashMap, NIL, show, toBytes, type Value } from "../../language/values";
import type { Commands } from "../types";

/** Nothing for a value that JSON lacks. Numbers keep only the six digits of `str`. */
function written(value: Value): string | undefined {
  const inside = (item: Value): string => written(item) ?? "null";
  if (typeof value === "string") return toBytes(JSON.stringify(fromBytes(value)));
  if (typeof value === "boolean" || (typeof value === "number" && Number.isFinite(value))) return show(value);
  if (Array.isArray(value)) return `[${Array.from(value, inside)}]`;
  if (!(value instanceof HashMap)) return undefined;
  const pairs = [...value.pairs.values()].filter(([key]) => typeof key === "string");
  return `{${pairs.map(([key, item]) => `${inside(key)}:${inside(item)}`)}}`;
}

function read(json: unknown): Value {
  if (typeof json === "string") return toBytes(json);
  if (typeof json === "number") return float(json);
  if (Array.isArray(json)) return json.map(read);
  if (json === null || typeof json === "boolean") return json ?? NIL;
  const map = new HashMap();
  for (const [key, item] of Object.entries(json as object)) map.set(toBytes(key), read(item));
  return map;
}

export const json: Commands = {
  unary: {
    toJSON: (value: Value) => written(value) ?? "",
    fromJSON(text: string) {
      try {
        return read(JSON.parse(fromBytes(text)));
      } catch {
        return NIL;
      }
    },
  },
};
