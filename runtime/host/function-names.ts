import { inspect } from "node:util";
import { commands } from "../catalog/commands";

/** Only a name that passes this may be written into SQF. */
export function requireFunctionName(what: string, name: unknown): string {
  if (typeof name !== "string" || !/^[A-Za-z]\w*$/.test(name)) {
    throw new TypeError(
      `${what} takes the name of a global function, such as "tag_fnc_name": a letter, and then letters, digits and _. It was given ${inspect(name)}.`,
    );
  }
  if (commands.has(name.toLowerCase()))
    throw new RangeError(`${what} takes the name of a function, and ${name} is one of the game's commands.`);
  return name;
}
