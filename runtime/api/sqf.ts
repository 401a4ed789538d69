import type { Command } from "../catalog/commands";
import { batch } from "./batch";
import { callableCommands, formsFor } from "./commands";
import type { Run } from "./run";
import { templateSource } from "./template";

function commandFunction(command: Command, run: Run): (...operands: unknown[]) => unknown {
  const { name } = command;
  const what = `sqf.${name}`;
  const sources = [name, `${name} (_this select 0)`, `(_this select 0) ${name} (_this select 1)`];
  return (...operands) => {
    formsFor(command, operands.length);
    return run(what, sources[operands.length]!, operands);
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
