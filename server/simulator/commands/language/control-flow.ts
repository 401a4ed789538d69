import { Code, expectCode } from "../../language/code";
import { Routine, Run, runWith, Thrown, withThis, type Outcome, type Selection, type Steps } from "../../language/flow";
import {
  expect,
  FatalError,
  float,
  HashMap,
  isNil,
  NIL,
  same,
  ScriptError,
  show,
  Thing,
  type Namespace,
  type Value,
} from "../../language/values";
import type { Commands, Script } from "../types";
import { method } from "./hash-maps";

/** The first half of a construct, such as what `if` gives to `then`. */
class Half<T> extends Thing {
  constructor(
    readonly typeName: string,
    readonly held: T,
  ) {
    super();
  }

  show(): string {
    return this.typeName === "SWITCH" ? show(this.held as Value) : this.typeName.toLowerCase();
  }
}

interface Count {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly step: number;
}

const UNSCHEDULED_ROUNDS = 10_000;
/** The engine has no such limit, and would freeze. */
const ENDLESS = 100_000_000;

function* whileLoop(condition: Code, body: Code, script: Script, step?: Code): Steps {
  const most = script.frame.scheduled || step ? ENDLESS : UNSCHEDULED_ROUNDS;
  if (condition.program.instructions.length === 0) throw new ScriptError("while: Type Nothing, expected Bool");
  let result: Value;
  for (let round = 0; round < most; round++) {
    const holds = yield new Run(condition);
    if (isNil(holds) || !expect(holds, "boolean")) break;
    result = yield new Run(body);
    if (step) yield new Run(step);
  }
  return result;
}

function* countLoop({ name, from, to, step }: Count, body: Code): Steps {
  let result: Value;
  for (let counter = from, round = 0; step < 0 ? counter >= to : counter <= to;) {
    if (++round > ENDLESS) throw new FatalError("This loop does not end");
    const variables = new Map<string, Value>([[name, counter]]);
    result = yield new Run(body, variables);
    counter = float(expect(variables.get(name), "number") + step);
  }
  return result;
}

function* threePartLoop(parts: Value[], body: Code, script: Script): Steps {
  const [start, condition, step] = [0, 1, 2].map((index) => expectCode(parts[index])) as [Code, Code, Code];
  const variables = new Map<string, Value>();
  yield new Run(start, variables);
  const steps = whileLoop(condition, body, script, step);
  for (let next = steps.next(); ;) {
    if (next.done) return next.value;
    const own = new Map(variables);
    const result = yield new Run((next.value as Run).code, own);
    for (const name of variables.keys()) variables.set(name, own.get(name));
    next = steps.next(result);
  }
}

function* switchBlock(value: Value, body: Code): Steps {
  const selection: Selection = { value, matched: false };
  yield runWith(body, { selection });
  const chosen = selection.chosen ?? selection.fallback;
  return chosen ? yield new Run(chosen) : true;
}

function selectionIn(script: Script): Selection {
  const selection = script.frames.findLast(({ run }) => run.selection)?.run.selection;
  if (!selection) throw new ScriptError("Invalid switch block");
  return selection;
}

function* attempt({ held }: Half<Run>, handler: Code): Steps {
  const result: unknown = yield held;
  return result instanceof Thrown ? yield new Run(handler, new Map([["_exception", result.value]])) : (result as Value);
}

function* lazily(code: Code): Steps {
  const result = yield new Run(code);
  return isNil(result) ? NIL : expect(result, "boolean");
}

const and = (left: boolean, right: boolean | Code): Outcome =>
  left && (right instanceof Code ? new Routine(lazily(right)) : right);
const or = (left: boolean, right: boolean | Code): Outcome =>
  left || (right instanceof Code ? new Routine(lazily(right)) : right);

function leaveLoop(script: Script, value: Value, breaking: boolean): Outcome {
  const loop = script.frames.findLastIndex(({ routine }) => routine?.isLoop);
  if (loop < 0) throw new ScriptError("There is no loop to leave");
  return script.leave(loop, value, breaking);
}

