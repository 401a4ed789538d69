import { createHash } from "node:crypto";
import { expect, expectArray, FatalError, fixed, float, type Value } from "../../language/values";
import { Config } from "../../world/config/entry";
import { DEGREE } from "../../world/geometry";
import type { Commands, Script } from "../types";
import { whole } from "./arrays";

const unary = (functions: Record<string, (value: number) => number>): Commands["unary"] =>
  Object.fromEntries(
    Object.entries(functions).map(([name, compute]) => [name, (value: number) => float(compute(value))]),
  );

const dividing =
  (compute: (left: number, right: number) => number) =>
  (left: number, right: number, script: Script): number => {
    if (right === 0) script.complain("Zero divisor");
    return float(compute(left, right));
  };

const quotient = dividing((left, right) => left / right);
const remainder = dividing((left, right) => (right === 0 ? 0 : left % right));

export function linearConversion(row: Value[]): number {
  const [fromMin = 0, fromMax = 0, value = 0, toMin = 0, toMax = 0] = expectArray(row, 5)
    .slice(0, 5)
    .map((one) => expect(one, "number"));
  const share = Math.abs(fromMax - fromMin) < 1e-6 ? 0 : (value - fromMin) / (fromMax - fromMin);
  return float(toMin + (toMax - toMin) * (row[5] === true ? Math.min(1, Math.max(0, share)) : share));
}

/** As C's `atof`. */
function parseNumber(text: string): number {
  const [, sign, hex, word] = /^\s*([-+]?)(?:(0x[\da-f]+)|(inf|nan))/i.exec(text) ?? [];
  const size = hex ? Number(hex) : word ? (/^i/i.test(word) ? Infinity : NaN) : undefined;
  return float(size === undefined ? Number.parseFloat(text) || 0 : sign === "-" ? -size : size);
}

/** With three numbers it clusters around the second, as the mean of four draws does. */
function random(range: Value, { game }: Script): number {
  if (!Array.isArray(range)) return float(game.random() * expect(range, "number"));
  const [least = 0, middle = 0, most = 0] = expectArray(range, 3).map((one) => expect(one, "number"));
  const lean = (game.random() + game.random() + game.random() + game.random()) / 2 - 1;
  return float(middle + lean * (lean < 0 ? middle - least : most - middle));
}

/** The same for the same operands, though not the number that the game gives. */
function seeded(seed: number, scale: Value): number {
  const parts = Array.isArray(scale) ? expectArray(scale, 2).map((one) => expect(one, "number") * 100) : [];
  const digest = createHash("sha1")
    .update([seed, ...parts].map(Math.trunc).join())
    .digest();
  return float((digest.readUInt16LE() / 65_536) * (typeof scale === "number" ? scale : 1));
}

export const numbers: Commands = {
  nular: { pi: () => float(Math.PI) },
  unary: {
    ...unary({
      "-": (value) => -value,
      abs: Math.abs,
      floor: Math.floor,
      ceil: Math.ceil,
      round: (value) => Math.floor(float(value + 0.5)),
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
      tg: (value) => Math.tan(value * DEGREE),
      atg: (value) => Math.atan(value) / DEGREE,
      atan: (value) => Math.atan(value) / DEGREE,
    }),
    finite: (value: number) => Number.isFinite(value),
    random,
    toFixed: (decimals: number, script) => void (script.decimals = Math.min(20, whole(decimals))),
    parseNumber: (text: string | boolean) => (typeof text === "boolean" ? Number(text) : parseNumber(text)),
    linearConversion,
  },
  binary: {
    "*": (left: number, right: number) => float(left * right),
    "/": (left: Value, right: Value, script) =>
      left instanceof Config ? left.child(right as string) : quotient(left as number, right as number, script),
    "%": remainder,
    mod: remainder,
    "^": (left: number, right: number) => float(left ** right),
    min: (left: number, right: number) => (left < right ? left : right),
    max: (left: number, right: number) => (left > right ? left : right),
    atan2: (left: number, right: number) => float(Math.atan2(left, right) / DEGREE),
    "<": (left: number, right: number) => left < right,
    ">": (left: number, right: number) => left > right,
    "<=": (left: number, right: number) => left <= right,
    ">=": (left: number, right: number) => left >= right,
    toFixed(value: number, decimals: number) {
      if (!Number.isFinite(value)) throw new FatalError("toFixed: Type Not a Number, expected Number");
      return fixed(value, Math.max(0, Math.min(20, whole(decimals))));
    },
    random: seeded,
  },
};
