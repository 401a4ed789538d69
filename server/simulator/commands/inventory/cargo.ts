import { expect, expectArray, lower, type Value } from "../../language/values";
import { NULLS, type Entity } from "../../world/entities";
import { named, namesOf, times, type Item, type Piece, type Sort } from "../../world/gear/cargo";
import type { GearKind } from "../../world/gear/classes";
import { weaponArray, weaponFrom } from "../../world/gear/loadout-array";
import type { Binary, Commands, Script, Unary } from "../types";
import { capitalized, cargoOf, nameIn, objectIn, withGlobal } from "./operands";

/** A negative count takes away. */
function change(box: Entity, name: string, count: Value, make: () => Piece, script: Script): void {
  const hold = cargoOf(script).of(box);
  const amount = expect(count, "number");
  if (amount < 0) hold.take(named(name), -amount);
  else if (name) hold.add(times(amount, make));
}

function counted(pieces: readonly Piece[]): Value[] {
  const counts = new Map<string, [name: string, count: number]>();
  for (const { name } of pieces) (counts.get(lower(name)) ?? counts.set(lower(name), [name, 0]).get(lower(name))!)[1]++;
  return [0, 1].map((column) => [...counts.values()].map((row) => row[column]));
}

/** The commands that each sort has. Those for items and weapons take any sort, and go by the class. */
function commandsFor(sort: Sort, usual: GearKind): Commands {
  const word = capitalized(sort);
  const clear: Unary = (box: Entity, script) => {
    const hold = cargoOf(script).of(box);
    hold.take((piece) => piece.sort === sort);
    hold.unknown.delete(sort);
  };
  const add: Binary = (box: Entity, row: Value[], script) => {
    const cargo = cargoOf(script);
    const name = nameIn(expectArray(row, 2));
    const kind = sort === "item" || sort === "weapon" ? (cargo.classes.kindOf(name) ?? usual) : usual;
    change(box, name, row[1], () => cargo.make(name, kind), script);
  };
  return {
    unary: {
      [`${sort}Cargo`]: (box: Entity, script) => namesOf(cargoOf(script).list(box, sort)),
      [`get${word}Cargo`]: (box: Entity, script) => counted(cargoOf(script).list(box, sort)),
      ...withGlobal(`clear${word}Cargo`, clear),
    },
    binary: withGlobal(`add${word}Cargo`, add),
  };
}

const containersIn = (box: Entity, sorts: ("item" | "backpack")[], script: Script): Item[] =>
  sorts.flatMap((sort): Item[] => cargoOf(script).list(box, sort)).filter(({ container }) => container);

/** What vehicles, boxes and containers hold. */
export const cargo: readonly Commands[] = [
  commandsFor("item", "item"),
  commandsFor("weapon", "primary"),
  commandsFor("magazine", "magazine"),
  commandsFor("backpack", "backpack"),
  {
    unary: {
      magazinesAmmoCargo: (box: Entity, script) =>
        cargoOf(script)
          .list(box, "magazine")
          .map(({ name, rounds }) => [name, rounds]),
      weaponsItemsCargo: (box: Value, script) =>
        cargoOf(script)
          .list(objectIn(box), "weapon")
          .map((weapon) => weaponArray(weapon)),
      everyContainer: (box: Entity, script) =>
        containersIn(box, ["item", "backpack"], script).map(({ name, container }) => [name, container]),
      everyBackpack: (box: Entity, script) => containersIn(box, ["backpack"], script).map(({ container }) => container),
      firstBackpack: (box: Entity, script) => containersIn(box, ["backpack"], script)[0]?.container ?? NULLS.object,
    },
    binary: {
      addMagazineAmmoCargo(box: Entity, row: Value[], script) {
        const [name, rounds] = [nameIn(row), expect(expectArray(row, 3)[2], "number")];
        const count = expect(row[1], "number");
        const matches = (piece: Piece): boolean =>
          piece.sort === "magazine" && named(name)(piece) && (rounds < 0 || piece.rounds === rounds);
        if (count < 0) cargoOf(script).of(box).take(matches, -count);
        else change(box, name, count, () => cargoOf(script).magazine(name, rounds), script);
      },
      ...withGlobal<Binary>("addWeaponWithAttachmentsCargo", (box: Entity, row: Value[], script) => {
        const [weapon, count] = expectArray(row, 2);
        change(box, nameIn(weapon), count, () => weaponFrom(cargoOf(script), weapon)!, script);
      }),
    },
  },
];