function scopeNamed(name: string, script: Script): number {
  const scope = script.frames.findLastIndex((frame) => (frame.name ?? "").toLowerCase() === name.toLowerCase());
  if (scope < 0) throw new ScriptError(`Unknown scope name ${name}`);
  return scope;
}

const breakOut = (value: Value, name: string, script: Script): Outcome =>
  script.leave(scopeNamed(name, script), value, true);

const counting =
  (field: keyof Count) =>
  ({ held }: Half<Count>, value: number): Value =>
    new Half("FOR", { ...held, [field]: value });

export const controlFlow: Commands = {
  nular: {
    true: () => true,
    false: () => false,
    nil: () => NIL,
    break: (script) => leaveLoop(script, undefined, true),
    continue: (script) => leaveLoop(script, undefined, false),
    // These two do something only in SQS, and in a debugger.
    exit: () => undefined,
    halt: () => undefined,
  },
  unary: {
    "!": (value: boolean) => !value,
    not: (value: boolean) => !value,
    call: (code: Code) => new Run(code),
    if: (condition: boolean) => new Half("IF", condition),
    while: (condition: Code) => new Half("WHILE", condition),
    for: (head: string | Value[]) =>
      new Half("FOR", Array.isArray(head) ? head : { name: head.toLowerCase(), from: 0, to: 0, step: 1 }),
    with: (namespace: Namespace) => new Half("WITH", namespace),
    switch: (value: Value) => new Half("SWITCH", value),
    case(value: Value, script) {
      const selection = selectionIn(script);
      selection.matched ||= same(selection.value, value);
      return new Half("SWITCH", value);
    },
    default: (code: Code, script) => void (selectionIn(script).fallback = code),
    try: (code: Code) => new Half("EXCEPTION", runWith(code, { catches: true })),
    throw: (value: Value, script) => script.throw(value),
    breakWith: (value: Value, script) => leaveLoop(script, value, true),
    continueWith: (value: Value, script) => leaveLoop(script, value, false),
    scopeName: (name: string, script) => void (script.frame.name = name),
    breakTo(name: string, script) {
      const scope = scopeNamed(name, script);
      return scope === script.frames.length - 1 ? undefined : script.unwind(scope + 1);
    },
    breakOut: (name: string, script) => breakOut(undefined, name, script),
    assert: (holds: boolean, script) => holds || (script.complain("Assertion failed"), false),
    comment: () => undefined,
  },
  binary: {
    call(args: Value, code: Code | Value[]) {
      if (code instanceof Code) return withThis(code, args);
      const body = (args as HashMap).get(expect(code[0], "string"));
      if (isNil(body)) throw new ScriptError(`The hash map has no method ${code[0] as string}`);
      return method(args as HashMap, body, code[1]);
    },
    "&&": and,
    and,
    "||": or,
    or,
    else: (yes: Code, no: Code) => [yes, no],
    then({ held }: Half<boolean>, blocks: Code | Value[]) {
      if (Array.isArray(blocks)) return new Run(expectCode(blocks[held ? 0 : 1]));
      return held ? new Run(blocks) : undefined;
    },
    exitWith: ({ held }: Half<boolean>, code: Code) => (held ? runWith(code, { exits: true }) : undefined),
    from: counting("from"),
    to: counting("to"),
    step: counting("step"),
    do({ typeName, held }: Half<never>, body: Code, script) {
      if (typeName === "WITH") return runWith(body, { namespace: held });
      if (typeName === "SWITCH") return new Routine(switchBlock(held, body));
      if (typeName === "WHILE") return new Routine(whileLoop(held, body, script), true);
      return new Routine(Array.isArray(held) ? threePartLoop(held, body, script) : countLoop(held, body), true);
    },
    ":"(_case: Value, code: Code, script) {
      const selection = selectionIn(script);
      if (!selection.matched || selection.chosen) return undefined;
      selection.chosen = code;
      return script.leave(script.frames.length - 1, undefined, false);
    },
    try: (args: Value, code: Code) => new Half("EXCEPTION", Object.assign(withThis(code, args), { catches: true })),
    catch: (half: Half<Run>, handler: Code) => new Routine(attempt(half, handler)),
    throw: ({ held }: Half<boolean>, value: Value, script) => (held ? script.throw(value) : undefined),
    breakOut,
  },
};
