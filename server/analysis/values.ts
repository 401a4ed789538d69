import type { Span } from "../text/location";
import type { Body, Read, Site } from "./facts";
import { unionOf } from "./types";

/** A string literal. `at` is its content, without the quotes. */
export interface Text {
  readonly kind: "text";
  readonly value: string;
  readonly quote: string;
  readonly at: Span;
}

export interface Slice {
  readonly text: Text;
  readonly from: number;
  readonly to: number;
}

/** A string built by `format` or `+`. A part that is only a span is not known until the script runs. */
export interface Template {
  readonly kind: "template";
  readonly parts: readonly (Slice | Span)[];
  readonly at: Span;
}

export interface List {
  readonly kind: "array";
  readonly items: readonly Value[];
  readonly at: Span;
  /** Changed after it was written, so `items` no longer says what it holds. */
  changed: boolean;
}

export interface Argument {
  readonly kind: "argument";
  readonly body: Body;
  /** Indexes into `_this`; more than one for an element of an element. */
  readonly path: readonly number[];
  readonly read?: Read;
}

export interface Either {
  readonly kind: "either";
  readonly options: readonly Value[];
  /** With the options of its options. */
  readonly size: number;
  /** The list that a loop runs over. Values from the same list belong together by position. */
  readonly list?: List;
  /** Merged from assignments, so some options may never get this far. */
  readonly vague?: boolean;
}

/** What is known of an expression from its own file. The rest is looked up when the project is judged. */
export type Value =
  /** `pure` when it comes from a command that has no other effect. */
  | { readonly kind: "typed"; readonly type: string; readonly pure?: boolean }
  | { readonly kind: "number"; readonly value: number }
  | Text
  | Template
  | List
  | { readonly kind: "code"; readonly body: Body }
  /** Code compiled from a script; `from` is the file that names it. */
  | { readonly kind: "file"; readonly path: string; readonly from: string }
  /** The text of some code, as `toString` and `preprocessFile` give it. */
  | { readonly kind: "source"; readonly code: Value }
  | { readonly kind: "global"; readonly key: string }
  | { readonly kind: "this"; readonly body: Body }
  | Argument
  | { readonly kind: "ownId"; readonly body: Body }
  | { readonly kind: "id"; readonly site: Site }
  /** `steered` when a constant argument may choose which part of the callee runs. */
  | { readonly kind: "result"; readonly callee: Value; readonly steered: boolean }
  /** The last value of a block, with the statement that gave it. */
  | { readonly kind: "ending"; readonly value: Value; readonly at: Span }
  | Either;

const typedValues = new Map<string, Value>();

export function typed(type: string): Value {
  let value = typedValues.get(type);
  if (!value) typedValues.set(type, (value = { kind: "typed", type }));
  return value;
}

export const UNKNOWN = typed("Any");
export const NOTHING = typed("Nothing");
export const BOOLEAN_LITERAL: Value = { kind: "typed", type: "Boolean", pure: true };

const MOST_OPTIONS = 256;

function sizeOf(value: Value): number {
  return value.kind === "ending" ? sizeOf(value.value) : value.kind === "either" ? value.size : 1;
}

export function either(options: readonly Value[], how: Pick<Either, "list" | "vague"> = {}): Value {
  if (options.length === 0) return UNKNOWN;
  if (options.length === 1) return options[0]!;
  // Merging again and again would otherwise grow without bound.
  const size = options.reduce((sum, option) => sum + sizeOf(option), 0);
  if (size > MOST_OPTIONS) return UNKNOWN;
  return { kind: "either", options, size, list: how.list, vague: how.vague };
}

export function mapOptions(value: Value, change: (option: Value) => Value): Value {
  if (value.kind === "ending") return mapOptions(value.value, change);
  if (value.kind !== "either") return change(value);
  return either(
    value.options.map((option) => mapOptions(option, change)),
    { list: value.list, vague: value.vague },
  );
}

export function optionsOf(value: Value): Value[] {
  if (value.kind === "ending") return optionsOf(value.value);
  return value.kind === "either" ? value.options.flatMap(optionsOf) : [value];
}

export const itemsOf = (value: Value): readonly Value[] | undefined =>
  value.kind === "array" && !value.changed ? value.items : undefined;

/** The type as far as this file tells. */
export function typeOf(value: Value): string {
  switch (value.kind) {
    case "typed":
      return value.type;
    case "number":
    case "id":
    case "ownId":
      return "Number";
    case "text":
    case "template":
    case "source":
      return "String";
    case "array":
      return "Any[]";
    case "code":
    case "file":
      return "Code";
    case "ending":
      return typeOf(value.value);
    case "either":
      return unionOf(value.options.map(typeOf));
    default:
      return "Any";
  }
}
