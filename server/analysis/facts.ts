import { MACHINES, type Callback, type Machines, type Registrar } from "../../runtime/catalog/callbacks/model";
import type { Command, Shape } from "../../runtime/catalog/commands";
import type { Finding } from "../text/finding";
import type { Location, Span } from "../text/location";
import { baseName } from "../text/paths";
import type { Exposed, TypedList } from "./typed-lists";

// Facts are what one file says by itself. They hold no syntax tree, so a whole mod's worth fits in memory.
// Values, bodies and sites refer to each other, so their types stand together.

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
  /** A variable holds it, or an unknown macro in it may stand for several elements. */
  loose?: boolean;
  /** For each element that is a local variable, its name. */
  names?: readonly (string | undefined)[];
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

/** How a file was read. Text with line numbers is only good for `compile`, and has no form. */
export type TextForm = "raw" | "preprocessed";

export interface Status {
  readonly command: string;
  /** The operand whose type decides whether there is a result at all. */
  readonly of?: Value;
}

/** What is known of an expression from its own file. The rest is looked up when the codebase is judged. */
export type Value =
  | {
      readonly kind: "typed";
      readonly type: string;
      /** A command made it from operands, so it is no placeholder such as `objNull`. */
      readonly computed?: boolean;
      /** It comes from a command that has no other effect. */
      readonly pure?: boolean;
      /** It is what a command left behind. */
      readonly status?: Status;
    }
  | { readonly kind: "number"; readonly value: number }
  | Text
  | Template
  | List
  | { readonly kind: "code"; readonly body: Body }
  /** Code compiled from a script; `from` is the file that names it. */
  | { readonly kind: "file"; readonly path: string; readonly from: string; readonly at?: Span }
  /** The text of some code, as `toString` and `preprocessFile` give it. */
  | { readonly kind: "source"; readonly code: Value; readonly asText?: TextForm }
  /** `at` is absent when it is looked up by a string, as `getVariable` does. */
  | { readonly kind: "global"; readonly key: string; readonly at?: Span; readonly name?: string }
  /** Whichever element a loop over a global list is at or, with `index`, that element of it. */
  | { readonly kind: "element"; readonly key: string; readonly index?: number }
  | { readonly kind: "this"; readonly body: Body }
  | Argument
  | { readonly kind: "ownId"; readonly body: Body }
  | { readonly kind: "id"; readonly site: Site }
  /** `steered` when a constant argument may choose which part of the callee runs. */
  | { readonly kind: "result"; readonly callee: Value; readonly steered: boolean }
  /** The last value of a block, with the statement that gave it. `exit` when an `exitWith` leaves with it. */
  | { readonly kind: "ending"; readonly value: Value; readonly at: Span; readonly exit?: boolean }
  | Either;

export const NOTHING: Value = { kind: "typed", type: "Nothing" };

/** One condition on the way to a statement, with those further out. */
export interface Guard {
  /** A `flag` rests on a variable or a function, so a caller may steer it. The others ask the game. */
  readonly kind: "flag" | "world" | "machine" | "loop";
  /** When it only compares one element of `_this` with a constant. */
  readonly test?: { readonly index: number; readonly value: string | number | boolean; readonly holds: boolean };
  readonly outer: Guard | undefined;
}

export interface Loop {
  readonly at: Span;
  readonly endless: boolean;
  /** The locals that are set inside it. */
  readonly assigned: Set<string>;
  readonly outer: Loop | undefined;
  /** Time may pass, or other code run, between two rounds. */
  pauses: boolean;
}

/** What must be so for a statement to run. */
export interface Place {
  /** Absent in config and in TypeScript. */
  readonly body?: Body;
  readonly machines: Machines;
  /** It runs on `machines` because it was sent there, wherever its body runs. */
  readonly sent?: boolean;
  readonly guard?: Guard;
  readonly loop?: Loop;
  /** The `isNil` whose block it is in, which cannot be suspended. */
  readonly atomic?: Span;
}

export const ANYWHERE: Place = { machines: MACHINES.all };

/** The variable that a `${}` of a plugin's template is read as. */
export const TEMPLATE_VALUE = "_ie_value";

