import type { Game } from "../game";
import { locationIn, Op, type Instruction, type Origin, type Program } from "./compiler";
import { Code, HashMap, ScriptError, show, Thing, type Namespace, type Value } from "./values";

/** A block to run next, in a scope of its own. */
export class Run {
  /** The scope that asked for it ends with its result, as after `exitWith`. */
  exits = false;
  /** It runs unscheduled, and an error ends only this block. */
  guarded = false;
  catches = false;
  namespace?: Namespace;
  selection?: Selection;

  constructor(
    readonly code: Code,
    readonly variables?: Map<string, Value>,
  ) {}
}

/** A function of the simulator's own, which `call` runs directly. */
export class BuiltIn extends Code {
  constructor(readonly body: (args: Value) => Value | void) {
    super({ source: "", origin: { text: "" }, instructions: [] }, true);
  }
}

export interface Selection {
  readonly value: Value;
  matched: boolean;
  chosen?: Code;
  fallback?: Code;
}

export class Thrown {
  constructor(readonly value: Value) {}
}

/** Yielded to sleep until the next frame. */
export const PAUSE = Symbol("pause");

export type Steps = Generator<Run | typeof PAUSE, Value, Value>;

/** A command that runs several blocks or waits. `exitWith` and `break` end one that is a loop. */
export class Routine {
  constructor(
    readonly steps: Steps,
    readonly isLoop = false,
  ) {}
}

/** From a command that has rearranged the scopes itself. */
export const JUMPED = Symbol("jumped");

export type Outcome = Value | Run | Routine | typeof JUMPED | void;

export interface Frame {
  readonly program: Program;
  readonly run: Run;
  readonly routine: Routine | undefined;
  readonly namespace: Namespace;
  readonly scheduled: boolean;
  readonly base: number;
  variables: Map<string, Value> | undefined;
  next: number;
  name?: string;
}

const positionIn = ({ program, next }: Frame): number => program.instructions[next - 1]?.at ?? 0;

const MOST_FRAMES = 10_000;

/** One running script. It is also the value that `spawn` gives. */
export class Script extends Thing {
  readonly typeName = "SCRIPT";
  readonly frames: Frame[] = [];
  private readonly stack: Value[] = [];
  private paused?: Routine;
  result: Value;
  /** The setting of unary `toFixed`. */
  decimals = -1;

  /** In a handler, `exitWith` in the top scope loses the result. */
  constructor(
    readonly game: Game,
    run: Run,
    readonly kind: "scheduled" | "unscheduled" | "handler",
  ) {
    super();
    this.enter(run, undefined);
    if (kind === "scheduled") this.declare("_thisscript", this);
  }

  show(): string {
    return this.isNull ? "<NULL-script>" : "<spawn>";
  }

  override get isNull(): boolean {
    return this.frames.length === 0;
  }

  get frame(): Frame {
    return this.frames[this.frames.length - 1]!;
  }

  terminate(): void {
    this.frames.length = 0;
    this.paused = undefined;
  }

  private holder(key: string): Map<string, Value> | undefined {
    for (let index = this.frames.length - 1; index >= 0; index--) {
      const { variables } = this.frames[index]!;
      if (variables?.has(key)) return variables;
    }
    return undefined;
  }

  lookup(key: string): Value {
    return key[0] === "_" ? this.holder(key)?.get(key) : this.frame.namespace.variables.get(key);
  }

  declare(key: string, value: Value): void {
    if (key[0] !== "_") throw new ScriptError(`${key} is not the name of a local variable`);
    (this.frame.variables ??= new Map()).set(key, value);
  }

  /** Reports an error after which the script goes on. */
  complain(message: string): undefined {
    this.game.scriptError(message, this.frame.program.origin, positionIn(this.frame), this.trace());
    return undefined;
  }

  /** As `diag_stacktrace` gives it: each scope, outermost first, with a line but no file. */
  trace(): Value[] {
    return this.frames.map((frame) => {
      const location = locationIn(frame.program.origin, positionIn(frame));
      const locals = new HashMap();
      for (const [name, value] of frame.variables ?? []) locals.set(name, value);
      return ["", location ? this.game.files.lineOf(location) : 1, frame.name ?? "", locals];
    });
  }

  compile(origin: Origin | string): Code {
    return this.game.compile(origin);
  }

  private enter(run: Run, routine: Routine | undefined): void {
    if (this.frames.length >= MOST_FRAMES)
      throw new ScriptError(`Scopes are nested past the simulator's limit of ${MOST_FRAMES}`);
    const outer = this.frames[this.frames.length - 1];
    this.frames.push({
      program: run.code.program,
      run,
      routine,
      namespace: run.namespace ?? outer?.namespace ?? this.game.namespaces.mission,
      scheduled: !run.guarded && (outer ? outer.scheduled : this.kind === "scheduled"),
      base: this.stack.length,
      variables: run.variables,
      next: 0,
    });
  }

