import { expect, expectArray, isNil, type Value } from "../../language/values";
import { times, type Cargo, type Magazine, type Piece, type Weapon } from "./cargo";
import { ASSIGNED_SLOTS, CONTAINER_SLOTS, type ContainerSlot, type WeaponSlot } from "./classes";
import type { Loadout } from "./loadout";

// The Unit Loadout Array, and the arrays for single weapons that are part of it.

const GUNS = ["primary", "secondary", "handgun"] as const;
const LENGTH = 10;

const text = (value: Value): string => expect(value ?? "", "string");

export function weaponArray(
  { name, attachments, loaded }: Weapon,
  roundsOf = (one: Magazine): number => one.rounds,
): Value[] {
  const [muzzle, pointer, optic, bipod] = attachments;
  const [first, second] = [loaded[0], loaded[1]].map((magazine) =>
    magazine ? [magazine.name, roundsOf(magazine)] : [],
  );
  return [name, muzzle, pointer, optic, first, second, bipod];
}

/** A script that gives the rounds knows better than a guess from the name. */
function magazineFrom(cargo: Cargo, name: Value, rounds: Value, full: boolean): Magazine {
  const known = cargo.classes.config("CfgMagazines", text(name)).isClass;
  if (full || known) return cargo.magazine(text(name), full ? Infinity : expect(rounds, "number"));
  return { sort: "magazine", name: text(name), rounds: expect(rounds, "number") };
}

export function weaponFrom(cargo: Cargo, value: Value, full = false): Weapon | undefined {
  const [name, muzzle, pointer, optic, first, second, bipod] = expectArray(value);
  const loaded = [first, second].map((magazine) => {
    const [type, rounds] = expectArray(magazine ?? []);
    return text(type) ? magazineFrom(cargo, type, rounds, full) : undefined;
  });
  const attachments = [muzzle, pointer, optic, bipod].map(text);
  return text(name) ? { sort: "weapon", name: text(name), attachments, loaded } : undefined;
}

/** Equal pieces share a row with their count. A container has a row of its own, which says if it is a backpack. */
function rowsOf(pieces: readonly Piece[], roundsOf: (magazine: Magazine) => number): Value[] {
  const rows = new Map<unknown, Value[]>();
  for (const piece of pieces) {
    if ("container" in piece) {
      rows.set(piece, [piece.name, piece.sort === "backpack"]);
      continue;
    }
    const row = piece.sort === "weapon" ? [weaponArray(piece, roundsOf), 0] : [piece.name, 0];
    if (piece.sort === "magazine") row.push(roundsOf(piece));
    const key = JSON.stringify(row);
    const kept = rows.get(key) ?? rows.set(key, row).get(key)!;
    (kept[1] as number)++;
  }
  return [...rows.values()];
}

function piecesFrom(cargo: Cargo, row: Value, full: boolean): Piece[] {
  const [what, count, rounds] = expectArray(row, 2);
  if (typeof count === "boolean") return [cargo.container(text(what), count ? "backpack" : "vest")];
  return times(expect(count, "number"), () => {
    if (Array.isArray(what)) return weaponFrom(cargo, what, full) ?? [];
    if (!isNil(rounds)) return magazineFrom(cargo, what, rounds, full);
    return cargo.make(text(what), cargo.classes.kindOf(text(what)) ?? "item");
  }).flat();
}

export function toArray(loadout: Loadout, full = false): Value[] {
  const roundsOf = ({ name, rounds }: Magazine): number => (full ? loadout.cargo.classes.roundsIn(name) : rounds);
  const weapon = (slot: WeaponSlot): Value[] => {
    const held = loadout.weapons.get(slot);
    return held ? weaponArray(held, roundsOf) : [];
  };
  const container = (slot: ContainerSlot): Value[] =>
    loadout.containers.has(slot) ? [loadout.nameIn(slot), rowsOf(loadout.stored([slot]), roundsOf)] : [];
  return [
    ...GUNS.map(weapon),
    ...CONTAINER_SLOTS.map(container),
    loadout.nameIn("headgear"),
    loadout.nameIn("goggles"),
    weapon("binocular"),
    ASSIGNED_SLOTS.map((slot) => loadout.nameIn(slot)),
  ];
}

/** A nil leaves that part as it is. A malformed array changes nothing, since all is read before any is applied. */
export function applyArray(loadout: Loadout, array: Value, full = false): void {
  const { cargo } = loadout;
  const weapon = (slot: WeaponSlot) => (part: Value) => {
    const made = weaponFrom(cargo, part, full);
    return () => loadout.arm(slot, made);
  };
  const container = (slot: ContainerSlot) => (part: Value) => {
    const [name, rows] = [text(expectArray(part)[0]), expectArray(expectArray(part)[1] ?? [])];
    const pieces = rows.flatMap((row) => piecesFrom(cargo, row, full));
    return () => {
      loadout.putOn(slot, name);
      // The array lists all, so what the class comes with is left out.
      loadout.takeAll(() => true, [slot]);
      loadout.store(pieces, [slot]);
    };
  };
  const worn = (slot: "headgear" | "goggles") => (part: Value) => {
    const name = text(part);
    return () => loadout.wear(slot, name);
  };
  const assigned = (part: Value) => {
    const names = ASSIGNED_SLOTS.map((_, index) => text(expectArray(part)[index]));
    return () => ASSIGNED_SLOTS.forEach((slot, index) => loadout.wear(slot, names[index]!));
  };
  const readers = [
    ...GUNS.map(weapon),
    ...CONTAINER_SLOTS.map(container),
    worn("headgear"),
    worn("goggles"),
    weapon("binocular"),
    assigned,
  ];
  const parts = expectArray(array, LENGTH);
  const changes = readers.flatMap((read, index) => (isNil(parts[index]) ? [] : read(parts[index])));
  loadout.guessed = false;
  for (const change of changes) change();
  loadout.select(loadout.nameIn("primary") || loadout.selected[0]);
}
