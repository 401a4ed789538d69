import { expect, expectArray, fixed, float, ScriptError, type Value } from "../../language/values";
import { Config } from "../../world/config/entry";
import type { Commands, Script } from "../types";

const DEGREE = Math.PI / 180;

const unary = (functions: Record<string, (value: number) => number>): Commands["unary"] =>
  Object.fromEntries(
    Object.entries(functions).map(([name, compute]) => [name, (value: number) => float(compute(value))]),
  );

const dividing =
  (compute: (left: number, right: number) => number) =>
  (left: number, right: number, script: Script): number =>
    right === 0 ? (script.complain("Zero divisor"), 0) : float(compute(left, right));

const quotient = dividing((left, right) => left / right);
const remainder = dividing((left, right) => left % right);

export function vector(value: Value): number[] {
  const parts = expectArray(value, 2).map((part) => expect(part, "number"));
  return parts.length === 2 ? [...parts, 0] : parts;
}

const pairwise =
  (compute: (one: number, other: number) => number) =>
  (left: Value, right: Value): number[] =>
    vector(left).map((part, index) => float(compute(part, vector(right)[index] ?? 0)));

const dot = (left: Value, right: Value): number =>
  pairwise((one, other) => one * other)(left, right).reduce((sum, part) => float(sum + part));
export const difference = pairwise((one, other) => one - other);
export const magnitude = (value: Value): number => float(Math.sqrt(dot(value, value)));

export const numbers: Commands = {
  nular: { pi: () => float(Math.PI) },
  unary: {
    ...unary({
      "-": (value) => -value,
      abs: Math.abs,
      floor: Math.floor,
      ceil: Math.ceil,
      round: (value) => Math.floor(value + 0.5),
      sqrt: Math.sqrt,
      exp: Math.exp,
      ln: Math.log,
      log: Math.log10,
      deg: (value) => value / float(DEGREE),
      rad: (value) => value * DEGREE,
      sin: (value) => Math.sin(value * DEGREE),
      cos: (value) => Math.cos(value * DEGREE),
      tan: (value) => Math.tan(value * DEGREE),
      asin: (value) => Math.asin(value) / DEGREE,
      acos: (value) => Math.acos(value) / DEGREE,
      atan: (value) => Math.atan(value) / DEGREE,
    }),
    finite: (value: number) => Number.isFinite(value),
    random: (most: Value, { game }) => float(game.random() * expect(most, "number")),
    toFixed: (decimals: number, script) => void (script.decimals = Math.min(20, decimals)),
    parseNumber: (text: string | boolean) =>
      typeof text === "boolean" ? Number(text) : float(Number.parseFloat(text) || 0),
    linearConversion(row: Value[]) {
      const [fromMin = 0, fromMax = 0, value = 0, toMin = 0, toMax = 0] = expectArray(row, 5)
        .slice(0, 5)
        .map((one) => expect(one, "number"));
      const share = (value - fromMin) / (fromMax - fromMin);
      return float(toMin + (toMax - toMin) * (row[5] ? Math.min(1, Math.max(0, share)) : share));
    },
    vectorMagnitude: magnitude,
    vectorMagnitudeSqr: (value: Value) => dot(value, value),
    vectorNormalized: (value: Value) => vector(value).map((part) => float(part / (magnitude(value) || 1))),
  },
  binary: {
    "*": (left: number, right: number) => float(left * right),
    "/": (left: Value, right: Value, script) =>
      left instanceof Config ? left.child(right as string) : quotient(left as number, right as number, script),
    "%": remainder,
    mod: remainder,
    "^": (left: number, right: number) => float(left ** right),
    min: (left: number, right: number) => Math.min(left, right),
    max: (left: number, right: number) => Math.max(left, right),
    atan2: (left: number, right: number) => float(Math.atan2(left, right) / DEGREE),
    "<": (left: number, right: number) => left < right,
    ">": (left: number, right: number) => left > right,
    "<=": (left: number, right: number) => left <= right,
    ">=": (left: number, right: number) => left >= right,
    toFixed(value: number, decimals: number) {
      if (!Number.isFinite(value)) throw new ScriptError("toFixed: Type Not a Number, expected Number");
      return fixed(value, Math.max(0, Math.min(20, Math.round(decimals))));
    },
    vectorAdd: pairwise((one, other) => one + other),
    vectorDiff: difference,
    vectorDotProduct: dot,
    vectorMultiply: (left: Value, right: Value) =>
      pairwise((one, other) => one * other)(left, Array.isArray(right) ? right : [right, right, right]),
    vectorDistance: (left: Value, right: Value) => magnitude(difference(left, right)),
    vectorCrossProduct(left: Value, right: Value) {
      const [[a = 0, b = 0, c = 0], [x = 0, y = 0, z = 0]] = [vector(left), vector(right)];
      return [b * z - c * y, c * x - a * z, a * y - b * x].map(float);
    },
  },
};
