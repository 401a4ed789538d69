import { commands, type Command, type Overload } from "../catalog/commands";

const CONSTRUCT = /^(IfType|ForType|WhileType|SwitchType|WithType|Exception)$/;

const isCallable = ({ left = "", right = "", returns }: Overload): boolean =>
  ![left, right, returns].some((type) => CONSTRUCT.test(type));

/** What `sqf.<command>` offers: all but the halves of `if`, `for` and their kin, which mean nothing alone. */
export const callableCommands: readonly Command[] = [...commands.values()]
  .map((command) => ({
    ...command,
    unary: command.unary.filter(isCallable),
    binary: command.binary.filter(isCallable),
  }))
  .filter(({ nular, unary, binary }) => nular.length + unary.length + binary.length > 0);
