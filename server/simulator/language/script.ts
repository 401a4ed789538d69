import { Code, locationIn, Op, type Instruction, type Program } from "./code";
import { JUMPED, PAUSE, Routine, Run, Thrown, type Outcome } from "./flow";
import type { Machine } from "./machine";
import {
  FatalError,
  HashMap,
  isFinal,
  isNil,
  NIL,
  Plain,
  ScriptError,
  show,
  Thing,
  type Namespace,
  type Value,
} from "./values";

export interface Frame {
  readonly program: Program;
  readonly run: Run;
  readonly routine: Routine | undefined;
  readonly namespace: Namespace;
  readonly scheduled: boolean;
  readonly base: number;
  /** The `lastGap` of the statement that entered it. */
  readonly gap: string | undefined;
  variables: Map<string, Value> | undefined;
  next: number;
  name?: string;
  /** After `privateAll`, the scopes around it cannot be seen. */
  sealed?: boolean;
}

const positionIn = ({ program, next }: Frame): number => program.instructions[next - 1]?.at ?? 0;

const MOST_FRAMES = 10_000;

/** What a block that ends in an assignment leaves: not even nil. */
const NO_VALUE = new Plain("NOTHING", "");

const isStackOverflow = (error: unknown): boolean => error instanceof RangeError && /call stack/.test(error.message);

function used(value: Value): Value {
  if (value !== NO_VALUE) return value;
  throw new FatalError("GIAR pre stack size violation: this uses the result of code that ends in an assignment");
}

/** One running script. It is also the value that `spawn` gives. */
export class Script<M extends Machine = Machine> extends Thing {
  readonly typeName = "SCRIPT";
  readonly frames: Frame[] = [];
  private readonly stack: Value[] = [];
  private paused?: Routine;
  private reported?: Set<string>;
  result: Value;
  /** What the simulator made up that the running statement rests on: itself, by a variable, or by the statement around it. */
  lastGap?: string;
  /** The same for the statement that last set each variable. */
  private gapsOfVariables?: Map<string, string>;
  /** The setting of `scriptName`. */
  name = "";
  /** The setting of unary `toFixed`. */
  decimals = -1;
  /** The setting of `forceUnicode`. */
  unicode = -1;

  /** In a handler, `exitWith` in the top scope loses the result. */
  constructor(
    readonly game: M,
    run: Run,
    readonly kind: "scheduled" | "unscheduled" | "handler",
  ) {
    super();
    this.enter(run, undefined);
    if (kind === "scheduled") this.declare("_thisscript", this);
  }

