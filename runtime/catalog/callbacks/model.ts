import type { Channel } from "../channels";
import { defineFamily, type EventSource, type GameEvent } from "../model";

/** A set of kinds of machine, one bit for each. Single player is a host. */
export type Machines = number;
const [DEDICATED, HOST, CLIENT, HEADLESS] = [1, 2, 4, 8];
export const MACHINES = {
  all: DEDICATED | HOST | CLIENT | HEADLESS,
  server: DEDICATED | HOST,
  dedicated: DEDICATED,
  interface: HOST | CLIENT,
  notServer: CLIENT | HEADLESS,
} as const;

export type Recurrence = "each frame" | "at each respawn" | "for each player who joins" | "again and again";

/** One piece of code that something takes, and how that code comes to run. */
export interface Callback {
  /** The slot, config key or file name that holds the code. */
  readonly slot: string;
  /** What to call it in a sentence. */
  readonly title: string;
  /** `_this`: these values; what the event that the registration names passes; or the `args` slot itself. */
  readonly passes: GameEvent | "event" | "args";
  /** The keys of `VARIABLES` that it finds set. */
  readonly variables?: readonly string[];
  /**
   * Whose other locals it sees: nobody's but those in `inherits`; a dispatcher's, of which `inherits` may lack some;
   * those of the code that raises its event; or locals that cannot be known.
   */
  readonly sees: "nobody" | "dispatcher" | "raiser" | "unknown";
  readonly inherits?: readonly string[];
  /** Whether it may `sleep`. */
  readonly suspends: "yes" | "no" | "as raised" | "unknown";
  /** Where it runs, when that is not the machine that registered it. */
  readonly runsOn?: keyof typeof MACHINES;
  /** On a machine without this, it never runs. */
  readonly needs?: "server" | "interface";
  readonly lasts: "once" | "until removed" | "until replaced" | "for the mission";
  readonly recurs?: Recurrence;
  /** How a value gets from the registering script into the code; `*` stands for the variable. */
  readonly carry?: string;
  /** Whether a string in the slot is a script's path, and not code. */
  readonly path?: "always" | "by extension";
  /** A string in the slot names something, and is no code. */
  readonly textIsName?: boolean;
  /** The element of `_this` that is the registration's own id. */
  readonly idAt?: number;
  /** The element of `_this` that is the `args` slot. */
  readonly argsAt?: number;
  /** Its string is preprocessed, so it may hold comments and macros. */
  readonly preprocessed?: boolean;
  /** Its text is put into a larger expression, so it cannot begin with a statement. */
  readonly joined?: boolean;
}

/** A command, function, config form or file that takes code, or that removes or raises such code. */
export interface Registrar {
  readonly name: string;
  readonly action: "add" | "set" | "run" | "remove" | "removeAll" | "raise";
  /** The families whose events it names, or else the kind of its ids. */
  readonly families: readonly string[];
  readonly language?: "config" | "typescript";
  /** What its array holds, in order. Empty when it takes no array. */
  readonly slots: readonly Slot[];
  /** The slots that a command's own operands are, when it takes no array or has a left one. */
  readonly operands?: { readonly left?: string; readonly right?: string };
  readonly callbacks: readonly Callback[];
  /** What it gives back: an id, or a value of this type. */
  readonly gives?: string;
  /** The event, when the command stands for just one. */
  readonly event?: string;
  /** The names are the mod's own, so any is right. */
  readonly custom?: boolean;
  /** The machines that a raise reaches, when that is not only its own. */
  readonly reaches?: keyof typeof MACHINES;
  /** What config puts before each event's name. */
  readonly prefix?: string;
  /** A config key that may well be no event at all. */
  readonly tentative?: boolean;
  /** For a config form: the kind of file, and the classes that have it, as lower-case names joined by `/`. */
  readonly within?: { readonly file: "config" | "mission" | "fsm"; readonly classes: RegExp };
  readonly channel?: Channel;
  /** Where the row's facts come from. */
  readonly source: string;
}

/** The names `event`, `id`, `target`, `args`, `key` and `setting` have a meaning for the analysis. */
export interface Slot {
  readonly name: string;
  readonly type: string;
  readonly optional: boolean;
}

/** Name to type, in order; `name?` may be left out. */
export const slots = (written: Readonly<Record<string, string>>): Slot[] =>
  Object.entries(written).map(([name, type]) => ({ name: name.replace("?", ""), type, optional: name.endsWith("?") }));

/** A `_this` that belongs to one callback. */
export const values = (name: string, source: EventSource): GameEvent => ({
  ...defineFamily("callback", "", { [name]: source })[0]!,
  link: undefined,
});

export const unknownValues = (name: string, summary: string): GameEvent =>
  values(name, { summary, uncertain: { about: "params", why: "No source lists what it passes." } });

export const CBA_SOURCE = "https://github.com/CBATeam/CBA_A3/tree/master/addons/";
