import { expect, expectArray, float, type Value } from "../../language/values";
import { cross } from "../../world/geometry";
import type { Commands } from "../types";
import { linearConversion } from "./numbers";

const numbersIn = (value: Value): number[] => expectArray(value).map((part) => expect(part, "number"));

/** A position or direction, whose height may be left out. */
export function vector(value: Value): number[] {
  const parts = numbersIn(expectArray(value, 2));
  return parts.length === 2 ? [...parts, 0] : parts;
}

/** As long as the longer of the two, with `filler` for what the shorter lacks. */
const pairwise =
  (compute: (one: number, other: number) => number, filler = 0) =>
  (left: Value, right: Value): number[] => {
    const [ones, others] = [numbersIn(left), numbersIn(right)];
    const length = Math.max(ones.length, others.length);
    return Array.from({ length }, (_, index) => float(compute(ones[index] ?? filler, others[index] ?? filler)));
  };

const sum = pairwise((one, other) => one + other);
const difference = pairwise((one, other) => one - other);
const dot = (left: Value, right: Value): number =>
  pairwise((one, other) => one * other)(left, right).reduce((total, part) => float(total + part), 0);
const squared = (value: Value): number => dot(value, value);
const magnitude = (value: Value): number => float(Math.sqrt(squared(value)));
const scaled = (value: Value, factor: number): number[] => numbersIn(value).map((part) => float(part * factor));
const normalized = (value: Value): number[] =>
  sum(value, [0, 0, 0]).map((part) => float(part / (magnitude(value) || 1)));

const rowsIn = (matrix: Value[]): number[][] => matrix.map(numbersIn);
const transposed = (rows: number[][]): number[][] =>
  (rows[0] ?? []).map((_, column) => rows.map((row) => row[column] ?? 0));

function bezier(progress: number, points: Value[]): Value {
  if (points.length < 2) return sum(points[0] ?? [], [0, 0, 0]);
  const between = (point: Value, index: number): Value =>
    sum(scaled(points[index], 1 - progress), scaled(point, progress));
  return bezier(progress, points.slice(1).map(between));
}

export const vectors: Commands = {
  unary: {
    vectorMagnitude: magnitude,
    vectorMagnitudeSqr: squared,
    vectorNormalized: normalized,
    vectorLinearConversion(row: Value[]) {
      const [from, to, value, start, end, clips] = expectArray(row, 5);
      return pairwise((one, other) => linearConversion([from, to, value, one, other, clips]))(start, end);
    },
    matrixTranspose: (matrix: Value[]) => transposed(rowsIn(matrix)),
  },
  binary: {
    vectorAdd: sum,
    vectorDiff: difference,
    vectorDotProduct: dot,
    vectorMultiply: (left: Value, right: Value) =>
      typeof right === "number" ? scaled(left, right) : pairwise((one, other) => one * other, 1)(left, right),
    vectorDistance: (left: Value, right: Value) => magnitude(difference(left, right)),
    vectorDistanceSqr: (left: Value, right: Value) => squared(difference(left, right)),
    vectorFromTo: (from: Value, to: Value) => normalized(difference(to, from)),
    vectorCos: (left: Value, right: Value) => float(dot(left, right) / (magnitude(left) * magnitude(right) || 1)),
    vectorCrossProduct: (left: Value, right: Value) => cross(numbersIn(left), numbersIn(right)).map(float),
    matrixMultiply(left: Value[], right: Value[]) {
      if (![...left, ...right].every(Array.isArray)) return [];
      const [rows, columns] = [rowsIn(left), transposed(rowsIn(right))];
      return rows[0]?.length === right.length ? rows.map((row) => columns.map((column) => dot(row, column))) : [];
    },
    bezierInterpolation: bezier,
  },
};
