import { expect, type Value } from "../../language/values";
import type { Entity } from "../../world/entities";
import { Cargo } from "../../world/gear/cargo";
import type { Loadout } from "../../world/gear/loadout";
import { Loadouts } from "../../world/gear/loadouts";
import { Armaments } from "../../world/gear/turrets";
import { entity } from "../entities";
import type { Binary, Script, Unary } from "../types";

export const cargoOf = ({ game }: Script): Cargo => game.world.part(Cargo);
export const armamentsOf = ({ game }: Script): Armaments => game.world.part(Armaments);
export const loadoutOf = (unit: Entity, { game }: Script): Loadout => game.world.part(Loadouts).of(unit);

/** Many commands take a value alone, or with options after it. */
export const rowOf = (value: Value): Value[] => (Array.isArray(value) ? value : [value]);
export const nameIn = (value: Value): string => expect(rowOf(value)[0], "string");
export const objectIn = (value: Value): Entity => entity(rowOf(value)[0]);
export const flagIn = (value: Value, index: number, fallback: boolean): boolean =>
  expect(rowOf(value)[index] ?? fallback, "boolean");

export function reported(loadout: Loadout, className: string, { game }: Script): Loadout {
  if (loadout.guessed)
    game.gaps.assume(
      `the gear of ${className}`,
      `no loaded config has the gear of ${className}, so it starts with an MX and basic kit`,
    );
  return loadout;
}

/** The loadout for a script to read. */
export const seen = (unit: Entity, script: Script): Loadout =>
  reported(loadoutOf(unit, script), unit.className, script);

export const reading =
  (read: (loadout: Loadout, operand: Value) => Value): Unary =>
  (operand: Value, script) =>
    read(seen(objectIn(operand), script), operand);

/** A script that strips a unit goes on to say what it carries, so the gear is no longer a guess. */
export const stripping =
  (strip: (loadout: Loadout, operand: Value) => void): Unary =>
  (operand: Value, script) => {
    const loadout = loadoutOf(objectIn(operand), script);
    loadout.guessed = false;
    strip(loadout, operand);
  };

export const changing =
  (change: (loadout: Loadout, name: string, operand: Value) => unknown): Binary =>
  (unit: Entity, operand: Value, script) =>
    void (nameIn(operand) && change(loadoutOf(unit, script), nameIn(operand), operand));

/** With one machine, a command and its global twin do the same. */
export const withGlobal = <T>(name: string, run: T): Record<string, T> => ({ [name]: run, [`${name}Global`]: run });

export const capitalized = (word: string): string => word[0]!.toUpperCase() + word.slice(1);
