import { expect, expectArray, lower, same, ScriptError, type Value } from "../../language/values";
import type { Commands, Script } from "../types";

export const MOST_ELEMENTS = 9_999_999;

/** As the engine makes an index of a number: a half goes to the even side. */
export function whole(value: Value): number {
  const rounded = Math.round(expect(value, "number"));
  return rounded % 2 !== 0 && rounded - (value as number) === 0.5 ? rounded - 1 : rounded;
}

export const indexOf = (items: Value[], value: Value): number => items.findIndex((item) => same(item, value));

/** One past the end gives the empty value; further is an error. A negative index counts from the end. */
export function elementAt(items: Value[], position: number): Value {
  const rounded = whole(position);
  const index = rounded < 0 ? items.length + rounded : rounded;
  if (index < 0) throw new ScriptError("Zero divisor");
  if (index > items.length) throw new ScriptError(`${items.length} elements provided, ${index + 1} expected`);
  return items[index];
}

const contains = (outer: Value[], inner: Value[]): boolean =>
  outer === inner || outer.some((item) => Array.isArray(item) && contains(item, inner));

function storable(items: Value[], value: Value): Value {
  if (Array.isArray(value) && contains(value, items)) throw new ScriptError("Recursive array");
  return value;
}

function resize(items: Value[], size: number, filler?: Value): void {
  if (!(size >= 0 && size <= MOST_ELEMENTS)) throw new ScriptError(`An array cannot have ${size} elements`);
  const old = items.length;
  items.length = size;
  items.fill(filler, old);
}

export function setElement(items: Value[], key: Value, value: Value): void {
  const position = whole(key);
  const index = position < 0 ? items.length + position : position;
  if (index < 0) throw new ScriptError("Zero divisor");
  if (index >= items.length) resize(items, index + 1);
  items[index] = storable(items, value);
}

/** For `insert`, where -1 is the end. */
export function insertionPoint(position: Value, length: number): number {
  const index = whole(position);
  return Math.max(0, Math.min(length, index < 0 ? length + 1 + index : index));
}

export function insertElements(items: Value[], [position, values, onlyNew]: Value[]): void {
  const added = [...expectArray(values)].filter(
    (value, index, all) => onlyNew !== true || (indexOf(items, value) < 0 && indexOf(all, value) === index),
  );
  const rest = items.splice(insertionPoint(position, items.length));
  for (const value of [...added, ...rest]) items.push(storable(items, value));
}

export function deleteElements(items: Value[], which: Value): Value {
  if (!Array.isArray(which)) return expect(which, "number") < 0 ? undefined : items.splice(whole(which), 1)[0];
  const indexes = which.map(whole).map((index) => (index < 0 ? items.length + index : index));
  const deleted = indexes.map((index) => items[index]);
  for (const index of [...new Set(indexes)].sort((one, other) => other - one)) if (index >= 0) items.splice(index, 1);
  return deleted;
}

/** The engine compares signed bytes, so letters beyond ASCII come first. */
function byteOrder(one: string, other: string): number {
  for (let at = 0; at < one.length && at < other.length; at++)
    if (one[at] !== other[at]) return (one.charCodeAt(at) << 24) / 2 ** 24 - (other.charCodeAt(at) << 24) / 2 ** 24;
  return one.length - other.length;
}

/** Values of different types count as equal. */
function order(one: Value, other: Value): number {
  if (Array.isArray(one) && Array.isArray(other))
    return one.reduce<number>((first, item, index) => first || order(item, other[index]), 0);
  if (typeof one === "string" && typeof other === "string")
    return byteOrder(lower(one), lower(other)) || byteOrder(one, other);
  return typeof one === "number" && typeof other === "number" ? one - other : 0;
}

const numeric = (value: Value): number => (typeof value === "number" ? value : Number(value === true));
const extreme = (sign: number) => (items: Value[]) =>
  items.length > 0
    ? items.reduce((best, item) => (sign * numeric(item) > sign * numeric(best) ? item : best))
    : undefined;

function weighted(values: Value[], weights: Value[], { game }: Script): Value {
  const shares = weights.slice(0, values.length).map((weight) => Math.max(0, expect(weight, "number")));
  let left = game.random() * shares.reduce((sum, share) => sum + share, 0);
  return values[shares.findIndex((share) => (left -= share) < 0)];
}

export const arrays: Commands = {
  unary: {
    flatten: (items: Value[]) => (items as unknown[]).flat(Infinity) as Value[],
    selectRandom: (items: Value[], { game }) => items[Math.floor(game.random() * items.length)],
    selectRandomWeighted: (mixed: Value[], script) =>
      weighted(...([0, 1].map((side) => mixed.filter((_, index) => index % 2 === side)) as [Value[], Value[]]), script),
    selectMax: extreme(1),
    selectMin: extreme(-1),
  },
  binary: {
    "#": elementAt,
    selectRandomWeighted: weighted,
    findAny: (items: Value[], wanted: Value[]) => items.findIndex((item) => indexOf(wanted, item) >= 0),
    pushBack: (items: Value[], value: Value) => items.push(storable(items, value)) - 1,
    pushBackUnique: (items: Value[], value: Value) =>
      indexOf(items, value) >= 0 ? -1 : items.push(storable(items, value)) - 1,
    append: (items: Value[], more: Value[]) => [...more].forEach((item) => items.push(storable(items, item))),
    resize: (items: Value[], size: Value) =>
      Array.isArray(size) ? resize(items, whole(size[0]), size[1]) : resize(items, whole(size)),
    deleteRange(items: Value[], range: Value[]) {
      const [from = 0, count = Infinity] = expectArray(range, 1).map(whole);
      if (from >= 0) items.splice(from, count);
    },
    arrayIntersect: (left: Value[], right: Value[]) =>
      left.filter((item, index) => indexOf(left, item) === index && indexOf(right, item) >= 0),
    sort(items: Value[], ascending: boolean) {
      items.sort(order);
      if (!ascending) items.reverse();
    },
  },
};
