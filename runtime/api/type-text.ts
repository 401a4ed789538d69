import type { Part, Shape } from "../catalog/commands";
import { CHOICES } from "../catalog/commands/choices";
import { LISTS } from "../catalog/commands/lists";
import { readType } from "../catalog/commands/notation";
import type { Param } from "../catalog/model";

// The catalog's types as TypeScript writes them. The helpers that they name are in sqf-types.ts.

const RENAMED: Readonly<Record<string, string>> = {
  Object: "GameObject",
  Location: "GameLocation",
  String: "string",
  Number: "number",
  Boolean: "boolean",
  Nothing: "void",
};

/** `in` for what the plugin gives the game, `out` for what it gets. */
export function typeScriptType(type: string, way: "in" | "out"): string {
  const one = (member: string): string => {
    if (member.endsWith("[]")) {
      const element = one(member.slice(0, -2));
      return way === "in" ? `ReadonlyArray<${element}>` : `${element}[]`;
    }
    if (member === "Any" || member === "EdenEntity") return way === "in" ? "Value" : "Untyped";
    if (member === "HashMap") return way === "in" ? "ReadonlyMap<Value, Value>" : "Map<Untyped, Untyped>";
    return way === "in" && /^(Position|Vector)/.test(member) ? "readonly number[]" : (RENAMED[member] ?? member);
  };
  return type.split("|").map(one).join(" | ");
}

/** A parameter's name as a lambda can spell it. */
export const lambdaName = (name: string): string => (name === "function" || name === "class" ? `${name}Name` : name);

const RESERVED = /^(case|default|delete|do|enum|false|for|if|import|in|new|return|switch|this|true|var|while|with)$/;

/** An operand's or element's name as a signature can spell it. */
export const label = (name: string): string =>
  RESERVED.test(name) || /^\d/.test(name) ? `_${name}` : lambdaName(name);

export const isProjectile = ({ name, type }: Param): boolean =>
  type === "Object" && /^(projectile|submunitionProjectile|missile|shell|shot|ammoObject)$/.test(name);

export function declareParam(param: Param): string {
  const type = isProjectile(param) ? "Projectile" : typeScriptType(param.type, "out");
  return `${lambdaName(param.name)}: ${type}${param.nilable ? " | undefined" : ""}`;
}

export const union = (members: readonly string[]): string => [...new Set(members)].join(" | ");

const arrayOf = (element: string): string => (/^[\w.]+$/.test(element) ? `${element}[]` : `Array<${element}>`);

/** The type of the lambda that may stand for an operand, or for its element at an index. */
export type LambdaAt = (part: Part, index?: number) => string | undefined;

function listOperand({ items = [], repeats }: Shape, lambdaAt?: LambdaAt): string {
  const types = items.map((item, index) => union([operandType(item), lambdaAt?.(item, index) ?? []].flat()));
  if (repeats && items.length === 1 && items[0]!.optional) return `ListOf<${types[0]}>`;
  const elements = items.flatMap(({ name, optional }, index) => {
    const named = label(name || `list${index + 1}`);
    if (!repeats || index < items.length - 1) return `${named}${optional ? "?" : ""}: ${types[index]}`;
    return optional
      ? `...${named}: ${arrayOf(types[index]!)}`
      : [`${named}: ${types[index]}`, `...more: ${arrayOf(types[index]!)}`];
  });
  return `ListOperand<readonly [${elements.join(", ")}]>`;
}

function shapeOperand(shape: Shape, lambdaAt?: LambdaAt): string {
  if (shape.choices || shape.written in LISTS) return `Sqf.${shape.written}`;
  if (shape.written === "Nothing") return "undefined";
  if (shape.written === "Any[]") return "readonly Value[]";
  return shape.items ? listOperand(shape, lambdaAt) : typeScriptType(shape.written, "in");
}

export const operandType = (part: Part, lambdaAt?: LambdaAt): string =>
  union([...part.shapes.map((shape) => shapeOperand(shape, lambdaAt)), ...[lambdaAt?.(part) ?? []].flat()]);

/** The named lists and closed sets, such as `Sqf.PositionASL` and `Sqf.Stance`. */
export function declareNamedTypes(): string {
  const lists = Object.entries(LISTS).map(([name, list]) => [name, listOperand(readType(list)[0]!)]);
  const choices = Object.entries(CHOICES).map(([name, words]) => [
    name,
    `Choice<${union(words.map((word) => JSON.stringify(word)))}>`,
  ]);
  const lines = [...lists, ...choices].map(([name, type]) => `  type ${name} = ${type};`);
  return `/** The types of operands that many commands share. */\nexport declare namespace Sqf {\n${lines.join("\n")}\n}`;
}

const isPoint = ({ written }: Shape): boolean => /^(Position|Vector)\w*$/.test(written);

const pointType = ({ written }: Shape): string => (/^(Position2D|Vector3)$/.test(written) ? written : "Position3D");

/** The game takes more in these lists than it ever gives. */
const AS_GIVEN: Readonly<Record<string, string>> = {
  Color: "[red: Number, green: Number, blue: Number, alpha: Number]",
  Waypoint: "[group: Group, index: Number]",
};

const asGiven = (shape: Shape): Shape => (shape.written in AS_GIVEN ? readType(AS_GIVEN[shape.written]!)[0]! : shape);

/** An element that may be missing is typed as present, as an array's elements are. */
const resultElements = (items: readonly Part[]): string =>
  items.map((item, index) => `${label(item.name || `list${index + 1}`)}: ${elementResult(item)}`).join(", ");

/** Of an element that may be of several types, only the plugin knows which it is. */
function elementResult({ shapes }: Part): string {
  const shape = asGiven(shapes[0]!);
  const { written, type, items, repeats } = shape;
  if (shapes.length > 1 || written === "Any[]") return "Untyped";
  if (isPoint(shape)) return pointType(shape);
  if (!items) return typeScriptType(type, "out");
  if (!repeats) return `[${resultElements(items)}] & Untyped[]`;
  return items.length === 1 ? arrayOf(elementResult(items[0]!)) : "Untyped";
}

function shapeResult(written: Shape): string {
  const shape = asGiven(written);
  const { items, repeats, type } = shape;
  if (isPoint(shape)) return pointType(shape);
  if (!items) return typeScriptType(type, "out");
  if (/^\w+\[\]$/.test(shape.written) && !(shape.written.slice(0, -2) in LISTS))
    return typeScriptType(shape.written, "out");
  const types = new Set(items.map(elementResult));
  if (repeats && items.length === 1) return `(${arrayOf([...types][0]!)} & OwnCopy)`;
  // A mixed list only shows its shape: a variable that starts as one must still take any array, as it always has.
  return types.size === 1 && !repeats
    ? `ListResult<[${resultElements(items)}], ${[...types][0]}>`
    : `([${resultElements(items)}] | Untyped[])`;
}

/** Beside another type, nothing is `undefined`, which can be tested and sent on. */
export function resultType(returns: string): string {
  const members = readType(returns).map(shapeResult);
  return union(members.map((member) => (member === "void" && members.length > 1 ? "undefined" : member)));
}