/** A local that a body reads and has not set by then. */
export interface FreeLocal {
  readonly key: string;
  readonly name: string;
  readonly uses: Span[];
  readonly place: Place;
  /** The code around the body has it. */
  readonly outer: boolean;
  /** The body did set it, in a block that has ended. */
  readonly ended: boolean;
}

export interface Suspension {
  readonly command: string;
  readonly at: Span;
  readonly place: Place;
  /** A `waitUntil` suspends only if its condition is false at first. */
  readonly waits: "surely" | "probably" | "perhaps";
}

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
  /** It may not run each time that its body does. */
  readonly guarded?: boolean;
  used: boolean;
  /** Its variable is used each time that the body runs. */
  always?: boolean;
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
  readonly guarded: boolean;
  readonly at: Span;
}

/** An operand or element that no form of its command takes. */
export interface Fault {
  readonly command: Command;
  readonly at: Span;
  /** The command with its operands. */
  readonly whole: Span;
  readonly side: "left" | "right";
  /** In the table's notation. */
  readonly wanted: string;
  /** Absent when an element is missing. */
  readonly given: string | undefined;
  readonly element: { readonly name: string; readonly list: Shape } | undefined;
  /** The type of the left operand, when that is what rules out the right one. */
  readonly after: string | undefined;
  /** It is a literal, and the engine's own list of operand types refuses it. */
  readonly certain: boolean;
  /** In a loop: the locals that it rests on, and how often each had been set by then. A later round may differ. */
  readonly unlessSet: readonly { readonly body: Body; readonly key: string; readonly count: number | undefined }[];
}

/** The use of a command that needs the newest game. */
export interface Novelty {
  readonly since: number;
  readonly what: "command" | "form" | "element";
  readonly element?: string;
  readonly at: Span;
}

/** One way in which a piece of code, or the name that holds it, is put to use. */
export type Reference = { readonly target: Value } & (
  | { readonly kind: "run"; readonly way: Way }
  /** It goes where it cannot be followed, so it may be run in any way. With `asText`, what goes there is a file's text. */
  | { readonly kind: "escape"; readonly asText?: TextForm }
  | { readonly kind: "alias"; readonly key: string }
);

/** A named function's result, given to a command. */
export interface ResultUse extends Omit<Use, "path" | "guarded"> {
  readonly callee: Value;
  readonly unlessSet: Fault["unlessSet"];
}

/** Code with a `_this` of its own. */
export class Body {
  readonly reads: Read[] = [];
  readonly uses: Use[] = [];
  /** Each `params []`, which has no read to be found by. */
  readonly emptyLists: ParamList[] = [];
  /** Where it hands its whole `_this` on. */
  readonly forwards: Way[] = [];
  /** Uses that name no global and no file: those are in `Facts.references`. */
  readonly references: Reference[] = [];
  /** How often each local is set, in any of its blocks. */
  readonly locals = new Map<string, number>();
  readonly free: FreeLocal[] = [];
  readonly suspensions: Suspension[] = [];
  /** First indexes into `_this` whose type the code tests. */
  readonly tested: number[] = [];
  /** First indexes into `_this` of arrays that the code changes or counts. */
  readonly changed: number[] = [];
  /** Part of its text is broken or unknown, so it may set any local. */
  opaque = false;
  testsSuspension = false;
  empty = false;
  /** It is written in `{ }`, and not as a string or a file. */
  isBlock = false;
  /** Its text has parts that are known only at run time. */
  built = false;
  /** `str` or `toString` takes its text. */
  printed = false;
  /** It counts, tests or changes `_this`, so it may be written for several shapes. */
  flexible = false;
  result: Value = NOTHING;
  declare exposed?: Exposed;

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
  /** It is a method of what `cba.event` gave, so the name is written there. */
  readonly byEvent?: boolean;
  /** From the first argument up to the event's name. */
  readonly target: Location;
  /** The names in scope, and how to import one more (`*`). Absent when the function is reached through a namespace. */
  readonly imports?: { readonly names: readonly string[]; readonly location: Location; readonly pattern: string };
}

/** When and on what a site acts, for telling whether another undoes it. */
export interface Moment {
  /** Equal for two targets that are certainly the same. Absent when that cannot be told. */
  readonly target: string | undefined;
  /** The locals that the target is made from. */
  readonly locals: readonly string[];
  /** Equal for two sites of a body between which no time passes and no other code runs. */
  readonly epoch: number;
}

