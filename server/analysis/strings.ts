import { HOLE } from "../syntax/characters";
import { EmbeddedText } from "../syntax/embedded";
import { LIMITS } from "../text/limits";
import type { PositionMap, Span } from "../text/location";
import { itemsOf, typed, type Slice, type Template, type Text, type Value } from "./values";

type Part = Slice | Span;

export const isStringValue = (value: Value): value is Text | Template =>
  value.kind === "text" || value.kind === "template";

function partsOf(value: Value | undefined, hole: Span): readonly Part[] {
  if (!value || !isStringValue(value) || value.at.map !== hole.map) return [hole];
  return value.kind === "template" ? value.parts : [{ text: value, from: 0, to: value.value.length }];
}

/** A string that is past the limits has no parts, and neither has any that is built from it. */
export const isTooLong = (value: Value): boolean => value.kind === "template" && value.parts.length === 0;

export function template(parts: readonly Part[], at: Span): Template {
  let length = 0;
  for (const part of parts) length += "text" in part ? part.to - part.from : 1;
  const fits = parts.length <= LIMITS.stringParts && length <= LIMITS.fileCharacters;
  return { kind: "template", parts: fits ? parts : [], at };
}

export function concatenate(left: Value, right: Value, operator: Span, at: Span): Value {
  if (isTooLong(left) || isTooLong(right)) return template([], at);
  return template(partsOf(left, operator).concat(partsOf(right, operator)), at);
}

export function format(operand: Value, at: Span): Value {
  const [text, ...values] = itemsOf(operand) ?? [];
  if (text?.kind !== "text" || text.at.map !== at.map) return typed("String");
  if (values.some(isTooLong)) return template([], at);
  const parts: Part[] = [];
  let from = 0;
  for (const { 0: mark, 1: number, index } of text.value.matchAll(/%(?:(\d+)|%)/g)) {
    parts.push({ text, from, to: number ? index : index + 1 });
    from = index + mark.length;
    if (!number) continue;
    const start = text.at.start + index + text.value.slice(0, index).split(text.quote).length - 1;
    if (parts.length > LIMITS.stringParts) break;
    parts.push(...partsOf(values[Number(number) - 1], { map: at.map, start, end: start + mark.length }));
  }
  return template([...parts, { text, from, to: text.value.length }], at);
}

/** The string with `HOLE` in place of each unknown part. */
export function patternOf(value: Value): string {
  if (value.kind === "text") return value.value;
  if (value.kind !== "template" || isTooLong(value)) return HOLE;
  return value.parts.map((part) => ("text" in part ? part.text.value.slice(part.from, part.to) : HOLE)).join("");
}

export function constantOf(value: Value | undefined): string | undefined {
  const pattern = value && patternOf(value);
  return pattern?.includes(HOLE) ? undefined : pattern;
}

/** Whether a name could be what a pattern from `patternOf` stands for. Both are in lower case. */
export function fitsPattern(pattern: string, name: string): boolean {
  const hole = pattern.indexOf(HOLE);
  if (hole < 0) return pattern === name;
  return name.startsWith(pattern.slice(0, hole)) && name.endsWith(pattern.slice(pattern.lastIndexOf(HOLE) + 1));
}

/** The string as a text of its own, with the map back to where it was written. */
export function embed(value: Text | Template): { text: string; map: PositionMap } {
  const embedded = new EmbeddedText();
  let quote: string | undefined;
  for (const part of partsOf(value, value.at)) {
    if ("text" in part) {
      embedded.addString(part.text.value, part.text.at.start, part.text.quote, part.from, part.to);
      quote ??= part.text.quote;
    } else embedded.addAt(HOLE, part.start, part.end);
  }
  return { text: embedded.text, map: embedded.map(value.at.map, quote ?? "", value.at.start) };
}