  show(): string {
    return this.isNull ? "<NULL-script>" : this.name || "<spawn>";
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
      const { variables, sealed } = this.frames[index]!;
      if (variables?.has(key)) return variables;
      if (sealed) break;
    }
    return undefined;
  }

  lookup(key: string): Value {
    return key[0] === "_" ? this.holder(key)?.get(key) : this.frame.namespace.variables.get(key);
  }

  /** A local of the scopes around this one, even after `privateAll`. */
  outerLocal(key: string): Value {
    return this.frames
      .findLast(({ variables }, index) => index < this.frames.length - 1 && variables?.has(key))
      ?.variables?.get(key);
  }

  declare(key: string, value: Value): void {
    if (key[0] !== "_") throw new ScriptError(`Local variable in global space: ${key} does not start with _`);
    (this.frame.variables ??= new Map()).set(key, value);
    this.noteSet(key);
  }

  private noteSet(key: string): void {
    if (this.lastGap) (this.gapsOfVariables ??= new Map()).set(key, this.lastGap);
    else this.gapsOfVariables?.delete(key);
  }

  /** Where the script is, or where it called the built-in function that it is in. */
  get place(): { origin: Program["origin"]; at: number } {
    const frame = this.frames.findLast(({ program }) => !program.origin.isBuiltIn) ?? this.frame;
    return { origin: frame.program.origin, at: positionIn(frame) };
  }

  /** Reports an error after which the script goes on. */
  complain(message: string, unseen = false): undefined {
    const { origin, at } = this.place;
    const mark = `${at} ${message}`;
    const repeated = (this.reported ??= new Set()).has(mark);
    this.reported.add(mark);
    this.game.report({ message, origin, at, trace: this.trace(), repeated, unseen, lastGap: this.lastGap });
    return undefined;
  }

  /** For a command that still has a result after an error. */
  orElse<T>(work: () => T, fallback: T): T {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof ScriptError) || error instanceof FatalError) throw error;
      this.complain(error.message);
      return fallback;
    }
  }

  /** As `diag_stacktrace` gives it: each scope, outermost first, with a line but no file. */
  trace(): Value[] {
    return this.frames.map((frame) => {
      const location = locationIn(frame.program.origin, positionIn(frame));
      const locals = new HashMap();
      for (const [name, value] of frame.variables ?? []) locals.set(name, value);
      return ["", location ? this.game.lineOf(location) : 1, frame.name ?? "", locals];
    });
  }

  private enter(run: Run, routine: Routine | undefined): void {
    if (this.frames.length >= MOST_FRAMES)
      throw new FatalError(`Scopes are nested past the simulator's limit of ${MOST_FRAMES}`);
    const outer = this.frames[this.frames.length - 1];
    const { functionName } = run.code.program;
    this.frames.push({
      program: run.code.program,
      run,
      routine,
      namespace: run.namespace ?? outer?.namespace ?? this.game.namespaces.mission,
      scheduled: !run.guarded && (outer ? outer.scheduled : this.kind === "scheduled"),
      base: this.stack.length,
      gap: this.lastGap,
      variables: functionName ? this.withHeader(run, functionName) : run.variables,
      next: 0,
    });
  }

  /** The locals that the game's header gives a function. */
  private withHeader({ variables }: Run, name: string): Map<string, Value> {
    return new Map(variables)
      .set("_fnc_scriptnameparent", this.lookup("_fnc_scriptname") ?? name)
      .set("_fnc_scriptname", name);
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
    const result = value === NO_VALUE ? undefined : value;
    this.frames.length = index;
    this.stack.length = base;
    if (index === 0) this.result = result as Value;
    else if (run.exits) this.leave(index - 1, index === 1 && this.kind === "handler" ? undefined : value, true);
    else if (routine && !(breaking && routine.isLoop)) this.drive(routine, result);
    else this.stack.push((routine ? result : value) as Value);
    return JUMPED;
  }

  /** Drops the scope at this index and all inside it, with whatever loop or other command was running it. */
  unwind(index: number): typeof JUMPED {
    this.stack.length = this.frames[index]!.base;
    this.frames.length = index;
    this.stack.push(undefined);
    return JUMPED;
  }

  throw(value: Value): typeof JUMPED {
    const catcher = this.frames.findLastIndex(({ run }) => run.catches);
    if (catcher < 0) throw new FatalError(`Unhandled exception: ${show(value)}`);
    return this.leave(catcher, new Thrown(value), false);
  }

  /** Runs until the script ends or waits. Scheduled code also stops after this many instructions. */
  resume(budget = Infinity): void {
    const outer = this.game.running;
    this.game.running = this;
    try {
      this.runPastErrors(budget);
    } finally {
      this.game.running = outer;
    }
  }

  private runPastErrors(budget: number): void {
    const end = this.game.commandsRun + budget;
    while (this.frames.length > 0) {
      try {
        const { paused } = this;
        this.paused = undefined;
        if (paused) this.drive(paused, undefined);
        return this.execute(end - this.game.commandsRun);
      } catch (thrown) {
        const error = isStackOverflow(thrown)
          ? new FatalError("A value contains itself, or is nested too deeply")
          : thrown;
        if (!(error instanceof ScriptError)) throw error;
        if (this.isNull) return;
        this.complain(error.message);
        const guard = this.frames.findLastIndex(({ run }) => run.guarded);
        if (!(error instanceof FatalError)) this.stack.push(undefined);
        else if (guard < 0) this.terminate();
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
        const empty = frame.next === 0 ? undefined : NO_VALUE;
        this.leave(frames.length - 1, stack.length > frame.base ? stack[stack.length - 1] : empty, false);
        continue;
      }
      frame.next++;
      const { op, key } = instruction;
      if (op === Op.Push) stack.push(instruction.value);
      else if (op === Op.EndStatement) {
        stack.length = frame.base;
        this.lastGap = frame.gap;
      } else if (op <= Op.GetFunction) {
        this.lastGap = this.gapsOfVariables?.get(key) ?? this.lastGap;
        const value = op === Op.GetLocal ? this.holder(key)?.get(key) : frame.namespace.variables.get(key);
        stack.push(value ?? this.undefinedVariable(instruction));
      } else if (op === Op.MakeArray) {
        const items = stack.splice(stack.length - (instruction.value as number));
        items.forEach(used);
        stack.push(items);
      } else if (op === Op.BuiltIn) stack.push(frame.program.builtIn!(this.lookup("_this")) as Value);
      else {
        this.game.commandsRun++;
        if (op >= Op.Nular) this.command(instruction);
        else this.assign(op, key, used(stack.pop()));
      }
    }
  }

  /** The game objects only in scheduled code. Elsewhere it skips the call of an undefined function without a word. */
  private undefinedVariable({ op, key, name }: Instruction): Value {
    const standIn = op === Op.GetFunction ? this.game.standIn(name) : undefined;
    if (standIn) return standIn;
    if (this.frame.scheduled) this.complain(`Undefined variable in expression: ${key}`);
    else if (op === Op.GetFunction) this.complain(`${name} is not defined, so the game would skip this call`, true);
    return NIL;
  }

  private assign(op: Op, key: string, value: Value): void {
    if (op === Op.SetGlobal) {
      if (this.game.isCommand(key)) throw new FatalError(`Reserved variable in expression: ${key}`);
      return this.setGlobal(this.frame.namespace, key, value);
    }
    const holder = op === Op.SetLocal && this.holder(key);
    if (!holder) return this.declare(key, value);
    holder.set(key, value);
    this.noteSet(key);
  }

  setGlobal({ variables }: Namespace, key: string, value: Value): void {
    const old = variables.get(key);
    this.noteSet(key);
    if (!isFinal(old)) variables.set(key, value);
    // A function that a test has put in place of the mod's own gives way without a word.
    else if (!(old instanceof Code && old.program.builtIn))
      this.game.log(`Attempt to ${isNil(value) ? "delete" : "override"} final function - ${key}`);
  }

  private command({ op, key, name, value: callee }: Instruction): void {
    const { stack, game } = this;
    let outcome: Outcome = NIL;
    if (op === Op.Nular) outcome = game.command("nular", key, name).run(this);
    else {
      const right = used(stack.pop());
      const left = op === Op.Binary ? used(stack.pop()) : false;
      // A command that is given nil is skipped.
      if (!isNil(right) && !isNil(left)) {
        const implementation = game.command(op === Op.Unary ? "unary" : "binary", key, name);
        implementation.check(op === Op.Unary ? undefined : left, right);
        if (callee !== undefined && right instanceof Code)
          game.calls?.functionCalled(callee as string, right, op === Op.Unary ? this.lookup("_this") : left);
        outcome = op === Op.Unary ? implementation.run(right, this) : implementation.run(left, right, this);
      }
    }
    if (outcome instanceof Run) this.enter(outcome, undefined);
    else if (outcome instanceof Routine) this.drive(outcome, undefined);
    else if (outcome !== JUMPED) stack.push(outcome as Value);
  }
}
