import { commands, type Command, type Overload } from "../catalog/commands";

const CONSTRUCT = /^(IfType|ForType|WhileType|SwitchType|WithType|Exception)$/;

const isCallable = ({ left = "", right = "", returns }: Overload): boolean =>
  ![left, right, returns].some((type) => CONSTRUCT.test(type));

/** What `sqf.<command>` offers: all but the halves of `if`, `for` and their kin, which mean nothing alone. */
export const callableCommands: readonly Command[] = [...commands.values()]
  .map((command) => ({
    name: command.name,
    nular: command.nular,
    unary: command.unary.filter(isCallable),
    binary: command.binary.filter(isCallable),
  }))
  .filter(({ nular, unary, binary }) => nular.length + unary.length + binary.length > 0);

/** The overloads that take this many operands. Throws if there are none. */
export function formsFor({ name, nular, unary, binary }: Command, count: number): readonly Overload[] {
  const all = [nular, unary, binary];
  if (all[count]?.length) return all[count];
  const forms = ["()", "(operand)", "(left, right)"].filter((_, index) => all[index]!.length > 0).join(" or ");
  throw new TypeError(`sqf.${name} takes ${forms}, and was given ${count} arguments.`);
}

/** A command with the SQF of its operands: none, the right one, or both. */
export const written = (name: string, operands: readonly string[]): string =>
  operands.toSpliced(Math.max(operands.length - 1, 0), 0, name).join(" ");