  private drive(routine: Routine, input: Value | Thrown): void {
    const step = routine.steps.next(input as Value);
    if (step.done) this.stack.push(step.value);
    else if (step.value !== PAUSE) this.enter(step.value, routine);
    else if (this.frame.scheduled) this.paused = routine;
    else throw new ScriptError("Suspending not allowed in this context");
  }

  /** Ends the scope at this index, and all inside it, with a value. */
  leave(index: number, value: Value | Thrown, breaking: boolean): typeof JUMPED {
    const { base, routine, run } = this.frames[index]!;
    this.frames.length = index;
    this.stack.length = base;
    if (index === 0) this.result = value as Value;
    else if (run.exits) this.leave(index - 1, index === 1 && this.kind === "handler" ? undefined : value, true);
    else if (routine && !(breaking && routine.isLoop)) this.drive(routine, value);
    else this.stack.push(value as Value);
    return JUMPED;
  }

  throw(value: Value): typeof JUMPED {
    const catcher = this.frames.findLastIndex(({ run }) => run.catches);
    if (catcher < 0) throw new ScriptError(`Unhandled exception: ${show(value)}`);
    return this.leave(catcher, new Thrown(value), false);
  }

  /** Runs until the script ends or waits. Scheduled code also stops after this many instructions. */
  resume(budget = Infinity): void {
    while (this.frames.length > 0) {
      try {
        const { paused } = this;
        this.paused = undefined;
        if (paused) this.drive(paused, undefined);
        return this.execute(budget);
      } catch (error) {
        if (!(error instanceof ScriptError)) throw error;
        this.complain(error.message);
        const guard = this.frames.findLastIndex(({ run }) => run.guarded);
        if (guard < 0) this.terminate();
        else this.leave(guard, undefined, false);
      }
    }
  }

  private execute(budget: number): void {
    const { frames, stack } = this;
    while (frames.length > 0 && !this.paused) {
      const frame = frames[frames.length - 1]!;
      if (--budget < 0 && frame.scheduled) return;
      const instruction = frame.program.instructions[frame.next];
      if (!instruction) {
        this.leave(frames.length - 1, stack.length > frame.base ? stack[stack.length - 1] : undefined, false);
        continue;
      }
      frame.next++;
      const { op, key } = instruction;
      if (op === Op.Push) stack.push(instruction.value);
      else if (op === Op.EndStatement) stack.length = frame.base;
      else if (op === Op.MakeArray) stack.push(stack.splice(stack.length - (instruction.value as number)));
      else if (op === Op.GetLocal || op === Op.GetGlobal) {
        const variables = op === Op.GetLocal ? this.holder(key) : frame.namespace.variables;
        const value = variables?.get(key);
        if (value === undefined && frame.scheduled && !variables?.has(key))
          throw new ScriptError(`Undefined variable in expression: ${key}`);
        stack.push(value);
      } else {
        this.game.commandsRun++;
        if (op >= Op.Nular) this.command(instruction);
        else this.assign(op, key, stack.pop());
      }
    }
  }

  private assign(op: Op, key: string, value: Value): void {
    if (op === Op.SetGlobal) {
      if (this.game.isCommand(key)) throw new ScriptError(`Reserved variable in expression: ${key}`);
      return this.setGlobal(this.frame.namespace, key, value);
    }
    const holder = op === Op.SetLocal && this.holder(key);
    if (holder) holder.set(key, value);
    else this.declare(key, value);
  }

  setGlobal({ variables }: Namespace, key: string, value: Value): void {
    const old = variables.get(key);
    if (old instanceof Code && old.final) this.game.log(`Attempt to override final function - ${key}`);
    else variables.set(key, value);
  }

  private command({ op, key, operator }: Instruction): void {
    const { stack } = this;
    const implementation = this.game.commands.find(
      op === Op.Nular ? "nular" : op === Op.Unary ? "unary" : "binary",
      key,
      operator!.name,
    );
    let outcome: Outcome;
    if (op === Op.Nular) outcome = implementation.run(this);
    else {
      const right = stack.pop();
      const left = op === Op.Binary ? stack.pop() : undefined;
      // A command that is given nil is skipped.
      if (right !== undefined && (left !== undefined || op === Op.Unary)) {
        implementation.check(left, right);
        outcome = op === Op.Unary ? implementation.run(right, this) : implementation.run(left, right, this);
      }
    }
    if (outcome instanceof Run && outcome.code instanceof BuiltIn)
      outcome = outcome.code.body(outcome.variables?.get("_this") ?? this.lookup("_this"));
    if (outcome instanceof Run) this.enter(outcome, undefined);
    else if (outcome instanceof Routine) this.drive(outcome, undefined);
    else if (outcome !== JUMPED) stack.push(outcome as Value);
  }
}

export const withThis = (code: Code, value: Value): Run => new Run(code, new Map([["_this", value]]));
