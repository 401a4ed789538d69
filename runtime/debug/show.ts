import { GameHandle } from "../wire/handles";
import type { Shown } from "./protocol";

/** As fn_sketch gives it. A hash map's items are its keys and values in turn. */
type Sketch = [] | [type: string, start: string | number | boolean | Sketch[], size: number];
export type Sketched = [sketch: Sketch, held: number];

const LONGEST_PREVIEW = 200;
const TYPES: Readonly<Record<string, string>> = {
  STRING: "String",
  SCALAR: "Number",
  NaN: "Number",
  BOOL: "Boolean",
  ARRAY: "Array",
  HASHMAP: "HashMap",
};
const WITH_VARIABLES = new Set(["OBJECT", "GROUP", "CONTROL", "DISPLAY", "NAMESPACE", "LOCATION"]);

/** The shortest text that is still this 32-bit number. */
function numberText(value: number): string {
  const digits = [6, 7, 8, 9].find((count) => Math.fround(Number(value.toPrecision(count))) === value);
  return String(digits ? Number(value.toPrecision(digits)) : value);
}

const isCut = (start: string, size: number): boolean => Buffer.byteLength(start) < size;

function preview(type: string, items: readonly Sketch[], size: number): string {
  const texts = items.map((item) => (item[0] === "CODE" ? "{…}" : textOf(item)));
  const parts = type === "ARRAY" ? texts : texts.flatMap((key, at) => (at % 2 ? [] : `[${key},${texts[at + 1]}]`));
  const all = parts.join(",");
  const isWhole = all.length <= LONGEST_PREVIEW && parts.length === size;
  return `[${all.slice(0, LONGEST_PREVIEW)}${isWhole ? "" : `… ${size} in all`}]`;
}

function textOf([type, start, size = 0]: Sketch): string {
  if (type === undefined) return "nil";
  if (Array.isArray(start)) return preview(type, start, size);
  if (typeof start !== "string") return typeof start === "number" ? numberText(start) : String(start);
  // The game cuts between bytes.
  const kept = isCut(start, size) ? start.replace(/\uFFFD+$/, "") : start;
  const text = type === "STRING" ? `"${kept.replaceAll('"', '""')}"` : kept;
  return isCut(start, size) ? `${text}… ${size} bytes in all` : text;
}

/** A value in SQF's words. */
export function show([sketch, held]: Sketched): Shown {
  const [type, start, size = 0] = sketch;
  if (type === undefined) return { type: "Nothing", text: "nil", held };
  return {
    type: TYPES[type] ?? new GameHandle(type).type,
    text: textOf(sketch),
    held,
    size: Array.isArray(start) ? size : undefined,
    hasVariables: WITH_VARIABLES.has(type) && size > 0,
    isLiteral: type === "STRING" ? !isCut(start as string, size) : type === "SCALAR" || type === "BOOL",
  };
}

/** As `format` would put it in a text. */
export const bareText = ([sketch]: Sketched): string => (sketch[0] === "STRING" ? String(sketch[1]) : textOf(sketch));
