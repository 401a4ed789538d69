import { flatMapped } from "../text/multimap";
import { NOTHING, type Definition, type Either, type List, type Value } from "./facts";
import { basesOf, isAny, unionOf } from "./types";

export { NOTHING };
export type { List, Slice, Template, Text, Value } from "./facts";

const typedValues = new Map([["Nothing", NOTHING]]);

export function typed(type: string): Value {
  let value = typedValues.get(type);
  if (!value) typedValues.set(type, (value = { kind: "typed", type }));
  return value;
}

export const UNKNOWN = typed("Any");
export const TRUE: Value = { kind: "typed", type: "Boolean", pure: true };
export const FALSE: Value = { ...TRUE };
/** What a CBA setting's global holds. */
export const SETTING: Value = { kind: "typed", type: "Any" };
/** Display 46, which lasts as long as the mission. */
export const MISSION_DISPLAY: Value = { kind: "typed", type: "Display" };

export const listOf = (items: readonly Value[], at: List["at"]): List => ({ kind: "array", items, at, changed: false });

export function literalOf(value: Value): string | number | boolean | undefined {
  if (value.kind === "text" || value.kind === "number") return value.value;
  return value === TRUE ? true : value === FALSE ? false : undefined;
}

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
  return value.kind === "either" ? flatMapped(value.options, optionsOf) : [value];
}

export const itemsOf = (value: Value): readonly Value[] | undefined =>
  value.kind === "array" && !value.changed ? value.items : undefined;

/** The elements of a list that is written right where it is used, so that nothing can have changed it. */
export const exactItemsOf = (value: Value | undefined): readonly Value[] | undefined =>
  value?.kind === "array" && !value.loose ? itemsOf(value) : undefined;

/** Whether the value is certainly no array. */
export function isSingle(value: Value): boolean {
  const type = typeOf(value);
  return !isAny(type) && !basesOf(type).includes("Array");
}

/** How many values `params` finds in these arguments, which is one if they are no array, and none if there are none. */
export const countOf = (args: Value | undefined): number | undefined =>
  !args ? 0 : (itemsOf(args)?.length ?? (isSingle(args) ? 1 : undefined));

export const isFunction = ({ name, value }: Definition): boolean => typeOf(value) === "Code" || /_fnc_/i.test(name);

export const isOfObject = (definition: Definition): boolean => Boolean(definition.owned) && !isFunction(definition);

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
