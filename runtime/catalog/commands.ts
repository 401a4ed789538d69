import table from "./commands.json";
import { WIKI } from "./model";

/** Nular with neither operand, unary with only `right`, binary with both. */
export interface Overload {
  readonly left?: string;
  readonly right?: string;
  readonly returns: string;
  readonly since?: string;
}

export interface Command {
  readonly name: string;
  readonly nular: readonly Overload[];
  readonly unary: readonly Overload[];
  readonly binary: readonly Overload[];
}

export function defineCommands(source: Readonly<Record<string, readonly Overload[]>>): Map<string, Command> {
  return new Map(
    Object.entries(source).map(([name, overloads]) => [
      name.toLowerCase(),
      {
        name,
        nular: overloads.filter((overload) => !overload.right),
        unary: overloads.filter((overload) => overload.right && !overload.left),
        binary: overloads.filter((overload) => overload.left),
      },
    ]),
  );
}

/** The game's commands and operators, by lower-case name. */
export const commands: ReadonlyMap<string, Command> = defineCommands(table);

export function commandLink({ name }: Command): string {
  return WIKI + (/^\w+$/.test(name) ? name : "Operators");
}
