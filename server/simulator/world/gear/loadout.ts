import type { Entity } from "../entities";
import type { World } from "../world";
import { Cargo, ofSort, type Hold, type Item, type Magazine, type Piece, type Weapon } from "./cargo";
import {
  ATTACHMENT_SLOTS,
  CONTAINER_SLOTS,
  isAmong,
  sameName,
  SLOT_NUMBERS,
  WEAPON_SLOTS,
  WORN_SLOTS,
  type ContainerSlot,
  type GearKind,
  type WeaponSlot,
  type WornSlot,
} from "./classes";

export type Selection = readonly [weapon: string, muzzle: string, mode: string];

const EMPTY_HANDS: Selection = ["", "", ""];

/** All that one unit carries. */
export class Loadout {
  readonly weapons = new Map<WeaponSlot, Weapon>();
  readonly containers = new Map<ContainerSlot, Item>();
  readonly worn = new Map<WornSlot, string>();
  readonly cargo: Cargo;
  selected = EMPTY_HANDS;
  /** No loaded config has the gear of the unit's class, and no script has stripped the unit yet. */
  guessed = false;
  /** Absent while the unit gets its first gear, which raises no events. */
  unit?: Entity;

  constructor(readonly world: World) {
    this.cargo = world.part(Cargo);
  }

  private slotChanged(slot: GearKind, old = "", name = "", weapon = ""): void {
    const { unit } = this;
    const number = SLOT_NUMBERS[slot];
    if (!unit || !number) return;
    if (old) this.world.events.raise(unit, "SlotItemChanged", [unit, old, number, false, weapon]);
    if (name) this.world.events.raise(unit, "SlotItemChanged", [unit, name, number, true, weapon]);
  }

  nameIn(slot: GearKind | undefined): string {
    if (isAmong(WEAPON_SLOTS, slot)) return this.weapons.get(slot)?.name ?? "";
    if (isAmong(CONTAINER_SLOTS, slot)) return this.containers.get(slot)?.name ?? "";
    return isAmong(WORN_SLOTS, slot) ? (this.worn.get(slot) ?? "") : "";
  }

  /** An empty name clears the slot. */
  wear(slot: WornSlot, name: string): void {
    const old = this.worn.get(slot);
    this.worn.set(slot, name);
    this.slotChanged(slot, old, name);
  }

  /** What was in the old container goes with it. */
  putOn(slot: ContainerSlot, name: string): void {
    const old = this.containers.get(slot);
    if (old) old.container!.deleted = true;
    if (name) this.containers.set(slot, this.cargo.container(name, slot));
    else this.containers.delete(slot);
    this.slotChanged(slot, old?.name, name);
  }

  arm(slot: WeaponSlot, weapon: Weapon | undefined, selects = true): void {
    const old = this.weapons.get(slot);
    if (weapon) this.weapons.set(slot, weapon);
    else this.weapons.delete(slot);
    this.slotChanged(slot, old?.name, weapon?.name);
    if (this.find(this.selected[0])) return;
    const next = selects && (this.nameIn("primary") || this.nameIn("handgun") || this.nameIn("secondary"));
    this.select(next || "");
  }

  /** Loads it from the containers. */
  addWeapon(slot: WeaponSlot, name: string, selects = true): void {
    const weapon = this.cargo.weapon(name);
    for (const hold of this.holds()) {
      for (const magazine of ofSort(hold.pieces, "magazine")) {
        const muzzle = this.cargo.classes.muzzleFor(name, slot, magazine.name);
        if (muzzle < 0 || weapon.loaded[muzzle] || magazine.rounds === 0) continue;
        weapon.loaded[muzzle] = magazine;
        hold.take((piece) => piece === magazine);
      }
    }
    this.arm(slot, weapon, selects);
  }

  /** Puts anything that has a slot in it, and says whether it had one. */
  equip(name: string, kind: GearKind | undefined, selects = true): boolean {
    if (isAmong(WEAPON_SLOTS, kind)) this.addWeapon(kind, name, selects);
    else if (isAmong(CONTAINER_SLOTS, kind)) this.putOn(kind, name);
    else if (isAmong(WORN_SLOTS, kind)) this.wear(kind, name);
    else return false;
    return true;
  }

  /** Takes a weapon or worn item out of its slot, and gives it. */
  unequip(name: string, selects = true): Piece | undefined {
    const slot = [...WEAPON_SLOTS, ...WORN_SLOTS].find((one) => name && sameName(this.nameIn(one), name));
    if (!slot) return undefined;
    const piece: Piece = this.weapons.get(slot as WeaponSlot) ?? { sort: "item", name: this.nameIn(slot) };
    if (isAmong(WEAPON_SLOTS, slot)) this.arm(slot, undefined, selects);
    else this.wear(slot, "");
    return piece;
  }

  attach(weapon: Weapon, index: number, name: string): void {
    const old = weapon.attachments[index];
    weapon.attachments[index] = name;
    this.slotChanged(ATTACHMENT_SLOTS[index]!, old, name, weapon.name);
  }

  /** By the name of a weapon or of one of its muzzles. */
  find(name: string): { slot: WeaponSlot; weapon: Weapon; muzzle: number } | undefined {
    for (const [slot, weapon] of this.weapons) {
      const muzzles = this.cargo.classes.muzzlesOf(weapon.name);
      const muzzle = sameName(weapon.name, name) ? 0 : muzzles.findIndex((one) => sameName(one, name));
      if (muzzle >= 0) return { slot, weapon, muzzle };
    }
    return undefined;
  }

  loadedIn(name: string): Magazine | undefined {
    const found = this.find(name);
    return found?.weapon.loaded[found.muzzle];
  }

  /** As it would be with this weapon or muzzle in hand. */
  selectionOf(name: string, mode?: string): Selection {
    const found = this.find(name);
    if (!found) return EMPTY_HANDS;
    const { classes } = this.cargo;
    const weapon = found.weapon.name;
    const muzzle = classes.muzzlesOf(weapon)[found.muzzle]!;
    const config = classes.config("CfgWeapons", weapon);
    const first = String((muzzle === weapon ? config : config.child(muzzle)).list("modes")[0] ?? "Single");
    return [weapon, muzzle, mode ?? (sameName(first, "this") ? muzzle : first)];
  }

  select(name: string, mode?: string): void {
    const { unit, selected: old } = this;
    const now = (this.selected = this.selectionOf(name, mode));
    if (unit && now.some((part, index) => part !== old[index]))
      this.world.events.raise(unit, "WeaponChanged", [unit, old[0], now[0], old[2], now[2], old[1], now[1], undefined]);
  }

  holds(slots: readonly ContainerSlot[] = CONTAINER_SLOTS): Hold[] {
    return slots.flatMap((slot) => this.containers.get(slot) ?? []).map(({ container }) => this.cargo.of(container!));
  }

  stored(slots?: readonly ContainerSlot[]): Piece[] {
    return this.holds(slots).flatMap(({ pieces }) => pieces);
  }

  /** Into the first of the containers that the unit has. Without one, the pieces are lost. */
  store(pieces: readonly Piece[], slots?: readonly ContainerSlot[]): void {
    this.holds(slots)[0]?.add(pieces);
  }

  takeOne(matches: (piece: Piece) => boolean, slots?: readonly ContainerSlot[]): Piece | undefined {
    return this.holds(slots)
      .find(({ pieces }) => pieces.some(matches))
      ?.take(matches, 1)[0];
  }

  takeAll(matches: (piece: Piece) => boolean, slots?: readonly ContainerSlot[]): void {
    for (const hold of this.holds(slots)) hold.take(matches);
  }
}
