import type { Command, Overload } from "../../../runtime/catalog/commands";
import { basesOf } from "../../analysis/types";
import type { Outcome } from "./flow";
import type { Form, Implementation, Machine } from "./machine";
import type { Script } from "./script";
import { FatalError, isNil, typeNameOf, type Value } from "./values";

/**
 * Commands by their name in the command table. An implementation declares the operand types that it takes:
 * the table has been checked before it runs, and it is never given nil.
 */
export interface CommandsOf<M extends Machine> {
  readonly nular?: Readonly<Record<string, (script: Script<M>) => Outcome>>;
  readonly unary?: Readonly<Record<string, (right: never, script: Script<M>) => Outcome>>;
  readonly binary?: Readonly<Record<string, (left: never, right: never, script: Script<M>) => Outcome>>;
}

export const FORMS: readonly Form[] = ["nular", "unary", "binary"];

const TYPE_NAMES: Readonly<Record<string, string>> = {
  Number: "SCALAR",
  Boolean: "BOOL",
  ScriptHandle: "SCRIPT",
  StructuredText: "TEXT",
  DiaryRecord: "DIARY_RECORD",
  TeamMember: "TEAM_MEMBER",
  IfType: "IF",
  ForType: "FOR",
  WhileType: "WHILE",
  SwitchType: "SWITCH",
  WithType: "WITH",
};

export const typeNamesOf = (type: string): string[] =>
  basesOf(type).map((base) => TYPE_NAMES[base] ?? base.toUpperCase());

const bits = new Map<string, number>();

function bitOf(typeName: string): number {
  let bit = bits.get(typeName);
  if (!bit) bits.set(typeName, (bit = 1 << bits.size));
  return bit;
}

const [NUMBER, STRING, BOOLEAN, ARRAY] = ["SCALAR", "STRING", "BOOL", "ARRAY"].map(bitOf) as [
  number,
  number,
  number,
  number,
];

function bitOfValue(value: Value): number {
  if (isNil(value)) return -1;
  if (typeof value === "object") return Array.isArray(value) ? ARRAY : bitOf(value.typeName);
  return typeof value === "number" ? NUMBER : typeof value === "string" ? STRING : BOOLEAN;
}

const maskOf = (type = "Any"): number =>
  typeNamesOf(type).reduce((mask, name) => mask | (name === "ANY" ? -1 : bitOf(name)), 0);

/** The first overload that takes these operands. */
export const overloadFor = (overloads: readonly Overload[], left: Value, right: Value): Overload | undefined =>
  overloads.find((one) => maskOf(one.left) & bitOfValue(left) && maskOf(one.right) & bitOfValue(right));

/** Binds a function to a command's entry in the table. */
export function implement(command: Command, form: Form, run: unknown): Implementation {
  const overloads = command[form];
  const masks = overloads.map(({ left, right }) => [maskOf(left), maskOf(right)] as const);
  return {
    run: run as Implementation["run"],
    check(left, right) {
      const [leftBit, rightBit] = [bitOfValue(left), bitOfValue(right)];
      for (const mask of masks) if (mask[0] & leftBit && mask[1] & rightBit) return;
      const given = [left, right].flatMap((value) => (isNil(value) ? [] : typeNameOf(value))).join(" and ");
      const expected = overloads.map((one) => [one.left, one.right].filter(Boolean).join(" and ")).join(", or ");
      throw new FatalError(`${command.name}: Type ${given}, expected ${expected}`);
    },
  };
}

/** Implementations, each bound to its entry in the command table. */
export class CommandSet<M extends Machine> {
  private readonly tables = {
    nular: new Map<string, Implementation>(),
    unary: new Map<string, Implementation>(),
    binary: new Map<string, Implementation>(),
  };

  constructor(table: ReadonlyMap<string, Command>, modules: readonly CommandsOf<M>[]) {
    for (const form of FORMS) {
      for (const [name, run] of modules.flatMap((module) => Object.entries(module[form] ?? {}))) {
        const key = name.toLowerCase();
        const command = table.get(key);
        if (!command?.[form].length || this.tables[form].has(key))
          throw new Error(`${form} ${name} is not in the command table, or is implemented twice.`);
        this.tables[form].set(key, implement(command, form, run));
      }
    }
  }

  find(form: Form, key: string): Implementation | undefined {
    return this.tables[form].get(key);
  }
}
