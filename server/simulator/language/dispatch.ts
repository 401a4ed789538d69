import type { Command, Overload } from "../../../runtime/catalog/commands";
import { basesOf } from "../../analysis/types";
import type { Outcome, Script } from "./script";
import { ScriptError, typeNameOf, type Value } from "./values";

// An implementation declares the operand types that it takes, and the command table has been checked before it runs.
export type Nular = (script: Script) => Outcome;
export type Unary = (right: never, script: Script) => Outcome;
export type Binary = (left: never, right: never, script: Script) => Outcome;

/** Commands by their name in the command table. */
export interface Commands {
  readonly nular?: Readonly<Record<string, Nular>>;
  readonly unary?: Readonly<Record<string, Unary>>;
  readonly binary?: Readonly<Record<string, Binary>>;
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  Number: "SCALAR",
  Boolean: "BOOL",
  ScriptHandle: "SCRIPT",
  StructuredText: "TEXT",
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
  if (typeof value === "object") return Array.isArray(value) ? ARRAY : bitOf(value.typeName);
  return typeof value === "number" ? NUMBER : typeof value === "string" ? STRING : BOOLEAN;
}

const maskOf = (type = "Any"): number =>
  typeNamesOf(type).reduce((mask, name) => mask | (name === "ANY" ? -1 : bitOf(name)), 0);

export interface Implementation {
  readonly run: (...operands: unknown[]) => Outcome;
  /** Throws unless the table has an overload for these. */
  check(left: Value, right: Value): void;
}

function implement(name: string, overloads: readonly Overload[], run: unknown): Implementation {
  const masks = overloads.map(({ left, right }) => [maskOf(left), maskOf(right)] as const);
  return {
    run: run as Implementation["run"],
    check(left, right) {
      const [leftBit, rightBit] = [bitOfValue(left), bitOfValue(right)];
      for (const mask of masks) if (mask[0] & leftBit && mask[1] & rightBit) return;
      const given = [left, right].flatMap((value) => (value === undefined ? [] : typeNameOf(value))).join(" and ");
      const expected = overloads.map((one) => [one.left, one.right].filter(Boolean).join(" and ")).join(", or ");
      throw new ScriptError(`${name}: Type ${given}, expected ${expected}`);
    },
  };
}

export type Form = keyof Commands;

/** The simulator's commands, each bound to its entry in the command table. */
export class CommandSet {
  private readonly tables = {
    nular: new Map<string, Implementation>(),
    unary: new Map<string, Implementation>(),
    binary: new Map<string, Implementation>(),
  };

  constructor(table: ReadonlyMap<string, Command>, modules: readonly Commands[]) {
    for (const form of ["nular", "unary", "binary"] as const) {
      for (const [name, run] of modules.flatMap((module) => Object.entries(module[form] ?? {}))) {
        const key = name.toLowerCase();
        const overloads = table.get(key)?.[form];
        if (!overloads?.length || this.tables[form].has(key))
          throw new Error(`${form} ${name} is not in the command table, or is implemented twice.`);
        this.tables[form].set(key, implement(name, overloads, run));
      }
    }
  }

  find(form: Form, key: string, name: string): Implementation {
    const implementation = this.tables[form].get(key);
    if (!implementation) throw new ScriptError(`The simulator does not have the ${form} command ${name}`);
    return implementation;
  }

  has(key: string): boolean {
    return Object.values(this.tables).some((table) => table.has(key));
  }
}
