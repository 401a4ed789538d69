import { written } from "./commands";

// What `sqf.batch` learns from its lambda: the commands to run for one item, as SQF with holes for the values.

const COMES_LATER =
  "In sqf.batch a command's result comes only after the lambda has run for every item. " +
  "Return it or give it to another command, and work with it afterwards.";

interface Step {
  readonly name: string;
  readonly operands: readonly unknown[];
  /** A command that gives nothing is run for its effect, so nothing need use it. */
  readonly givesNothing: boolean;
}

/** Each stands for a result that does not exist yet, and objects to being read. */
const pending = new WeakMap<object, Step>();
const UNREADABLE: ProxyHandler<object> = {
  get() {
    throw new TypeError(COMES_LATER);
  },
};

export const stepOf = (value: unknown): Step | undefined => pending.get(value as object);

export class Recording {
  readonly steps: Step[] = [];

  add(step: Step): object {
    // What a lambda gets depends on the command that takes it, which a batch's data does not show.
    if (step.operands.flat().some((operand) => typeof operand === "function"))
      throw new TypeError(`In sqf.batch, ${step.name} cannot take a lambda. Call sqf.${step.name} for each item.`);
    const result = new Proxy({}, UNREADABLE);
    pending.set(result, step);
    this.steps.push(step);
    return result;
  }
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

const MOST_DEPTH = 32;

/** Anything deeper is left to the encoder, which says what is wrong with it. */
function stepsIn(value: unknown, depth = 0): Step[] {
  const step = stepOf(value);
  if (step) return [step];
  if (typeof value !== "object" || depth > MOST_DEPTH) return [];
  const inner = Array.isArray(value)
    ? value
    : value instanceof Map
      ? [...value]
      : isRecord(value)
        ? Object.values(value)
        : [];
  return inner.flatMap((one) => stepsIn(one, depth + 1));
}

/** Marks a value's place in the code. No command's name has this character. */
export const HOLE = "\0";

export interface Plan {
  readonly code: string;
  /** One for each hole, in order. */
  readonly values: readonly unknown[];
  readonly commands: readonly string[];
  /** Puts what the game gave into the shape that the lambda returned. */
  finish(given: unknown): unknown;
}

function filled(shape: unknown, resultOf: (step: Step) => unknown): unknown {
  const step = stepOf(shape);
  if (step) return resultOf(step);
  if (stepsIn(shape).length === 0) return shape;
  if (Array.isArray(shape)) return shape.map((one) => filled(one, resultOf));
  if (shape instanceof Map) return new Map(filled([...shape], resultOf) as [unknown, unknown][]);
  return Object.fromEntries(Object.entries(shape as object).map(([key, one]) => [key, filled(one, resultOf)]));
}

function requireAllUsed(steps: readonly Step[], uses: readonly Step[]): void {
  if (uses.some((step) => !steps.includes(step)))
    throw new TypeError("In sqf.batch a command's result belongs to its own item, and cannot be kept for another.");
  // A test such as `if (each.alive(unit))` cannot be intercepted, and would always pass.
  const unused = steps.find((step) => !step.givesNothing && !uses.includes(step));
  if (unused) throw new TypeError(`The result of ${unused.name} is only tested or dropped. ${COMES_LATER}`);
}

interface Written extends Pick<Plan, "code" | "values"> {
  /** The commands as the game will run them. */
  readonly order: readonly Step[];
}

/** With `inline`, each command stands where its result is used. Otherwise each is a statement that sets a local. */
function write(steps: readonly Step[], wanted: readonly Step[], inline: boolean): Written {
  const values: unknown[] = [];
  const order: Step[] = [];
  const operand = (value: unknown): string => {
    const step = stepOf(value);
    if (step) return inline ? `(${command(step)})` : `_ie_r${steps.indexOf(step)}`;
    if (stepsIn(value).length === 0) return (values.push(value), HOLE);
    if (Array.isArray(value)) return `[${value.map(operand).join(", ")}]`;
    return `(createHashMapFromArray ${operand(value instanceof Map ? [...value] : Object.entries(value as object))})`;
  };
  const command = (step: Step): string => {
    const words = step.operands.map(operand);
    order.push(step);
    return written(step.name, words);
  };
  const statements = inline
    ? []
    : steps.map((step, index) => `${step.givesNothing ? "" : `private _ie_r${index} = `}${command(step)}`);
  const results = wanted.map((step) => (inline ? command(step) : `_ie_r${steps.indexOf(step)}`));
  const code = [...statements, results.length === 1 ? results[0] : `[${results.join(", ")}]`].join("; ");
  return { code, values, order };
}

/** Each command runs once, in the order in which the lambda called it. */
export function planOf({ steps }: Recording, returned: unknown): Plan {
  const uses = stepsIn([returned, steps.map(({ operands }) => operands)]);
  requireAllUsed(steps, uses);
  const empty = steps.find(
    (step) => step.givesNothing && steps.some(({ operands }) => stepsIn(operands).includes(step)),
  );
  if (empty) throw new TypeError(`In sqf.batch, ${empty.name} gives nothing that another command could take.`);
  const wanted = [...new Set(stepsIn(returned))].filter(({ givesNothing }) => !givesNothing);
  const short = uses.length === steps.length ? write(steps, wanted, true) : undefined;
  const isFaithful = short?.order.length === steps.length && short.order.every((step, index) => step === steps[index]);
  const { code, values } = isFaithful ? short : write(steps, wanted, false);
  return {
    code,
    values,
    commands: steps.map(({ name }) => name),
    finish(given) {
      const results = wanted.length === 1 ? [given] : (given as unknown[]);
      return filled(returned, (step) => results[wanted.indexOf(step)]);
    },
  };
}