/** A use of a row of the table of callbacks: one for each piece of code that it takes, or one if it takes none. */
export interface Site {
  readonly registrar: Registrar;
  readonly callback?: Callback;
  readonly place: Place;
  readonly moment?: Moment;
  /** The operands as they were given, on the first site of a registration. */
  readonly given?: { readonly left: Value | undefined; readonly right: Value };
  /** Where each element of the array of arguments is written. */
  readonly spans?: readonly Span[];
  /** All sites of the registration. */
  readonly siblings?: readonly Site[];
  /** Its id is stored or handed on. */
  kept?: boolean;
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
  /** What the code is given, or what a raise passes. */
  readonly args?: Value;
  readonly call?: LambdaCall;
  /** The types that a plugin gives a CBA event, in `cba.event` or in a handler. */
  readonly takes?: TypedList;
}

/** A `call` of code that is not written in place. */
export interface Call {
  readonly registrar?: undefined;
  readonly callback?: undefined;
  readonly at: Span;
  readonly place: Place;
  readonly handler: Value;
  readonly args: Value;
}

/** One way in which code comes to run. */
export type Way = Site | Call;

/** A new vehicle class whose `class EventHandlers` inherits from nothing. */
export interface HandlerClass {
  readonly at: Span;
  readonly owner: string;
  /** The events that its ancestors in this config handle, and it does not. */
  readonly lost: readonly string[];
  /** Its ancestors lead out of this config, to a class that CBA gives its handlers. */
  readonly losesExtended: boolean;
  /** An ancestor here has a `class EventHandlers` to inherit from. */
  readonly canInherit: boolean;
}

export interface Definition {
  readonly name: string;
  readonly at: Span;
  readonly value: Value;
  /** It is a variable of some object, which only `getVariable` reads. */
  readonly owned?: boolean;
}

export class Facts {
  main?: Body;
  requiredVersion?: string;
  readonly problems: Finding[] = [];
  readonly includes: { readonly location: Location; readonly target: string }[] = [];
  readonly sites: Site[] = [];
  readonly calls: Call[] = [];
  readonly faults: Fault[] = [];
  readonly resultUses: ResultUse[] = [];
  readonly novelties = new Map<Command, Novelty>();
  /** Those that read a local which is not their own, or suspend. */
  readonly bodies: Body[] = [];
  /** Of the locals that are assigned under a name with capitals. */
  readonly spellings = new Map<string, string>();
  readonly handlerClasses: HandlerClass[] = [];
  /** What `marks` makes, for other files to ask about. */
  readonly marks = new Set<string>();
  /** The names of globals that are put together at run time, with `HOLE` for each unknown part. */
  readonly builtNames: string[] = [];
  /** Globals and `setVariable` names, in lower case. */
  readonly definitions = new Map<string, Definition[]>();
  readonly references = new Map<string, Reference[]>();
  readonly mentions = new Map<string, Span[]>();

  constructor(readonly file: string) {}
}

/** References to scripts are filed by name alone, since only the codebase can say which file a path means. */
export const scriptKey = (path: string): string => `script:${baseName(path).toLowerCase()}`;

export const marks = {
  /** The global or the file is tested for, or named in a string, so its absence may be expected. */
  optional: (key: string): string => `optional ${key}`,
  /** The list that the global holds is changed. */
  changed: (key: string): string => `changed ${key}`,
  /** The file defines functions whose names start like this. */
  tag: (prefix: string): string => `tag ${prefix}`,
  /** The function is sent to the server by name. */
  onServer: (key: string): string => `on server ${key}`,
  buildsNames: "builds names",
  /** An addon of this name is in the codebase. */
  addon: (key: string): string => `addon ${key}`,
  /** An addon is required whose name starts with this word. */
  requires: (word: string): string => `requires ${word}`,
} as const;

/** `tag_fnc_` of `tag_fnc_name`. */
export const tagOf = (key: string): string | undefined => /^\w+?_fnc_/.exec(key)?.[0];

/** Whether the site adds a handler of an event that it names, and not some other callback. */
export const handlesEvent = ({ callback }: Way): boolean => callback?.passes === "event";

/** Whether `_this` is what the way itself passes, and not what the table says. */
export const passesArgs = (way: Way): boolean => !way.registrar || way.callback?.passes === "args";
