import type { Command } from "../catalog/commands";
import { callableCommands } from "./commands";
import { templateSource } from "./template";

/** `what` names the call in an error. */
export type Run = (what: string, source: string, values: readonly unknown[]) => unknown;

function commandFunction({ name, nular, unary, binary }: Command, run: Run): (...operands: unknown[]) => unknown {
  const what = `sqf.${name}`;
  const sources = [
    nular.length > 0 && name,
    unary.length > 0 && `${name} (_this select 0)`,
    binary.length > 0 && `(_this select 0) ${name} (_this select 1)`,
  ];
  return (...operands) => {
    const source = sources[operands.length];
    if (source) return run(what, source, operands);
    const forms = ["()", "(operand)", "(left, right)"].filter((_, count) => sources[count]).join(" or ");
    throw new TypeError(`${what} takes ${forms}, and was given ${operands.length} arguments.`);
  };
}

export function createSqf(run: Run): object {
  const sqf = (parts: TemplateStringsArray, ...values: unknown[]): unknown =>
    run("The sqf template", templateSource(parts), values);
  // Defined, not assigned, because a function's own `name` is read-only.
  for (const command of callableCommands)
    Object.defineProperty(sqf, command.name, { value: commandFunction(command, run) });
  return sqf;
}
