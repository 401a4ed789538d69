import { expect, expectArray, HashMap, type Value } from "../../language/values";
import type { Entity } from "../../world/entities";
import { named, namesOf, ofSort, times, type Magazine, type Piece } from "../../world/gear/cargo";
import { CONTAINER_SLOTS, WORN_SLOTS, type ContainerSlot } from "../../world/gear/classes";
import type { Loadout } from "../../world/gear/loadout";
import type { Binary, Commands, Script, Unary } from "../types";
import {
  armamentsOf,
  capitalized,
  cargoOf,
  changing,
  flagIn,
  loadoutOf,
  nameIn,
  objectIn,
  reading,
  rowOf,
  seen,
  stripping,
  withGlobal,
} from "./operands";

const isMagazine = ({ sort }: Piece): boolean => sort === "magazine";
const WEAPON_TYPES = { primary: 1, handgun: 2, secondary: 4, binocular: 4096 };

const addItem = (slots?: ContainerSlot[]): Binary =>
  changing((loadout, name) => {
    const kind = loadout.cargo.classes.kindOr(name, "item", "it is taken for a plain item");
    if (kind) loadout.store([loadout.cargo.make(name, kind)], slots);
  });

const removeItem = (slots?: ContainerSlot[]): Binary =>
  changing((loadout, name) => loadout.takeOne(named(name), slots));

function addMagazines(object: Entity, name: string, count: number, rounds: number, script: Script): void {
  if (name === "") return;
  const made = times(count, () => cargoOf(script).magazine(name, rounds));
  if (object.kind === "unit") loadoutOf(object, script).store(made);
  else
    armamentsOf(script)
      .main(object)
      .magazines.push(...made);
}

const removeMagazines =
  (most: number): Binary =>
  (object: Entity, which: Value, script) => {
    const matches = (piece: Piece): boolean => isMagazine(piece) && named(nameIn(which))(piece);
    if (object.kind === "unit") return void loadoutOf(object, script)[most === 1 ? "takeOne" : "takeAll"](matches);
    const turret = armamentsOf(script).main(object);
    const taken = turret.magazines.filter(matches).slice(0, most);
    turret.magazines = turret.magazines.filter((magazine) => !taken.includes(magazine));
  };

/** A unit's spare ones, those in a container, or those of a vehicle's weapons. */
function magazinesOf(operand: Value, script: Script): Magazine[] {
  const object = objectIn(operand);
  armamentsOf(script).warnIfUnknown(object);
  const all =
    object.kind === "vehicle"
      ? armamentsOf(script).main(object).magazines
      : ofSort(object.kind === "unit" ? seen(object, script).stored() : cargoOf(script).of(object).pieces, "magazine");
  return all.filter(({ rounds }) => rounds > 0 || flagIn(operand, 1, false));
}

function magazinesAmmoFull(operand: Value, script: Script): Value[] {
  if (objectIn(operand).kind !== "unit")
    return magazinesOf(operand, script).map(({ name, rounds }) => [name, rounds, false, -1, ""]);
  const loadout = seen(objectIn(operand), script);
  const spare = CONTAINER_SLOTS.flatMap((slot) =>
    ofSort(loadout.stored([slot]), "magazine")
      .filter(({ rounds }) => rounds > 0 || flagIn(operand, 1, false))
      .map(({ name, rounds }) => [name, rounds, false, -1, capitalized(slot)]),
  );
  const inWeapons = [...loadout.weapons].flatMap(([slot, { name, loaded }]) =>
    loaded.flatMap((magazine, index) => {
      const muzzle = loadout.cargo.classes.muzzlesOf(name)[index] ?? name;
      return magazine ? [[magazine.name, magazine.rounds, true, index ? 0 : WEAPON_TYPES[slot], muzzle]] : [];
    }),
  );
  return [...spare, ...inWeapons];
}

/** For weapons and each container, 0 leaves it out, 1 counts the thing itself and 2 what is in it too. */
function uniqueUnitItems(loadout: Loadout, operand: Value): HashMap {
  const depth = (index: number): number => expect(rowOf(operand)[index] ?? 2, "number");
  const names = [
    ...[...loadout.weapons.values()].flatMap(({ name, attachments, loaded }) =>
      [[name], [...attachments, ...loaded.map((magazine) => magazine?.name)]].slice(0, depth(1)),
    ),
    ...CONTAINER_SLOTS.flatMap((slot, index) =>
      [[loadout.nameIn(slot)], namesOf(loadout.stored([slot]))].slice(0, depth(index + 2)),
    ),
    flagIn(operand, 5, true) ? WORN_SLOTS.map((slot) => loadout.nameIn(slot)) : [],
  ];
  const counts = new HashMap();
  for (const name of names.flat()) if (name) counts.set(name, ((counts.get(name) as number | undefined) ?? 0) + 1);
  return counts;
}

const contentsOf = (slot: ContainerSlot): Unary => reading((loadout) => namesOf(loadout.stored([slot])));

/** What a unit has in its uniform, vest and backpack. */
export const items: Commands = {
  unary: {
    ...Object.fromEntries(CONTAINER_SLOTS.map((slot) => [`${slot}Items`, contentsOf(slot)])),
    items: reading((loadout) => namesOf(loadout.stored().filter((piece) => !isMagazine(piece)))),
    itemsWithMagazines: reading((loadout) => namesOf(loadout.stored())),
    uniqueUnitItems: reading(uniqueUnitItems),
    magazines: (operand: Value, script) => namesOf(magazinesOf(operand, script)),
    magazinesAmmo: (operand: Value, script) => magazinesOf(operand, script).map(({ name, rounds }) => [name, rounds]),
    magazinesAmmoFull,
    removeAllItems: stripping((loadout) => loadout.takeAll(({ sort }) => sort === "item")),
    removeAllItemsWithMagazines: stripping((loadout) => loadout.takeAll(() => true)),
    removeAllMagazines: stripping((loadout) => {
      loadout.takeAll(isMagazine);
      for (const weapon of loadout.weapons.values()) weapon.loaded = [];
    }),
    clearAllItemsFromBackpack: stripping((loadout) => loadout.takeAll(() => true, ["backpack"])),
  },
  binary: {
    ...Object.fromEntries(
      CONTAINER_SLOTS.flatMap((slot) => [
        [`addItemTo${capitalized(slot)}`, addItem([slot])],
        [`removeItemFrom${capitalized(slot)}`, removeItem([slot])],
      ]),
    ),
    addItem: addItem(),
    removeItem: removeItem(),
    removeItems: changing((loadout, name) => loadout.takeAll(named(name))),
    ...withGlobal<Binary>("addMagazine", (object: Entity, which: Value, script) =>
      addMagazines(object, nameIn(which), 1, expect(rowOf(which)[1] ?? Infinity, "number"), script),
    ),
    addMagazines: (object: Entity, row: Value[], script) =>
      addMagazines(object, nameIn(row), expect(expectArray(row, 2)[1], "number"), Infinity, script),
    ...withGlobal("removeMagazine", removeMagazines(1)),
    removeMagazines: removeMagazines(Infinity),
  },
};
