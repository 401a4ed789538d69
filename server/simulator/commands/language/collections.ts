import { Code } from "../../language/code";
import { Routine, Run, type Outcome, type Steps } from "../../language/flow";
import {
  copy,
  expect,
  expectArray,
  float,
  hashKey,
  HashMap,
  isNil,
  same,
  ScriptError,
  type Value,
} from "../../language/values";
import { Config } from "../../world/config/entry";
import { Entity } from "../../world/entities";
import type { Commands, Script } from "../types";
import { bounded } from "./strings";

// Arrays and hash maps, and the commands that they share with strings.

const MOST_ELEMENTS = 9_999_999;

/** Runs the block for each element, until `visit` gives a result. The collection may change meanwhile. */
function* each(
  code: Code,
  collection: Value[] | HashMap,
  visit: (result: Value, item: Value, index: number) => Value | void,
  end: () => Value,
): Steps {
  const pairs = collection instanceof HashMap ? [...collection.pairs.values()] : undefined;
  for (let index = 0; index < (pairs ?? (collection as Value[])).length; index++) {
    if (index > MOST_ELEMENTS) throw new ScriptError("This loop does not end");
    const item = pairs ? pairs[index]![0] : (collection as Value[])[index];
    const variables = new Map<string, Value>().set("_x", item).set("_foreachindex", index);
    if (pairs) variables.set("_y", pairs[index]![1]);
    const verdict = visit(yield new Run(code, variables), item, index);
    if (verdict !== undefined) return verdict;
  }
  return end();
}

const loop = (...args: Parameters<typeof each>): Routine => new Routine(each(...args), true);
const holds = (result: Value): boolean => !isNil(result) && expect(result, "boolean");

function filter(items: Value[], code: Code, finish: (kept: Value[]) => Value): Routine {
  const kept: Value[] = [];
  return loop(
    code,
    items,
    (result, item) => void (holds(result) && kept.push(item)),
    () => finish(kept),
  );
}

/** One past the end gives nil; further is an error. A negative index counts from the end. */
function elementAt(items: Value[], position: number, script: Script): Value {
  const rounded = Math.round(position);
  const index = rounded < 0 ? items.length + rounded : rounded;
  return index < 0 || index > items.length ? script.complain("Zero divisor") : items[index];
}

function slice<T extends string | Value[]>(whole: T, range: Value[]): T {
  const from = Math.round(expect(expectArray(range, 1)[0], "number"));
  const count = range.length > 1 ? Math.round(expect(range[1], "number")) : Infinity;
  return (from < 0 || count < 0 ? whole.slice(0, 0) : whole.slice(from, from + count)) as T;
}

function select(source: Value, how: Value, script: Script): Outcome {
  if (Array.isArray(how)) return slice(source as string | Value[], how);
  if (source instanceof Config) return source.own()[how as number];
  const items = expectArray(source);
  return how instanceof Code ? filter(items, how, (kept) => kept) : elementAt(items, Number(how), script);
}

function contains(outer: Value, inner: Value): boolean {
  return (
    outer === inner || (Array.isArray(outer) && outer.some((item) => Array.isArray(item) && contains(item, inner)))
  );
}

function storable(items: Value[], value: Value): Value {
  if (Array.isArray(value) && contains(value, items)) throw new ScriptError("Recursive array");
  return value;
}

function resize(items: Value[], size: number, filler?: Value): void {
  if (size < 0 || size > MOST_ELEMENTS) throw new ScriptError(`An array cannot have ${size} elements`);
  const old = items.length;
  items.length = size;
  items.fill(filler, old);
}

function set(target: Value[] | HashMap, row: Value[], script: Script): Value {
  const [key, value] = expectArray(row, 2);
  if (target instanceof HashMap) {
    const had = target.pairs.has(hashKey(key));
    if (!had || !row[2]) target.set(key, value);
    return had;
  }
  const position = Math.round(expect(key, "number"));
  const index = position < 0 ? target.length + position : position;
  if (index < 0) return script.complain("Zero divisor");
  if (index >= target.length) resize(target, index + 1);
  target[index] = storable(target, value);
  return undefined;
}

function order(one: Value, other: Value): number {
  if (Array.isArray(one) && Array.isArray(other))
    return one.reduce<number>((first, item, index) => first || order(item, other[index]), 0);
  if (typeof one === "string")
    return one.toLowerCase() < expect(other, "string").toLowerCase()
      ? -1
      : Number(one.toLowerCase() > (other as string).toLowerCase());
  return typeof one === "number" ? one - expect(other, "number") : 0;
}

