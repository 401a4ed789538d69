import { same, type Thing } from "../language/values";
import { SIDES, type Entity } from "./entities";

const RENEGADE_RATING = -2000;
const LEAST_FRIENDSHIP = 0.6;
const COMMAND_ORDER = ["commander", "gunner", "driver", "turret", "cargo"];
const CREW_ORDER = ["driver", "gunner", "commander", "turret", "cargo"];

const inOrder = (vehicle: Entity, roles: readonly string[]): Entity[] => {
  const rank = (unit: Entity): number => roles.indexOf(unit.properties.get("role") as string);
  return [...vehicle.carried].filter((unit) => unit.vehicle === vehicle).sort((one, other) => rank(one) - rank(other));
};

/** A unit is its own crew. */
export const crewOf = (vehicle: Entity): Entity[] =>
  vehicle.isNull ? [] : vehicle.kind === "unit" ? [vehicle] : inOrder(vehicle, CREW_ORDER);

export const inCommandOf = (vehicle: Entity): Entity | undefined =>
  vehicle.kind === "unit" ? vehicle : inOrder(vehicle, COMMAND_ORDER).find(({ alive }) => alive);

/** As the command `side` gives it. */
export function sideOf(owner: Entity): Thing {
  const { kind, properties } = owner;
  if (owner.isNull) return SIDES.sideUnknown;
  if (kind === "group" || kind === "location")
    return (properties.get("side") as Thing | undefined) ?? SIDES.sideUnknown;
  if (kind === "logic" || kind === "curator") return owner.parent ? sideOf(owner.parent) : SIDES.sideLogic;
  const unit = inCommandOf(owner);
  if (!unit?.alive || !unit.parent || unit.properties.get("captive")) return SIDES.civilian;
  return Number(unit.properties.get("rating") ?? 0) < RENEGADE_RATING ? SIDES.sideEnemy : sideOf(unit.parent);
}

/** What each side thinks of each other, from 0 to 1. It starts as in a new mission of the editor. */
export class Relations {
  private readonly changed = new Map<string, number>();

  set(side: Thing, other: Thing, friendship: number): void {
    this.changed.set(`${side.show()} ${other.show()}`, friendship);
  }

  get(side: Thing, other: Thing): number {
    const pair = [side, other];
    const has = (one: Thing): boolean => pair.some((member) => same(member, one));
    const hostile = has(SIDES.sideEnemy) || (has(SIDES.east) && (has(SIDES.west) || has(SIDES.independent)));
    return this.changed.get(`${side.show()} ${other.show()}`) ?? Number(!hostile);
  }

  isEnemy(side: Thing, other: Thing): boolean {
    return this.get(side, other) < LEAST_FRIENDSHIP;
  }
}
