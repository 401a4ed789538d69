import { Run } from "../language/flow";
import { lower, ScriptError, type Value } from "../language/values";
import { Config } from "./config/entry";
import { merge } from "./config/merge";
import type { Game } from "./game";
import { readConfig } from "./loading";
import type { Part } from "./world";

/** One scripted FSM. All its code runs unscheduled, in one scope of locals. */
class Machine {
  readonly variables = new Map<string, Value>();
  state: Config | undefined;

  constructor(
    private readonly game: Game,
    private readonly definition: Config,
  ) {}

  private run(owner: Config, entry: string): Value {
    const text = owner.text(entry);
    return text ? this.game.run(new Run(this.game.compile(text), this.variables)) : undefined;
  }

  enter(name: string): void {
    const state = this.definition.child("States").child(name);
    this.run(state, "init");
    const isFinal = this.definition.list("finalStates").some((final) => lower(String(final)) === lower(name));
    this.state = isFinal || state.isNull ? undefined : state;
  }

  /** Takes the first link that holds, by priority. */
  step(): void {
    const { state } = this;
    if (!state) return;
    this.run(state, "precondition");
    const links = state
      .child("Links")
      .classes()
      .sort((one, other) => other.number("priority") - one.number("priority"));
    const link = links.find(
      (one) => (this.run(one, "precondition"), !one.text("condition") || this.run(one, "condition") === true),
    );
    if (!link) return;
    this.run(link, "action");
    this.enter(link.text("to"));
  }
}

/** The FSMs that `execFSM` has started, each of which takes one step a frame. */
export class Machines implements Part {
  private readonly running = new Map<number, Machine>();
  private count = 0;

  start(game: Game, path: string, args: Value): number {
    const [root, written] = [new Config(path), readConfig(game, path)];
    if (!written) return 0;
    merge(root, written);
    const definition = root.child("FSM");
    if (!definition.isClass) throw new ScriptError(`${path} has no class FSM`);
    const [handle, machine] = [++this.count, new Machine(game, definition)];
    this.running.set(handle, machine);
    machine.variables.set("_this", args).set("_thisfsm", handle);
    machine.enter(definition.text("initState"));
    if (!machine.state) this.terminate(handle);
    return handle;
  }

  /** Nothing once it has ended. */
  variablesOf(handle: number): Map<string, Value> | undefined {
    return this.running.get(handle)?.variables;
  }

  terminate(handle: number): void {
    this.running.delete(handle);
  }

  step(): void {
    for (const [handle, machine] of [...this.running]) {
      if (this.running.has(handle)) machine.step();
      if (!machine.state) this.terminate(handle);
    }
  }
}
