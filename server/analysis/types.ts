import type { Command, Overload } from "../../runtime/catalog/commands";

// A type is text in the catalog's vocabulary: `Object`, `Number[]`, `Number|Object`.

/** An object known to be a soldier or a vehicle, so neither a projectile nor a curator's logic. */
export const UNIT = "Unit";

const BASES: Readonly<Record<string, string>> = {
  Position2D: "Array",
  Position3D: "Array",
  Vector3: "Array",
  EdenEntity: "Any",
  [UNIT]: "Object",
  Projectile: "Object",
};

const bases = new Map<string, readonly string[]>();

/** The types as the engine tells them apart. */
export function basesOf(type: string): readonly string[] {
  let known = bases.get(type);
  if (!known) {
    known = [...new Set(type.split("|").map((one) => (one.endsWith("[]") ? "Array" : (BASES[one] ?? one))))];
    bases.set(type, known);
  }
  return known;
}

export const isAny = (type: string): boolean => basesOf(type).includes("Any");

export function overlaps(one: string, other: string): boolean {
  if (one === other || one === "Any" || other === "Any") return true;
  const ones = basesOf(one);
  const others = basesOf(other);
  for (let index = 0; index < ones.length; index++)
    if (ones[index] === "Any" || others.includes(ones[index]!)) return true;
  return others.includes("Any");
}

export function unionOf(types: readonly string[]): string {
  if (types.length === 1) return types[0]!;
  if (types.length > 0 && types.every((type) => type === types[0])) return types[0]!;
  if (types.length === 0 || types.includes("Any")) return "Any";
  const members = new Set(types.join("|").split("|"));
  return members.has("Any") ? "Any" : [...members].join("|");
}

export function elementOf(type: string): string {
  return unionOf(
    type
      .split("|")
      .map((one) => (one.endsWith("[]") ? one.slice(0, -2) : /^(Position|Vector)/.test(one) ? "Number" : "Any")),
  );
}

/** The overloads that could run on these operands. `left` is absent for a unary use. */
export function overloadsFor(command: Command, left: string | undefined, right: string): Overload[] {
  const overloads = left === undefined ? command.unary : command.binary;
  return overloads.filter((one) => overlaps(one.right!, right) && (left === undefined || overlaps(one.left!, left)));
}

export function withArticle(type: string): string {
  const shown = type
    .replace(/Unit|Projectile/g, "Object")
    .replace("ScriptHandle", "script handle")
    .replace(/Any\[\](?!\[)/, "Array")
    .replaceAll("|", " or ");
  return `${/^[AEIOU]/.test(shown) ? "an" : "a"} ${shown}`;
}

/** A value of each type, as `params` takes for a default or a filter. */
export const SAMPLES: Readonly<Record<string, string>> = {
  Object: "objNull",
  Group: "grpNull",
  Control: "controlNull",
  Display: "displayNull",
  String: '""',
  Number: "0",
  Boolean: "false",
  Array: "[]",
  Code: "{}",
  Config: "configNull",
  Task: "taskNull",
  Side: "sideUnknown",
  Location: "locationNull",
  HashMap: "createHashMap",
};
