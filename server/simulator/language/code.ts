import type { Location, PositionMap } from "../../text/location";
import { ScriptError, Thing, typeNameOf, type Value } from "./values";

export const enum Op {
  Push,
  GetLocal,
  GetGlobal,
  /** A global that is about to be called or spawned. */
  GetFunction,
  MakeArray,
  EndStatement,
  BuiltIn,
  SetLocal,
  SetPrivate,
  SetGlobal,
  Nular,
  Unary,
  Binary,
}

export interface Instruction {
  readonly op: Op;
  /** The variable or command in lower case. */
  readonly key: string;
  /** The same as it is written. */
  readonly name: string;
  /** A constant, the size of an array, or the name of the function that a `call` or `spawn` is given. */
  readonly value: Value;
  readonly at: number;
}

export interface Origin {
  readonly text: string;
  /** Absent for code that came from no file. */
  readonly map?: PositionMap;
  /** A header that only the game has was left out, so any name may be a macro. */
  readonly incomplete?: boolean;
  /** The simulator's own code, whose faults are shown where it was called. */
  readonly isBuiltIn?: boolean;
}

export interface Program {
  readonly source: string;
  readonly origin: Origin;
  readonly instructions: readonly Instruction[];
  /** Set for a function of `CfgFunctions`, whose header names it. */
  readonly functionName?: string;
  /** What runs in place of SQF, for a function of the simulator's or of a test's. It is given `_this`. */
  readonly builtIn?: (args: Value) => Value | void;
}

export const locationIn = ({ map }: Origin, at: number): Location | undefined => map?.locate(at, at);

export class Code extends Thing {
  readonly typeName = "CODE";

  constructor(
    readonly program: Program,
    override readonly final = false,
  ) {
    super();
  }

  show(): string {
    return `{${this.program.source}}`;
  }

  override get identity(): unknown {
    return this.program.builtIn ?? this.program.source;
  }
}

const RUN_BUILT_IN: Instruction = { op: Op.BuiltIn, key: "", name: "", value: undefined, at: 0 };

export const builtIn = (body: NonNullable<Program["builtIn"]>): Code =>
  new Code({ source: "", origin: { text: "", isBuiltIn: true }, instructions: [RUN_BUILT_IN], builtIn: body }, true);

export function expectCode(value: Value): Code {
  if (!(value instanceof Code)) throw new ScriptError(`Type ${typeNameOf(value)}, expected code`);
  return value;
}
