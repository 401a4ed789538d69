import type { Value } from "../../language/values";
import { NULLS, type Entity } from "../../world/entities";
import { named } from "../../world/gear/cargo";
import {
  CONTAINER_SLOTS,
  isAmong,
  slotNumbered,
  WORN_SLOTS,
  type ContainerSlot,
  type GearKind,
} from "../../world/gear/classes";
import type { Loadout } from "../../world/gear/loadout";
import type { Binary, Commands, Unary } from "../types";
import { changing, flagIn, loadoutOf, reading, seen, stripping, withGlobal } from "./operands";

const nameOf = (slot: GearKind): Unary => reading((loadout) => loadout.nameIn(slot));
const putOn = (slot: ContainerSlot): Binary => changing((loadout, name) => loadout.putOn(slot, name));
const takeOff = (slot: ContainerSlot): Unary => stripping((loadout) => loadout.putOn(slot, ""));
const containerOf =
  (slot: ContainerSlot): Unary =>
  (unit: Entity, script) =>
    loadoutOf(unit, script).containers.get(slot)?.container ?? NULLS.object;

function assigned(loadout: Loadout, operand: Value): string[] {
  const slots: GearKind[] = ["map", "compass", "watch", "radio", "gps", "hmd"];
  if (flagIn(operand, 1, false)) slots.push("goggles", "headgear");
  if (flagIn(operand, 2, true)) slots.push("binocular");
  return slots.map((slot) => loadout.nameIn(slot)).filter(Boolean);
}

function linkItem(loadout: Loadout, name: string): boolean {
  const kind = loadout.cargo.classes.kindOr(name, "item", "it goes in no slot");
  return (isAmong(WORN_SLOTS, kind) || kind === "binocular") && loadout.equip(name, kind);
}

/** What a unit wears, and the items that it has assigned. */
export const clothing: Commands = {
  unary: {
    ...Object.fromEntries(
      ([...CONTAINER_SLOTS, "headgear", "goggles", "hmd"] as const).map((slot) => [slot, nameOf(slot)]),
    ),
    ...Object.fromEntries(CONTAINER_SLOTS.map((slot) => [`${slot}Container`, containerOf(slot)])),
    unitBackpack: containerOf("backpack"),
    removeUniform: takeOff("uniform"),
    removeVest: takeOff("vest"),
    ...withGlobal("removeBackpack", takeOff("backpack")),
    removeAllContainers: stripping((loadout) => CONTAINER_SLOTS.forEach((slot) => loadout.putOn(slot, ""))),
    removeHeadgear: stripping((loadout) => loadout.wear("headgear", "")),
    removeGoggles: stripping((loadout) => loadout.wear("goggles", "")),
    assignedItems: reading(assigned),
    removeAllAssignedItems: stripping((loadout, operand) =>
      assigned(loadout, operand).forEach((name) => loadout.unequip(name)),
    ),
  },
  binary: {
    addUniform: putOn("uniform"),
    forceAddUniform: putOn("uniform"),
    addVest: putOn("vest"),
    ...withGlobal("addBackpack", putOn("backpack")),
    addHeadgear: changing((loadout, name) => loadout.wear("headgear", name)),
    addGoggles: changing((loadout, name) => loadout.wear("goggles", name)),
    linkItem: changing(linkItem),
    unlinkItem: changing((loadout, name) => loadout.unequip(name)),
    assignItem: changing(
      (loadout, name) => loadout.stored().some(named(name)) && linkItem(loadout, name) && loadout.takeOne(named(name)),
    ),
    unassignItem: changing((loadout, name) => {
      const piece = loadout.unequip(name);
      if (piece) loadout.store([piece]);
    }),
    getSlotItemName: (unit: Entity, slot: number, script) => seen(unit, script).nameIn(slotNumbered(slot)),
    isUniformAllowed(unit: Entity, _uniform: string, { game }) {
      game.gaps.assume("isUniformAllowed", "any unit may wear any uniform");
      return !unit.isNull;
    },
  },
};
