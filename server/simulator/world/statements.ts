import type { Code } from "../language/code";
import { Run } from "../language/flow";
import type { Value } from "../language/values";
import type { Entity } from "./entities";
import type { Surroundings } from "./surroundings";

/** Runs code of the kind that is typed in the editor, whose magic variables are globals while it runs. */
export function runStatement(game: Surroundings, code: Code, magic: Readonly<Record<string, Value>>): Value {
  const { variables } = game.namespaces.mission;
  const before = Object.keys(magic).map((name) => [name, variables.get(name)] as const);
  for (const [name, value] of Object.entries(magic)) variables.set(name, value);
  const result = game.run(new Run(code));
  for (const [name, value] of before) variables.set(name, value);
  return result;
}

export const runInit = (game: Surroundings, code: Code, owner: Entity): void =>
  void runStatement(game, code, { this: owner });
