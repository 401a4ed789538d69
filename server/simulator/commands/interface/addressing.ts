import { expect, expectArray, type Value } from "../../language/values";
import { Displays } from "../../world/displays";
import { Entity, NULLS } from "../../world/entities";
import type { Game } from "../../world/game";
import type { Binary, Commands, Unary } from "../types";
import { controlsIn } from "./control-state";
import { hasForm } from "./kept";

export const controlIn = (owner: Entity, idc: number, game: Game): Entity =>
  controlsIn(owner, game).find(({ number }) => number === idc) ?? NULLS.control;

/** A control, or the one of this idc in the topmost dialog. */
export function addressed(controlOrIdc: Value, game: Game): Entity {
  if (controlOrIdc instanceof Entity && controlOrIdc.kind === "control") return controlOrIdc;
  const dialog = game.world.part(Displays).inRole("dialog").at(-1);
  return controlIn(dialog ?? NULLS.display, expect(controlOrIdc, "number"), game);
}

export interface Operations {
  /** `command control` and `command idc`. */
  readonly bare?: Readonly<Record<string, (control: Entity, game: Game) => Value | void>>;
  /** `control command value` and `command [idc, value]`. */
  readonly withValue?: Readonly<Record<string, (control: Entity, value: Value, game: Game) => Value | void>>;
  /** `control command [a, b]` and `command [idc, a, b]`. */
  readonly withList?: Readonly<Record<string, (control: Entity, values: Value[], game: Game) => Value | void>>;
}

/** Gives each operation the forms that the command table has for it. */
export function controlCommands({ bare = {}, withValue = {}, withList = {} }: Operations): Commands {
  const unary: Record<string, Unary> = {};
  const binary: Record<string, Binary> = {};
  for (const [name, run] of Object.entries(bare))
    unary[name] = (control: Value, { game }) => run(addressed(control, game), game);
  for (const [name, run] of Object.entries(withValue)) {
    if (hasForm(name, "unary"))
      unary[name] = (row: Value, { game }) => run(addressed(expectArray(row, 2)[0], game), expectArray(row)[1], game);
    if (hasForm(name, "binary"))
      binary[name] = (control: Value, value: Value, { game }) => run(addressed(control, game), value, game);
  }
  for (const [name, run] of Object.entries(withList)) {
    if (hasForm(name, "unary"))
      unary[name] = (row: Value, { game }) =>
        run(addressed(expectArray(row, 2)[0], game), expectArray(row).slice(1), game);
    if (hasForm(name, "binary"))
      binary[name] = (control: Value, row: Value, { game }) => run(addressed(control, game), expectArray(row), game);
  }
  return { unary, binary };
}

export const numbers = (value: Value, least: number): number[] =>
  Array.from(expectArray(value, least), (part) => expect(part, "number"));
