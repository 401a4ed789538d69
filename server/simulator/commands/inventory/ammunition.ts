import { expect, expectArray, type Value } from "../../language/values";
import type { Entity } from "../../world/entities";
import { named, namesOf, ofSort, times, type Magazine } from "../../world/gear/cargo";
import { sameName } from "../../world/gear/classes";
import type { Selection } from "../../world/gear/loadout";
import type { Armament } from "../../world/gear/turrets";
import type { Binary, Commands, Script, Unary } from "../types";
import { armamentsOf, cargoOf, loadoutOf, nameIn, objectIn, rowOf, seen } from "./operands";

const turretAt = (vehicle: Entity, path: Value, script: Script): Armament =>
  armamentsOf(script).at(
    vehicle,
    Array.from(expectArray(path), (step) => expect(step, "number")),
  );

/** For a script to read. Without a path, the main one. */
function seenTurret(vehicle: Entity, path: Value, script: Script): Armament {
  armamentsOf(script).warnIfUnknown(vehicle);
  return path ? turretAt(vehicle, path, script) : armamentsOf(script).main(vehicle);
}

const selectedIn = ({ weapons, selected }: Armament): string =>
  weapons.find((name) => sameName(name, selected ?? "")) ?? weapons[0] ?? "";

function loadedInTurret(turret: Armament, weapon: string, script: Script): Magazine | undefined {
  if (!turret.weapons.some((name) => sameName(name, weapon))) return undefined;
  const fits = ({ name }: Magazine): boolean => cargoOf(script).classes.muzzleFor(weapon, "primary", name) >= 0;
  return turret.magazines.find((magazine) => magazine.rounds > 0 && fits(magazine)) ?? turret.magazines.find(fits);
}

function selectionOf(object: Entity, script: Script): Selection {
  if (object.kind === "unit") return loadoutOf(object, script).selected;
  const weapon = selectedIn(seenTurret(object, undefined, script));
  return [weapon, weapon, weapon];
}

const loadedIn = (object: Entity, muzzle: string, script: Script): Magazine | undefined =>
  object.kind === "unit"
    ? seen(object, script).loadedIn(muzzle)
    : loadedInTurret(seenTurret(object, undefined, script), muzzle, script);

function allMagazines(object: Entity, script: Script): Magazine[] {
  const loadout = loadoutOf(object, script);
  return [
    ...ofSort(loadout.stored(), "magazine"),
    ...[...loadout.weapons.values()].flatMap(({ loaded }) => loaded.filter((magazine) => magazine !== undefined)),
    ...armamentsOf(script)
      .all(object)
      .flatMap(({ magazines }) => magazines),
  ];
}

/** Nothing is ever in the middle of reloading. */
const state = (selection: Selection, magazine?: Magazine): Value[] => [
  ...selection,
  magazine?.name ?? "",
  magazine?.rounds ?? 0,
  0,
  0,
];

const weaponState: Unary = (operand: Value, script) => {
  const object = objectIn(operand);
  if (!Array.isArray(operand))
    return state(selectionOf(object, script), loadedIn(object, selectionOf(object, script)[1], script));
  const turret = seenTurret(object, expectArray(operand, 2)[1], script);
  const weapon = expect(operand[2] ?? "", "string") || selectedIn(turret);
  return state([weapon, weapon, weapon], loadedInTurret(turret, weapon, script));
};

const selectWeapon: Binary = (object: Entity, which: Value, script) => {
  const [weapon, muzzle, mode] = rowOf(which).map((part) => expect(part, "string"));
  const loadout = loadoutOf(object, script);
  const name = [muzzle, weapon].find((one) => one && loadout.find(one));
  if (name) loadout.select(name, mode || undefined);
  else if (object.kind === "vehicle") armamentsOf(script).main(object).selected = weapon;
  return Array.isArray(which) ? Boolean(name) : undefined;
};

function setVehicleAmmo(object: Entity, share: number, script: Script): void {
  for (const magazine of allMagazines(object, script))
    magazine.rounds = Math.round(cargoOf(script).classes.roundsIn(magazine.name) * Math.min(1, Math.max(0, share)));
}

/** For the commands that take a name and then a turret's path. */
const onTurret =
  (change: (turret: Armament, name: string, row: Value[], script: Script) => Value | void): Binary =>
  (vehicle: Entity, row: Value[], script) =>
    change(turretAt(vehicle, expectArray(row, 2)[1], script), nameIn(row), row, script);

