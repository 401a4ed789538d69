import { commandRegistrars, slotIndex } from "../catalog/callbacks";
import type { Callback, Registrar } from "../catalog/callbacks/model";
import { VARIABLES } from "../catalog/callbacks/variables";
import type { Command, Part } from "../catalog/commands";
import { scriptedEvents } from "../catalog/events/scripted";
import type { Family, GameEvent } from "../catalog/model";
import { declareParam, typeScriptType, type LambdaAt } from "./type-text";

// Where a command takes code, a lambda will do. This says what it gets and gives, from the table of callbacks.

export const tableOf = (family: Family): string =>
  `${family === "mp" ? "MP" : family[0]!.toUpperCase() + family.slice(1)}Events`;

const takesCode = ({ shapes }: Part): boolean => shapes.some(({ type }) => type === "Code");

const ROWS: readonly [commands: string, place: string, lambda: string][] = [
  ["and or && || waitUntil", "right", "() => boolean"],
  ["waitUntil", "right 0", "() => boolean"],
  ["configClasses", "left", "(entry: Config) => boolean"],
  ["configProperties", "right 1", "(entry: Config) => boolean"],
  ["forEachMember forEachMemberAgent forEachMemberTeam", "left", "(member: TeamMember) => void"],
  ["createUnit", "right 2", "(unit: GameObject) => void"],
  ["buttonSetAction", "right", "() => void"],
  ["buttonSetAction menuSetAction", "right 1", "() => void"],
  ["menuSetAction", "right 2", "() => void"],
  ["setEffectCondition", "right", "(self: Untyped) => boolean"],
];

/** The code that the table of callbacks does not list, by command, side and element. */
const OTHER_CODE: ReadonlyMap<string, string> = new Map(
  ROWS.flatMap(([names, place, lambda]) => names.split(" ").map((name) => [`${name} ${place}`, `(${lambda})`])),
);

function declareVariable(name: string): string {
  return `${name === "this" ? "self" : name.replace(/^_/, "")}: ${typeScriptType(VARIABLES[name]!.type, "out")}`;
}

function eventOf({ event, families }: Registrar, { passes }: Callback): GameEvent | undefined {
  if (typeof passes !== "string") return passes;
  return scriptedEvents.find(({ family, name }) => family === families[0] && name === event);
}

function callbackLambda(registrar: Registrar, callback: Callback): string {
  const event = eventOf(registrar, callback);
  if (!event) return "CodeLambda";
  const params =
    event.params.length > 0 ? event.params.map(declareParam) : (callback.variables ?? []).map(declareVariable);
  const optional = event.returns ? `Result<${typeScriptType(event.returns, "in")}>` : "void";
  return `((${params.join(", ")}) => ${callback.slot === "condition" ? "boolean" : optional})`;
}

function callbackAt(registrar: Registrar, index: number | undefined): Callback | undefined {
  return registrar.callbacks.find(({ slot, path }) =>
    path === "always"
      ? false
      : index === undefined
        ? registrar.operands?.right === slot
        : slotIndex(registrar, slot) === index,
  );
}

/** For the forms of a command, on one side of it. */
export function lambdasOf({ name }: Command, side: "left" | "right"): LambdaAt {
  const registrar = commandRegistrars.get(name.toLowerCase());
  return (part, index) => {
    const callback = registrar && side === "right" ? callbackAt(registrar, index) : undefined;
    const isText = part.shapes.some(({ written }) => written === "String");
    if (!callback) {
      const other = OTHER_CODE.get(`${name} ${side}${index === undefined ? "" : ` ${index}`}`);
      return takesCode(part) ? (other ?? "CodeLambda") : isText ? other : undefined;
    }
    // Which lambda fits depends on another operand: see `genericSignatures`.
    if (registrar!.channel || name === "spawn") return undefined;
    return takesCode(part) || (isText && index !== undefined) ? callbackLambda(registrar!, callback) : undefined;
  };
}

const ELEMENT = "<T extends Value>";
const ARRAY = "array: readonly T[]";
const MAP = "hashMap: ReadonlyMap<K, V>";
const ENTRY = "K extends Value, V extends Value";
const GIVES = "R extends Value | void";
const TEST = "(element: Returned<T>) => boolean";
const THIS = "A extends Value | []";
const EACH = `${ELEMENT}(code: (element: Returned<T>, index: number) => void, ${ARRAY}): Untyped`;

/** The commands whose lambda gets what another operand holds. Their forms take no other lambda. */
const PASSING_OPERANDS: Readonly<Record<string, readonly string[]>> = {
  apply: [
    `<T extends Value, ${GIVES}>(${ARRAY}, code: (element: Returned<T>) => R): Returned<R>[]`,
    `<${ENTRY}, ${GIVES}>(${MAP}, code: (key: Returned<K>, value: Returned<V>) => R): Returned<R>[]`,
  ],
  select: [`${ELEMENT}(${ARRAY}, condition: ${TEST}): Returned<T>[]`],
  count: [`${ELEMENT}(condition: ${TEST}, ${ARRAY}): number`],
  findIf: [`${ELEMENT}(${ARRAY}, condition: ${TEST}): number`],
  forEach: [EACH, `<${ENTRY}>(code: (key: Returned<K>, value: Returned<V>) => void, ${MAP}): Untyped`],
  forEachReversed: [EACH],
  call: [
    `<${GIVES}>(code: () => R): Returned<R>`,
    `<${THIS}, ${GIVES}>(args: A, code: (...args: ArgumentsFrom<A>) => R): Returned<R>`,
  ],
  spawn: [
    "(code: () => void): ScriptHandle",
    `<${THIS}>(args: A, code: (...args: ArgumentsFrom<A>) => void): ScriptHandle`,
  ],
};

export const passesOperands = ({ name }: Command): boolean => Object.hasOwn(PASSING_OPERANDS, name);

function eventSignatures({ channel, callbacks, slots, gives }: Registrar): string[] {
  if (!channel || callbacks.length === 0) return [];
  const { families, target, perAction } = channel;
  const tables =
    families.length === 1
      ? [[target && typeScriptType(target, "in"), tableOf(families[0]!)]]
      : [
          ["Projectile", "ProjectileEvents"],
          ["Group", "GroupEvents"],
          ["GameObject", "AnyObjectEvents"],
        ];
  const args = slots.some(({ name }) => name === "args") ? ", args?: readonly Value[]" : "";
  return tables.map(([owner, table]) => {
    const list = `readonly [${perAction ? "action: string, " : ""}event: Name, code: ${table}[Name]${args}]`;
    const result = gives === "id" ? "number" : "void";
    return `<Name extends keyof ${table}>(${owner ? `target: ${owner}, ` : ""}handler: ${list}): ${result}`;
  });
}

/** The signatures whose lambda is typed by another operand: a list's elements, the arguments or an event's name. */
export function genericSignatures(command: Command): readonly string[] {
  if (passesOperands(command)) return PASSING_OPERANDS[command.name]!;
  const registrar = commandRegistrars.get(command.name.toLowerCase());
  return registrar ? eventSignatures(registrar) : [];
}
