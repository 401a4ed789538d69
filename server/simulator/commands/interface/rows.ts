import { copy, expect, fromBytes, type Value } from "../../language/values";
import { numbers } from "./addressing";
import { perControl } from "./control-state";

/** What a list's cell or a tree's item holds, by the name that its commands end in: `text`, `data`, `pictureRight`. */
export type Cell = Record<string, Value>;

export interface Row {
  /** A list box has one. */
  readonly cells: Cell[];
  selected: boolean;
}

export const newRow = (...cells: Cell[]): Row => ({ cells, selected: false });

export class List {
  rows: Row[] = [];
  columns: number[] = [];
  current = -1;
}

export const listOf = perControl(() => new List());

export const indexIn = (value: Value): number => Math.round(expect(value, "number"));

const isColor = (field: string): boolean => /color/i.test(field);
const fieldOf = (suffix: string): string => suffix[0]!.toLowerCase() + suffix.slice(1);

export function read(cell: Cell | undefined, suffix: string): Value {
  const blank = suffix === "Value" ? 0 : isColor(suffix) ? (cell ? [1, 1, 1, 1] : []) : "";
  return copy(cell?.[fieldOf(suffix)]) ?? blank;
}

function checked(suffix: string, value: Value): Value {
  if (suffix === "Value") return Math.round(expect(value, "number"));
  return isColor(suffix) ? numbers(value, 4) : expect(value, "string");
}

export function write(cell: Cell | undefined, suffix: string, value: Value): void {
  const kept = checked(suffix, value);
  if (cell) cell[fieldOf(suffix)] = kept;
}

export type Order = (one: Cell | undefined, other: Cell | undefined) => number;

export function orderBy(suffix: string, reversed: boolean, caseSensitive = false): Order {
  const keyOf = (cell: Cell | undefined): string | number => {
    const key = read(cell, suffix) as string | number;
    return typeof key === "number" || caseSensitive ? key : fromBytes(key).toLowerCase();
  };
  return (one, other) => (Number(keyOf(one) > keyOf(other)) - Number(keyOf(one) < keyOf(other))) * (reversed ? -1 : 1);
}

/** From the right operand of `lbSortBy` and `lnbSortBy`. Rows of one value go by their text. */
export function orderFrom([by, reversed, caseSensitive, right]: Value[]): Order {
  const order = (suffix: string): Order => orderBy(suffix, reversed === true, caseSensitive === true);
  const byText = order(right === true ? "TextRight" : "Text");
  const kind = expect(by ?? "TEXT", "string").toUpperCase();
  if (kind === "VALUE") return (one, other) => order("Value")(one, other) || byText(one, other);
  return kind === "DATA" ? order("Data") : byText;
}

/** One operation for each of a family's fields, such as `lbSetText` and `lbSetData`. */
export const forFields = <T>(prefix: string, suffixes: string, make: (suffix: string) => T): Record<string, T> =>
  Object.fromEntries(suffixes.split(/\s+/).map((suffix) => [prefix + suffix, make(suffix)]));
