import { expect, expectArray, type Value } from "../../language/values";
import type { Entity } from "../../world/entities";
import { named, namesOf, ofSort, type Weapon } from "../../world/gear/cargo";
import { ATTACHMENT_SLOTS, isAmong, sameName, WEAPON_SLOTS, type WeaponSlot } from "../../world/gear/classes";
import type { Loadout } from "../../world/gear/loadout";
import { weaponArray } from "../../world/gear/loadout-array";
import type { Binary, Commands, Script, Unary } from "../types";
import {
  armamentsOf,
  capitalized,
  cargoOf,
  changing,
  loadoutOf,
  nameIn,
  objectIn,
  reading,
  rowOf,
  seen,
  stripping,
  withGlobal,
} from "./operands";

const NO_ATTACHMENTS = ["", "", "", ""];

/** Those in its slots, and then those in its containers. */
const weaponsOf = (loadout: Loadout): Weapon[] => [
  ...WEAPON_SLOTS.flatMap((slot) => loadout.weapons.get(slot) ?? []),
  ...ofSort(loadout.stored(), "weapon"),
];

function addTo(loadout: Loadout, slot: WeaponSlot, name: string, rounds = Infinity, muzzle?: number): void {
  const weapon = loadout.weapons.get(slot);
  if (!weapon) return;
  const { classes } = loadout.cargo;
  const kind = classes.kindOr(name, "item", "it is not put on a weapon");
  if (isAmong(ATTACHMENT_SLOTS, kind)) return loadout.attach(weapon, ATTACHMENT_SLOTS.indexOf(kind), name);
  if (kind !== "magazine") return;
  const index = muzzle ?? classes.muzzleFor(weapon.name, slot, name);
  // Where the fit is only a guess, the script knows better.
  if (index >= 0 || classes.magazinesFor(weapon.name, weapon.name).length === 0)
    weapon.loaded[Math.max(index, 0)] = loadout.cargo.magazine(name, rounds);
}

function removeFrom(loadout: Loadout, weapon: Weapon | undefined, name: string): void {
  if (!weapon) return;
  const index = weapon.attachments.findIndex((one) => sameName(one, name));
  if (index >= 0) loadout.attach(weapon, index, "");
  weapon.loaded = weapon.loaded.map((magazine) => (magazine && named(name)(magazine) ? undefined : magazine));
}

/** The commands that each slot has, under the slot's own word. */
function commandsFor(slot: WeaponSlot, word: string, getter = word): Commands {
  const weaponIn = (loadout: Loadout): Weapon | undefined => loadout.weapons.get(slot);
  return {
    unary: {
      [getter]: (unit: Entity, script) => (slot === "primary" ? loadoutOf : seen)(unit, script).nameIn(slot),
      [`${word}Items`]: reading((loadout) => [...(weaponIn(loadout)?.attachments ?? NO_ATTACHMENTS)]),
      [`${word}Magazine`]: reading((loadout) => weaponIn(loadout)?.loaded.flatMap((one) => one?.name ?? []) ?? []),
      [`removeAll${capitalized(word)}Items`]: stripping((loadout) =>
        weaponIn(loadout)?.attachments.forEach((_, index) => loadout.attach(weaponIn(loadout)!, index, "")),
      ),
    },
    binary: {
      [`add${capitalized(word)}Item`]: changing((loadout, name) => addTo(loadout, slot, name)),
      [`remove${capitalized(word)}Item`]: changing((loadout, name) => removeFrom(loadout, weaponIn(loadout), name)),
    },
  };
}

export const weaponSlots: readonly Commands[] = [
  commandsFor("primary", "primaryWeapon"),
  commandsFor("secondary", "secondaryWeapon"),
  commandsFor("handgun", "handgun", "handgunWeapon"),
  commandsFor("binocular", "binocular"),
];

const addWeapon: Binary = (object: Entity, which: Value, script) => {
  const name = nameIn(which);
  if (object.kind !== "unit") return void (name && armamentsOf(script).main(object).weapons.push(name));
  if (/^(Throw|Put)$/i.test(name)) return;
  const kind = cargoOf(script).classes.kindOr(name, "primary", "it is taken for a rifle");
  loadoutOf(object, script).equip(name, kind, rowOf(which)[1] !== false);
};

const removeWeapon: Binary = (object: Entity, which: Value, script) => {
  if (object.kind === "unit") return void loadoutOf(object, script).unequip(nameIn(which), rowOf(which)[1] !== false);
  const turret = armamentsOf(script).main(object);
  turret.weapons = turret.weapons.filter((name) => !sameName(name, nameIn(which)));
};

function weaponNames(object: Entity, script: Script): string[] {
  if (object.kind === "unit") return namesOf(weaponsOf(seen(object, script)));
  armamentsOf(script).warnIfUnknown(object);
  return [...armamentsOf(script).main(object).weapons];
}

const weaponsItems: Unary = (operand: Value, script) => {
  const object = objectIn(operand);
  const held = object.kind === "unit" ? weaponsOf(seen(object, script)) : cargoOf(script).list(object, "weapon");
  return held.map((weapon) => weaponArray(weapon));
};

function compatibleMagazines(which: Value, script: Script): string[] {
  const { classes } = cargoOf(script);
  const [weapon, muzzle] = [nameIn(which), expect(rowOf(which)[1] ?? "", "string")];
  const muzzles = muzzle ? [sameName(muzzle, "this") ? weapon : muzzle] : classes.muzzlesOf(weapon);
  const found = [...new Set(muzzles.flatMap((one) => classes.magazinesFor(weapon, one)))];
  if (found.length > 0 || weapon === "" || script.game.configs.complete) return found;
  return script.game.gaps.lack(
    "fact",
    `the magazines of ${weapon}`,
    `No loaded config lists the magazines of ${weapon}`,
    [],
  );
}

export const weapons: Commands = {
  unary: {
    weapons: weaponNames,
    weaponsItems,
    compatibleMagazines,
    isThrowable: (magazine: string, script) => cargoOf(script).classes.isThrowable(magazine),
    removeAllWeapons: stripping((loadout) => {
      loadout.takeAll(({ sort }) => sort === "magazine" || sort === "weapon");
      for (const slot of WEAPON_SLOTS.toReversed()) loadout.arm(slot, undefined, false);
    }),
  },
  binary: {
    ...withGlobal("addWeapon", addWeapon),
    ...withGlobal("removeWeapon", removeWeapon),
    hasWeapon: (object: Entity, name: string, script) =>
      object.kind === "unit"
        ? [...seen(object, script).weapons.values()].some(named(name))
        : weaponNames(object, script).some((one) => sameName(one, name)),
    weaponAccessories: (unit: Entity, name: string, script) => [
      ...(seen(unit, script).find(name)?.weapon.attachments ?? []),
    ],
    addWeaponItem: changing((loadout, weapon, row) => {
      const item = expectArray(row, 2)[1];
      const [, rounds, muzzle] = rowOf(item);
      const slot = loadout.find(weapon)?.slot;
      const index = loadout.find(expect(muzzle ?? "", "string"))?.muzzle;
      if (slot) addTo(loadout, slot, nameIn(item), expect(rounds ?? Infinity, "number"), index);
    }),
    removeWeaponItem: changing((loadout, muzzle, row) =>
      removeFrom(loadout, loadout.find(muzzle)?.weapon, expect(expectArray(row, 2)[1], "string")),
    ),
  },
};