const indexOf = (items: Value[], value: Value): number => items.findIndex((item) => same(item, value));
const extreme = (pick: (...values: number[]) => number) => (items: Value[]) =>
  items.length > 0 ? items.map(Number).reduce((one, other) => pick(one, other)) : undefined;

function mapOf(pairs: Value[]): HashMap {
  const map = new HashMap();
  for (const pair of pairs) map.set(expectArray(pair, 2)[0], (pair as Value[])[1]);
  return map;
}

export const collections: Commands = {
  nular: { createHashMap: () => new HashMap() },
  unary: {
    "+": (value: Value) => copy(value),
    count: (value: Value) =>
      value instanceof HashMap
        ? value.pairs.size
        : (value instanceof Config ? value.own() : (value as string | Value[])).length,
    reverse: (value: Value[] | string) => (Array.isArray(value) ? void value.reverse() : [...value].reverse().join("")),
    flatten: (items: Value[]) => (items as unknown[]).flat(Infinity) as Value[],
    selectRandom: (items: Value[], { game }) => items[Math.floor(game.random() * items.length)],
    selectMax: extreme(Math.max),
    selectMin: extreme(Math.min),
    createHashMapFromArray: mapOf,
    keys: (map: HashMap) => [...map.pairs.values()].map(([key]) => copy(key)),
    values: (map: HashMap) => [...map.pairs.values()].map(([, value]) => value),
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
    "#": elementAt,
    set,
    forEach(code: Code, collection: Value[] | HashMap) {
      let last: Value;
      return loop(
        code,
        collection,
        (result) => void (last = result),
        () => last,
      );
    },
    apply(collection: Value[] | HashMap, code: Code) {
      const results: Value[] = [];
      return loop(
        code,
        collection,
        (result) => void results.push(result),
        () => results,
      );
    },
    count: (code: Code, items: Value[]) => filter(items, code, (kept) => kept.length),
    findIf: (items: Value[], code: Code) =>
      loop(
        code,
        items,
        (result, _item, index) => (holds(result) ? index : undefined),
        () => -1,
      ),
    find: (whole: Value[] | string, part: Value) =>
      Array.isArray(whole) ? indexOf(whole, part) : whole.indexOf(part as string),
    in(part: Value, whole: Value) {
      if (whole instanceof HashMap) return whole.pairs.has(hashKey(part));
      if (whole instanceof Entity) return part === whole || (part as Entity).vehicle === whole;
      return typeof whole === "string" ? whole.includes(part as string) : indexOf(expectArray(whole), part) >= 0;
    },
    pushBack: (items: Value[], value: Value) => items.push(storable(items, value)) - 1,
    pushBackUnique: (items: Value[], value: Value) =>
      indexOf(items, value) >= 0 ? -1 : items.push(storable(items, value)) - 1,
    append: (items: Value[], more: Value[]) => [...more].forEach((item) => items.push(storable(items, item))),
    resize: (items: Value[], size: Value) =>
      Array.isArray(size)
        ? resize(items, expect(size[0], "number"), size[1])
        : resize(items, Math.round(size as number)),
    deleteAt(collection: Value[] | HashMap, key: Value) {
      if (Array.isArray(collection))
        return expect(key, "number") < 0 ? undefined : collection.splice(Math.round(key as number), 1)[0];
      const value = collection.get(key);
      collection.pairs.delete(hashKey(key));
      return value;
    },
    deleteRange(items: Value[], range: Value[]) {
      const [from = 0, count = 0] = expectArray(range, 2).map((one) => Math.round(expect(one, "number")));
      if (from >= 0) items.splice(from, count);
    },
    arrayIntersect: (left: Value[], right: Value[]) =>
      left.filter((item, index) => indexOf(left, item) === index && indexOf(right, item) >= 0),
    sort: (items: Value[], ascending: boolean) =>
      void items.sort((one, other) => (ascending ? order(one, other) : order(other, one))),
    get: (map: HashMap, key: Value) => map.get(key),
    getOrDefault(map: HashMap, [key, fallback, store]: Value[]) {
      const pair = map.pairs.get(hashKey(key));
      if (!pair && store) map.set(key, fallback);
      return pair ? pair[1] : fallback;
    },
    createHashMapFromArray: (keys: Value[], values: Value[]) => mapOf(keys.map((key, index) => [key, values[index]])),
  },
};
