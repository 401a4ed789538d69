import { Code } from "../../language/code";
import type { Outcome } from "../../language/flow";
import { expect, expectArray, float, hashKey, HashMap, type Value } from "../../language/values";
import { areaOfLocation, isInArea } from "../../world/areas";
import { Config } from "../../world/config/entry";
import { Entity } from "../../world/entities";
import type { Commands, Script } from "../types";
import { deleteElements, elementAt, indexOf, insertElements, insertionPoint, setElement, whole } from "./arrays";
import { listed } from "./config";
import { cloned, deletePair, insertPairs, setPair } from "./hash-maps";
import { filter } from "./loops";
import { vector } from "./vectors";
import { bounded } from "./strings";
import { unitsOf } from "./unicode";

// The commands that serve several of arrays, hash maps, strings and configs.

function slice<T extends string | Value[]>(source: T, range: Value[]): T {
  const from = whole(expectArray(range, 1)[0]);
  const count = range.length > 1 ? whole(range[1]) : Infinity;
  return (from < 0 || count < 0 ? source.slice(0, 0) : source.slice(from, from + count)) as T;
}

function select(source: Value, how: Value, script: Script): Outcome {
  if (typeof source === "string") {
    const units = unitsOf(script);
    return units.to(slice(units.from(source), how as Value[]));
  }
  if (source instanceof Config) return source.own()[whole(how)];
  const items = expectArray(source);
  if (Array.isArray(how)) return slice(items, how);
  return how instanceof Code ? filter(items, how, script) : elementAt(items, Number(how));
}

function count(value: Value, script: Script): number {
  if (typeof value === "string") return unitsOf(script).from(value).length;
  if (value instanceof Config) return listed(value, script.game).own().length;
  return value instanceof HashMap ? value.pairs.size : (value as Value[]).length;
}

function find(source: Value[] | string, wanted: Value, script: Script): number {
  if (Array.isArray(source)) return indexOf(source, wanted);
  const [part, start] = Array.isArray(wanted) ? wanted : [wanted];
  const { from } = unitsOf(script);
  return from(source).indexOf(from(expect(part, "string")), whole(start ?? 0));
}

function insert(target: Value, row: Value[], script: Script): Value | void {
  if (target instanceof HashMap) return void insertPairs(target, row);
  if (typeof target !== "string") return insertElements(target as Value[], expectArray(row, 2));
  const { from, to } = unitsOf(script);
  const text = from(target);
  const at = insertionPoint(row[0], text.length);
  return bounded(to(text.slice(0, at)) + expect(row[1], "string") + to(text.slice(at)));
}

export const collections: Commands = {
  unary: {
    "+": cloned,
    count,
    reverse(value: Value[] | string, script) {
      if (Array.isArray(value)) return void value.reverse();
      const { from, to } = unitsOf(script);
      return to([...from(value)].reverse().join(""));
    },
  },
  binary: {
    "+"(left: Value, right: Value) {
      if (typeof left === "number") return float(left + (right as number));
      return typeof left === "string"
        ? bounded(left + (right as string))
        : [...(left as Value[]), ...(right as Value[])];
    },
    "-": (left: Value, right: Value) =>
      Array.isArray(left)
        ? left.filter((item) => indexOf(right as Value[], item) < 0)
        : float((left as number) - (right as number)),
    select,
    find,
    insert,
    set(target: Value[] | HashMap, row: Value[]) {
      const [key, value, onlyNew] = expectArray(row, 2);
      return target instanceof HashMap ? setPair(target, key, value, onlyNew === true) : setElement(target, key, value);
    },
    in(part: Value, source: Value, script) {
      if (source instanceof HashMap) return source.pairs.has(hashKey(part));
      if (source instanceof Entity && source.kind === "location") return isInArea(vector(part), areaOfLocation(source));
      if (source instanceof Entity) return part === source || (part as Entity).vehicle === source;
      return find(source as Value[] | string, part, script) >= 0;
    },
    deleteAt: (collection: Value[] | HashMap, key: Value) =>
      Array.isArray(collection) ? deleteElements(collection, key) : deletePair(collection, key),
  },
};
