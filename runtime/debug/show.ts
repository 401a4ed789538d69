import { GameHandle } from "../wire/handles";
import type { Shown } from "./protocol";

const MOST_CHILDREN = 500;
const MOST_DEPTH = 6;
const LONGEST_PREVIEW = 200;

export function handlesIn(value: unknown, found = new Set<GameHandle>()): Set<GameHandle> {
  if (value instanceof GameHandle) found.add(value);
  else if (Array.isArray(value) || value instanceof Map)
    for (const item of [...value].slice(0, MOST_CHILDREN)) handlesIn(item, found);
  return found;
}

/** The shortest text that is still this 32-bit number. */
function numberText(value: number): string {
  const digits = [6, 7, 8, 9].find((count) => Math.fround(Number(value.toPrecision(count))) === value);
  return String(digits ? Number(value.toPrecision(digits)) : value);
}

/** A value in SQF's words. `names` has what the game's `str` says of each handle. */
export function show(name: string, value: unknown, names: ReadonlyMap<GameHandle, string>, depth = 0): Shown {
  if (value instanceof GameHandle) return { name, type: value.type, text: names.get(value) ?? value.toString() };
  if (typeof value === "string") return { name, type: "String", text: `"${value.replaceAll('"', '""')}"` };
  if (typeof value === "number") return { name, type: "Number", text: numberText(value) };
  if (typeof value === "boolean") return { name, type: "Boolean", text: String(value) };
  if (!Array.isArray(value) && !(value instanceof Map)) return { name, type: "Nothing", text: "nil" };
  const isMap = value instanceof Map;
  const entries = [...value.entries()] as [unknown, unknown][];
  const children = entries
    .slice(0, depth < MOST_DEPTH ? MOST_CHILDREN : 0)
    .map(([key, item]) => show(show("", key, names).text, item, names, depth + 1));
  const preview = children.map((child) => (isMap ? `[${child.name},${child.text}]` : child.text)).join(",");
  const cut = preview.length > LONGEST_PREVIEW || children.length < entries.length;
  return {
    name,
    type: isMap ? "HashMap" : "Array",
    text: `[${preview.slice(0, LONGEST_PREVIEW)}${cut ? `… ${entries.length} in all` : ""}]`,
    children,
  };
}
