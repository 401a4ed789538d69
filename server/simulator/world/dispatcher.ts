import { commands, type Command } from "../../../runtime/catalog/commands";
import { FORMS, implement } from "../language/dispatch";
import type { Form, Implementation } from "../language/machine";
import { FatalError, type Value } from "../language/values";
import type { Calls } from "./calls";
import type { Gaps } from "./gaps";
import { neutralResult } from "./neutral";

interface Finder {
  find(form: Form, key: string): Implementation | undefined;
}

export interface SimulatedCommands {
  /** Control flow, values and config. Calls of these are too many to record. */
  readonly language: Finder;
  readonly game: Finder;
}

/** Takes the operands: none, the right one, or the left and the right. */
export type SuppliedCommand = (...operands: Value[]) => Value | void;

/** Finds what runs for a command: a test's own version, the simulator's, or a stub. */
export class Dispatcher {
  private readonly supplied = new Map<string, SuppliedCommand>();
  private readonly found = {
    nular: new Map<string, Implementation>(),
    unary: new Map<string, Implementation>(),
    binary: new Map<string, Implementation>(),
  };

  constructor(
    private readonly simulated: SimulatedCommands,
    private readonly gaps: Gaps,
    private readonly calls: Calls | undefined,
  ) {}

  supply(key: string, run: SuppliedCommand): void {
    this.supplied.set(key, run);
    for (const form of FORMS) this.found[form].delete(key);
  }

  isRecorded(key: string): boolean {
    return this.supplied.has(key) || !FORMS.some((form) => this.simulated.language.find(form, key));
  }

  find(form: Form, key: string, name: string): Implementation {
    let implementation = this.found[form].get(key);
    if (!implementation) {
      const command = commands.get(key);
      if (!command?.[form].length) throw new FatalError(`The game has no ${form} command ${name}`);
      this.found[form].set(key, (implementation = this.recorded(command, this.choose(command, form, key))));
    }
    return implementation;
  }

  private choose(command: Command, form: Form, key: string): Implementation {
    const supplied = this.supplied.get(key);
    if (supplied) return implement(command, form, (...operands: Value[]) => supplied(...operands.slice(0, -1)));
    const simulated = this.simulated.language.find(form, key) ?? this.simulated.game.find(form, key);
    if (simulated) return simulated;
    const message = `The simulator does not have the ${form} command ${command.name}`;
    return implement(command, form, (...operands: Value[]) => {
      const neutral = neutralResult(command, form, operands.at(-3), operands.at(-2));
      return this.gaps.lack("command", command.name, message, neutral);
    });
  }

  private recorded({ name }: Command, implementation: Implementation): Implementation {
    const { calls } = this;
    if (!calls || !this.isRecorded(name.toLowerCase())) return implementation;
    return {
      check: implementation.check,
      run(...operands) {
        calls.record(name, operands.slice(0, -1) as Value[]);
        return implementation.run(...operands);
      },
    };
  }
}
