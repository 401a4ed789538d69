import type { Command } from "../catalog/commands";
import { batch } from "./batch";
import { canRunDirectly, directSource } from "./command-source";
import { callableCommands, formsFor } from "./commands";
import { idOf, nullOf } from "./entity-ids";
import type { Run } from "./run";
import { templateSource } from "./template";

function commandFunction(command: Command, run: Run): (...operands: unknown[]) => unknown {
  const { name } = command;
  const what = `sqf.${name}`;
  const sources = [name, `${name} (_this select 0)`, `(_this select 0) ${name} (_this select 1)`];
  /** By the number of operands, and which of them are entities. */
  let directSources: Map<string, string> | undefined;
  return (...operands) => {
    const [form] = formsFor(command, operands.length);
    if (!canRunDirectly(name, operands)) return run(what, sources[operands.length]!, operands);
    const nulls = operands.map(nullOf);
    const shape = `${nulls.length}${nulls}`;
    let source = (directSources ??= new Map()).get(shape);
    if (!source) directSources.set(shape, (source = directSource(name, form!.returns, nulls)));
    const values = operands.map((operand, index) => (nulls[index] ? idOf(operand) : operand));
    return run(what, source, values);
  };
}

export function createSqf(run: Run): object {
  const sqf = (parts: TemplateStringsArray, ...values: unknown[]): unknown =>
    run("The sqf template", templateSource(parts), values);
  // Defined, not assigned, because a function's own `name` is read-only.
  for (const command of callableCommands)
    Object.defineProperty(sqf, command.name, { value: commandFunction(command, run) });
  return Object.assign(sqf, { batch: (items: unknown, lambda: unknown) => batch(run, items, lambda) });
}
