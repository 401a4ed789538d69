import type { Command } from "../../runtime/catalog/commands";
import type { Finding } from "../text/finding";
import type { Location, Span } from "../text/location";
import { baseName } from "../text/paths";
import type { Registrar } from "./registrars";
import { NOTHING, type Value } from "./values";

// Facts are what one file says by itself. They hold no syntax tree, so a whole mod's worth fits in memory.

/** A `params` array, or a lambda's parameters. `at` lies between the brackets. */
export interface ParamList {
  readonly language: "sqf" | "typescript";
  readonly at: Span;
  readonly entries: readonly Span[];
  /** A unary `params`, before which another array could be written. */
  readonly keyword?: Span;
  /** A lambda's parameters as written, with their types and defaults. */
  readonly texts?: readonly string[];
  /** A lambda's one parameter, without brackets. */
  readonly bare?: boolean;
}

/** A place that takes one value out of `_this`. */
export interface Read {
  readonly path: readonly number[];
  readonly at: Span;
  /** `select` and `#` need an array; `params` and `param` wrap a bare value in one. */
  readonly by: "select" | "params";
  readonly list?: ParamList;
  name?: string;
  /** The code copes with the value being absent. */
  optional: boolean;
  used: boolean;
  /** The types that the code says it accepts, and where. */
  readonly expects?: {
    readonly type: string;
    readonly at: Span;
    readonly defaultAt?: Span;
    readonly annotated?: boolean;
  };
}

/** A value from `_this` given to a command. */
export interface Use {
  readonly path: readonly number[];
  readonly command: Command;
  readonly side: "left" | "right";
  /** The type of the other operand, if there is one. */
  readonly other: string | undefined;
  readonly at: Span;
}

/** One way in which a piece of code, or the name that holds it, is put to use. */
export type Reference = { readonly target: Value } & (
  | { readonly kind: "handler"; readonly site: Site }
  | { readonly kind: "forward"; readonly from: Body }
  | { readonly kind: "call"; readonly count: number | undefined }
  | { readonly kind: "alias"; readonly key: string }
);

/** Code with a `_this` of its own. */
export class Body {
  readonly reads: Read[] = [];
  readonly uses: Use[] = [];
  /** Each `params []`, which has no read to be found by. */
  readonly emptyLists: ParamList[] = [];
  /** What it hands its whole `_this` to. */
  readonly forwards: Value[] = [];
  /** Uses that name no global and no file: those are in `Facts.references`. */
  readonly references: Reference[] = [];
  readonly magic: { readonly key: string; readonly at: Span }[] = [];
  /** First indexes into `_this` whose type the code tests. */
  readonly tested: number[] = [];
  /** It counts, tests or changes `_this`, so it may be written for several shapes. */
  flexible = false;
  result: Value = NOTHING;

  /** `script` is the path when the body is a whole file. */
  constructor(
    readonly at: Span,
    readonly script?: string,
  ) {}
}

/** What a site in a plugin has that one in SQF does not. */
export interface LambdaCall {
  /** Why no result of the handler can reach the engine. */
  readonly late?: "async" | "deferred";
  readonly lacksHandler: boolean;
  /** From the first argument up to the event's name. */
  readonly target: Location;
  /** The names in scope, and how to import one more (`*`). Absent when the function is reached through a namespace. */
  readonly imports?: { readonly names: readonly string[]; readonly location: Location; readonly pattern: string };
}

/** A place that adds, removes or raises a handler of one event. */
export interface Site {
  readonly registrar: Registrar;
  /** The command, function or config key. */
  readonly at: Span;
  /** The left operand together with the command. */
  readonly head?: Span;
  /** The array of arguments. */
  readonly operand?: Span;
  readonly name: Value;
  readonly target?: Value;
  readonly handler?: Value;
  readonly id?: Value;
  /** What `_thisArgs` will hold, or what a raise passes. */
  readonly args?: Value;
  readonly call?: LambdaCall;
}

export interface Definition {
  readonly name: string;
  readonly at: Span;
  readonly value: Value;
}

export class Facts {
  main?: Body;
  requiredVersion?: string;
  readonly problems: Finding[] = [];
  readonly includes: { readonly location: Location; readonly target: string }[] = [];
  readonly sites: Site[] = [];
  /** Globals and `setVariable` names, in lower case. */
  readonly definitions = new Map<string, Definition[]>();
  readonly references = new Map<string, Reference[]>();
  readonly mentions = new Map<string, Span[]>();

  constructor(readonly file: string) {}
}

/** References to scripts are filed by name alone, since only the project can say which file a path means. */
export const scriptKey = (path: string): string => `script:${baseName(path).toLowerCase()}`;