function removeFirst<T>(list: T[], matches: (item: T) => boolean): void {
  const index = list.findIndex(matches);
  if (index >= 0) list.splice(index, 1);
}

/** What is selected and loaded, in a unit's hands and in a vehicle's turrets. */
export const ammunition: Commands = {
  unary: {
    currentWeapon: (object: Entity, script) => selectionOf(object, script)[0],
    currentMuzzle: (object: Entity, script) => selectionOf(object, script)[1],
    currentWeaponMode: (object: Entity, script) => selectionOf(object, script)[2],
    currentMagazine: (object: Entity, script) => loadedIn(object, selectionOf(object, script)[1], script)?.name ?? "",
    weaponState,
    someAmmo: (object: Entity, script) => allMagazines(object, script).some(({ rounds }) => rounds > 0),
    magazinesAllTurrets(operand: Value, script) {
      const vehicle = objectIn(operand);
      armamentsOf(script).warnIfUnknown(vehicle);
      return armamentsOf(script)
        .all(vehicle)
        .flatMap(({ path, magazines }) => magazines.map(({ name, rounds }) => [name, [...path], rounds]))
        .map((row, index) => [...row, index + 1, 0]);
    },
  },
  binary: {
    selectWeapon,
    weaponState: (unit: Entity, name: string, script) =>
      state(seen(unit, script).selectionOf(name), loadedIn(unit, name, script)),
    ammo: (object: Entity, muzzle: string, script) => loadedIn(object, muzzle, script)?.rounds ?? 0,
    setAmmo(object: Entity, row: Value[], script) {
      const magazine = loadedIn(object, nameIn(row), script);
      if (magazine) magazine.rounds = cargoOf(script).magazine(magazine.name, expect(row[1], "number")).rounds;
    },
    setVehicleAmmo,
    setVehicleAmmoDef(object: Entity, share: number, script) {
      const armaments = armamentsOf(script);
      for (const { path, magazines } of armaments.initial(object)) armaments.at(object, path).magazines = magazines;
      setVehicleAmmo(object, share, script);
    },
    weaponsTurret: (vehicle: Entity, path: Value[], script) => [...seenTurret(vehicle, path, script).weapons],
    currentWeaponTurret: (vehicle: Entity, path: Value[], script) => selectedIn(seenTurret(vehicle, path, script)),
    currentMagazineTurret(vehicle: Entity, path: Value[], script) {
      const turret = seenTurret(vehicle, path, script);
      return loadedInTurret(turret, selectedIn(turret), script)?.name ?? "";
    },
    magazinesTurret(vehicle: Entity, operand: Value[], script) {
      const [path, withEmpty] = Array.isArray(operand[0]) ? operand : [operand];
      return namesOf(
        seenTurret(vehicle, path, script).magazines.filter(({ rounds }) => rounds > 0 || withEmpty !== false),
      );
    },
    selectWeaponTurret: onTurret((turret, name) => void (turret.selected = name)),
    addWeaponTurret: onTurret(({ weapons }, name) => void weapons.push(name)),
    removeWeaponTurret: onTurret(({ weapons }, name) => removeFirst(weapons, (one) => sameName(one, name))),
    addMagazineTurret: onTurret(
      ({ magazines }, name, row, script) =>
        void magazines.push(cargoOf(script).magazine(name, expect(row[2] ?? Infinity, "number"))),
    ),
    addMagazinesTurret: onTurret(
      ({ magazines }, name, row, script) =>
        void magazines.push(...times(expect(row[2], "number"), () => cargoOf(script).magazine(name))),
    ),
    removeMagazineTurret: onTurret(({ magazines }, name) => removeFirst(magazines, named(name))),
    removeMagazinesTurret: onTurret(
      (turret, name) => void (turret.magazines = turret.magazines.filter((one) => !named(name)(one))),
    ),
    removeAllMagazinesTurret: (vehicle: Entity, path: Value, script) =>
      void (turretAt(vehicle, path, script).magazines = []),
    magazineTurretAmmo: onTurret(({ magazines }, name) => magazines.find(named(name))?.rounds ?? 0),
    setMagazineTurretAmmo(vehicle: Entity, row: Value[], script) {
      const magazine = turretAt(vehicle, expectArray(row, 3)[2], script).magazines.find(named(nameIn(row)));
      if (magazine) magazine.rounds = cargoOf(script).magazine(magazine.name, expect(row[1], "number")).rounds;
    },
  },
};
