import { builtIn } from "../simulator/language/code";
import { FatalError, toBytes, type Value } from "../simulator/language/values";
import { argumentsIn } from "../simulator/world/calls";
import type { Game } from "../simulator/world/game";
import type { SimulationOptions, Supplied } from "./types";
import { fromGame, toGame } from "./values";

/** What it throws ends the script that called it, so that the game and the host stay in step. */
function inGame(name: string, supplied: Supplied): (...args: Value[]) => Value {
  if (typeof supplied !== "function") throw new TypeError(`${name} must be supplied as a function.`);
  return (...args) => {
    try {
      return toGame(supplied(...args.map(fromGame)));
    } catch (error) {
      throw new FatalError(toBytes(`The test's ${name} failed: ${error instanceof Error ? error.message : error}`));
    }
  };
}

/** Puts a test's own commands and functions in a game that has not started. */
export function supply(game: Game, { commands = {}, functions = {} }: SimulationOptions): void {
  for (const [name, supplied] of Object.entries(commands)) {
    if (!game.isCommand(name.toLowerCase()))
      throw new RangeError(`The game has no command ${name}. An SQF function goes under "functions".`);
    game.dispatcher.supply(name.toLowerCase(), inGame(name, supplied));
  }
  for (const [name, supplied] of Object.entries(functions)) {
    if (game.isCommand(name.toLowerCase())) throw new RangeError(`${name} is a command, so it goes under "commands".`);
    if (!/^[a-z]\w*$/i.test(name)) throw new RangeError(`${JSON.stringify(name)} cannot be the name of a function.`);
    const run = inGame(name, supplied);
    const code = builtIn((args) => {
      game.calls?.record(name, argumentsIn(args));
      return run(...argumentsIn(args));
    });
    game.calls?.supplied.add(code);
    game.builtIns.set(name.toLowerCase(), code);
  }
}
