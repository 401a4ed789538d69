import { Code, expectCode } from "../../language/code";
import { Routine, Run, runWith, withThis, type Steps } from "../../language/flow";
import {
  copy,
  expect,
  expectArray,
  hashKey,
  HashMap,
  lower,
  ScriptError,
  show,
  type Value,
} from "../../language/values";
import type { Commands, Script } from "../types";

const flagsOf = (map: HashMap): string[] => [map.get("#flags") ?? []].flat().map((flag) => lower(String(flag)));

/** What `createHashMapObject` makes. */
class HashMapObject extends HashMap {
  sealed = false;
  describe?: () => string;

  override show(): string {
    return this.describe?.() ?? super.show();
  }
}

/** Throws unless the map may change at this key. `keeps` when the key is neither added nor removed. */
function requireWritable(map: HashMap, keeps: boolean): void {
  if (map.final) throw new ScriptError("Tried to edit a final HashMap");
  if (!keeps && map instanceof HashMapObject && map.sealed)
    throw new ScriptError("Tried to add or remove a key of a sealed HashMap");
}

/** Says whether it wrote over a value. */
export function setPair(map: HashMap, key: Value, value: Value, onlyNew = false): boolean {
  const had = map.pairs.has(hashKey(key));
  requireWritable(map, had);
  if (!had || !onlyNew) map.set(key, value);
  return had && !onlyNew;
}

export function deletePair(map: HashMap, key: Value): Value {
  const value = map.get(key);
  requireWritable(map, false);
  map.pairs.delete(hashKey(key));
  return value;
}

const zipped = (keys: Value[], values: Value[]): Value[][] => keys.map((key, index) => [key, values[index]]);

export function insertPairs(map: HashMap, row: Value[]): HashMap {
  const [split, content] = typeof row[0] === "boolean" ? [row[0], expectArray(row[1])] : [false, row];
  for (const pair of split ? zipped(expectArray(content[0]), expectArray(content[1])) : content)
    setPair(map, expectArray(pair, 1)[0], (pair as Value[])[1]);
  return map;
}

const keysOf = (map: HashMap): Value[] => [...map.pairs.values()].map(([key]) => copy(key));
const valuesOf = (map: HashMap): Value[] => [...map.pairs.values()].map(([, value]) => value);
export const keysAndValues = (map: HashMap): Value[] => [keysOf(map), valuesOf(map)];

export function finalCopy(map: HashMap): HashMap {
  const final = new HashMap(true);
  for (const [hash, pair] of map.pairs) final.pairs.set(hash, pair);
  return final;
}

function* computed(map: HashMap, [key, code, store]: Value[]): Steps {
  const value = yield withThis(expectCode(code), key);
  if (store === true) setPair(map, key, value);
  return value;
}

/** A base's come first, and each is kept. */
const CHAINED = new Set<Value>(["#create", "#clone", "#delete", "#type"]);

function inherit(object: HashMap, definition: Value): void {
  const own = definition instanceof HashMap ? definition : insertPairs(new HashMap(), expectArray(definition));
  const base = own.get("#base");
  if (base) inherit(object, base);
  for (const [key, value] of own.pairs.values())
    object.set(key, CHAINED.has(key) ? [object.get(key) ?? [], value].flat() : copy(value));
}

export function method(object: HashMap, code: Value, args: Value): Run {
  const variables = new Map<string, Value>().set("_self", object).set("_this", args);
  return runWith(expectCode(code), { guarded: flagsOf(object).includes("unscheduled") }, variables);
}

function* initialised(object: HashMapObject, step: string, args: Value, { game }: Script): Steps {
  const describe = object.get("#str");
  if (describe instanceof Code)
    object.describe = () => expect(game.run(method(object, describe, undefined)) ?? "", "string");
  for (const code of [object.get(step) ?? []].flat()) yield method(object, code, args);
  object.sealed = flagsOf(object).includes("sealed");
  return object;
}

function createHashMapObject([definition, args]: Value[], script: Script): Routine {
  const object = new HashMapObject();
  inherit(object, definition);
  if (object.get("#delete"))
    script.game.gaps.assume("#delete", "The simulator counts no references, so it runs no hash map object's #delete");
  return new Routine(initialised(object, "#create", args, script));
}

/** As unary `+`, which runs an object's `#clone`. */
export function cloned(value: Value, script: Script): Value | Routine {
  if (!(value instanceof HashMapObject)) return copy(value);
  if (flagsOf(value).includes("nocopy")) throw new ScriptError("Tried to copy a HashMap with the flag noCopy");
  const twin = new HashMapObject();
  for (const [key, item] of value.pairs.values()) twin.set(key, copy(item));
  return new Routine(initialised(twin, "#clone", undefined, script));
}

/** FNV-1a, as the engine's. Its input is not the engine's, so only which values get the same hash agrees. */
function hashValue(value: Value): string {
  let hash = 0xcbf29ce484222325n;
  const describe = (one: Value): string =>
    Array.isArray(one)
      ? `[${one.map(describe)}]`
      : typeof one === "object" && one && "number" in one
        ? `#${one.number}`
        : show(one, 20);
  for (const byte of Buffer.from(describe(value), "latin1"))
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return Buffer.from(hash.toString(16).padStart(16, "0"), "hex").toString("base64").slice(0, -1);
}

export const hashMaps: Commands = {
  nular: { createHashMap: () => new HashMap() },
  unary: {
    createHashMapFromArray: (pairs: Value[]) => insertPairs(new HashMap(), [false, pairs]),
    createHashMapObject,
    keys: keysOf,
    values: valuesOf,
    hashValue,
  },
  binary: {
    get: (map: HashMap, key: Value) => map.get(key),
    getOrDefault(map: HashMap, [key, fallback, store]: Value[]) {
      const pair = map.pairs.get(hashKey(key));
      if (!pair && store === true) setPair(map, key, fallback);
      return pair ? pair[1] : fallback;
    },
    getOrDefaultCall(map: HashMap, row: Value[]) {
      const pair = map.pairs.get(hashKey(row[0]));
      return pair || row.length < 2 ? pair?.[1] : new Routine(computed(map, row));
    },
    createHashMapFromArray: (keys: Value[], values: Value[]) => insertPairs(new HashMap(), [true, [keys, values]]),
    merge(map: HashMap, source: HashMap | Value[]) {
      const [other, overwrites] = Array.isArray(source) ? source : [source];
      if (!(other instanceof HashMap)) throw new ScriptError("merge takes a HashMap");
      for (const [key, value] of [...other.pairs.values()]) setPair(map, key, value, overwrites !== true);
    },
    toArray: (map: HashMap, split: boolean) => (split ? keysAndValues(map) : zipped(keysOf(map), valuesOf(map))),
  },
};
