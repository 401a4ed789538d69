import type { Value } from "../../language/values";
import type { Entity } from "../../world/entities";
import { CONTAINER_SLOTS, type ContainerSlot } from "../../world/gear/classes";
import type { Binary, Commands, Script, Unary } from "../types";
import { capitalized, loadoutOf } from "./operands";

function weightless<T>(result: T, { game }: Script): T {
  game.gaps.assume("the mass of gear", "gear weighs nothing, so every load is 0 and any container has room");
  return result;
}

const load: Unary = (_object: Entity, script) => weightless(0, script);

const hasRoom =
  (slots?: ContainerSlot[]): Binary =>
  (holder: Entity | string, _item: Value, script) => {
    if (typeof holder === "string") {
      script.game.gaps.assume("what fits a weapon", "canAdd takes any attachment or magazine to fit any weapon");
      return true;
    }
    const isBox = !slots && holder.kind !== "unit";
    return (isBox ? !holder.isNull : loadoutOf(holder, script).holds(slots).length > 0) && weightless(true, script);
  };

/** Masses and capacities are the game's alone. */
export const capacity: Commands = {
  unary: { load, loadAbs: load, loadUniform: load, loadVest: load, loadBackpack: load },
  binary: {
    canAdd: hasRoom(),
    ...Object.fromEntries(CONTAINER_SLOTS.map((slot) => [`canAddItemTo${capitalized(slot)}`, hasRoom([slot])])),
    setMaxLoad: () => undefined,
  },
};
