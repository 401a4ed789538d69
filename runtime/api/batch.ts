import { EXTENSION } from "../wire/protocol";
import { HOLE, planOf, Recording, type Plan } from "./batch-plan";
import { callableCommands, formsFor } from "./commands";
import { entityBy, idOf, nullOf } from "./entity-ids";
import type { Run } from "./run";

// `sqf.batch`: commands over a list, in one round trip.

let recording: Recording | undefined;
let recorders: object | undefined;

/** The commands as the lambda gets them: each notes its call and runs nothing. */
function createRecorders(): object {
  const entries = callableCommands.map((command) => [
    command.name,
    (...operands: unknown[]): object => {
      const { name } = command;
      if (!recording) throw new Error(`${name} of an sqf.batch was called after its lambda had returned.`);
      const givesNothing = formsFor(command, operands.length).every(({ returns }) => returns === "Nothing");
      return recording.add({ name, operands, givesNothing });
    },
  ]);
  return Object.fromEntries(entries) as object;
}

function record(describe: (each: object) => unknown): Plan {
  const outer = recording;
  const own = (recording = new Recording());
  try {
    const returned = describe((recorders ??= createRecorders()));
    if (returned instanceof Promise) throw new TypeError("The lambda of sqf.batch cannot be async.");
    return planOf(own, returned);
  } finally {
    recording = outer;
  }
}

/** Two handles are alike only if they are the same one. */
const isSame = (one: unknown, other: unknown): boolean =>
  Object.is(one, other) ||
  (Array.isArray(one) &&
    Array.isArray(other) &&
    one.length === other.length &&
    one.every((item, at) => isSame(item, other[at])));

function fill(code: string, wordFor: (hole: number) => string): string {
  let hole = 0;
  return code.replaceAll(HOLE, () => wordFor(hole++));
}

interface Loop {
  readonly body: string;
  readonly rows: readonly unknown[];
  /** The values that every item has, which are sent once. */
  readonly shared: readonly unknown[];
}

function uniformLoop(plans: readonly Plan[]): Loop {
  const { code, values } = plans[0]!;
  const shared: unknown[] = [];
  const columns: number[] = [];
  const places = values.map((value, hole): string | number => {
    if (plans.every((plan) => isSame(plan.values[hole], value))) return `_ie_c${shared.push(value) - 1}`;
    const twin = columns.findIndex((other) => plans.every((plan) => isSame(plan.values[hole], plan.values[other])));
    return twin >= 0 ? twin : columns.push(hole) - 1;
  });
  const isBare = columns.length === 1;
  // A column of only objects, or only groups, goes as ids.
  const nulls = columns.map((hole) => {
    const first = nullOf(values[hole]);
    return plans.every((plan) => nullOf(plan.values[hole]) === first) ? first : undefined;
  });
  const wordFor = (place: string | number): string => {
    if (typeof place === "string") return place;
    const cell = isBare ? "_x" : `(_x select ${place})`;
    return nulls[place] ? entityBy(cell, nulls[place]) : cell;
  };
  const rows = plans.map((plan) => {
    const cells = columns.map((hole, place) => (nulls[place] ? idOf(plan.values[hole]) : plan.values[hole]));
    return isBare ? cells[0] : cells;
  });
  return { body: fill(code, (hole) => wordFor(places[hole]!)), rows, shared };
}

/** The lambda chose other commands for some items, so each row starts with the number of its code. */
function mixedLoop(plans: readonly Plan[], codes: readonly string[]): Loop {
  const blocks = codes.map((code) => `{${fill(code, (hole) => `(_x select ${hole + 1})`)}}`);
  const rows = plans.map(({ code, values }) => [codes.indexOf(code), ...values]);
  return { body: `call ([${blocks.join(", ")}] select (_x select 0))`, rows, shared: [] };
}

/** A command can set off a handler that runs a batch of its own. */
let depth = 0;

function runPlans(run: Run, plans: readonly Plan[]): unknown[] {
  const codes = [...new Set(plans.map(({ code }) => code))];
  const { body, rows, shared } = codes.length === 1 ? uniformLoop(plans) : mixedLoop(plans, codes);
  const what = `sqf.batch of ${[...new Set(plans.flatMap(({ commands }) => commands))].join(", ")}`;
  const names = ["_ie_rows", ...shared.map((_, index) => `_ie_c${index}`)].map((name) => `"${name}"`);
  // An error takes the script's locals with it, so a global keeps the place.
  const at = `${EXTENSION}_batchAt${depth++}`;
  const source = `params [${names.join(", ")}]; ${at} = -1; private _ie_all = _ie_rows apply {${at} = ${at} + 1; ${body}}; ${at} = -1; _ie_all`;
  try {
    return run(what, source, [rows, ...shared]) as unknown[];
  } catch (error) {
    const failed = `${what} failed`;
    if (!(error instanceof Error) || !error.message.startsWith(failed)) throw error;
    const index = run(what, `private _at = missionNamespace getVariable ["${at}", -1]; ${at} = -1; _at`, []) as number;
    if (index < 0) throw error;
    throw new Error(`${failed} at index ${index}${error.message.slice(failed.length)}`, { cause: error });
  } finally {
    depth--;
  }
}

export function batch(run: Run, items: unknown, lambda: unknown): unknown[] {
  if (typeof items !== "object" || !items || !(Symbol.iterator in items) || typeof lambda !== "function")
    throw new TypeError("sqf.batch takes a list and a lambda, such as (units, (unit, each) => each.name(unit)).");
  const plans = [...(items as Iterable<unknown>)].map((item, index) => record((each) => lambda(item, each, index)));
  const given = plans.some(({ commands }) => commands.length > 0) ? runPlans(run, plans) : [];
  return plans.map((plan, index) => plan.finish(given[index]));
}
