import { expect, lower, type Value } from "../../language/values";
import { Entity, NULLS } from "../../world/entities";
import type { Game } from "../../world/game";
import type { Binary, Commands, Unary } from "../types";

/** Seats and headlights change at once. Any other of the engine's actions is only recorded. */
function perform(unit: Entity, [name, target]: Value[], { world }: Game): void {
  const action = lower(expect(name, "string"));
  if (!(target instanceof Entity) || target.isNull) return;
  const role = /^getin(driver|pilot|gunner|commander|cargo)$/.exec(action)?.[1];
  if (role) world.seat(unit, target, role === "pilot" ? "driver" : role);
  else if ((action === "getout" || action === "eject") && unit.vehicle === target)
    world.seat(unit, undefined, unit.properties.get("role") as string);
  else if (action === "lighton" || action === "lightoff") target.properties.set("headlights", action === "lighton");
}

const byNobody: Unary = (row: Value[], { game }) => perform(NULLS.object, row, game);
const byUnit: Binary = (unit: Entity, row: Value[], { game }) => perform(unit, row, game);

class Selection {
  readonly units = new Set<Entity>();
}

export const engineActions: Commands = {
  unary: {
    action: byNobody,
    actionNow: byNobody,
    groupSelectedUnits: (leader: Entity, { game }) =>
      [...game.world.part(Selection).units].filter((unit) => unit.alive && unit.parent === leader.parent),
  },
  binary: {
    action: byUnit,
    actionNow: byUnit,
    groupSelectUnit(_leader: Entity, [unit, selected]: Value[], { game }) {
      if (unit instanceof Entity)
        game.world.part(Selection).units[expect(selected, "boolean") ? "add" : "delete"](unit);
    },
  },
};
