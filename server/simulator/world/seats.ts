import { same } from "../language/values";
import { classNamed } from "./classes";
import type { Config } from "./config/entry";
import type { Entity } from "./entities";
import { crewOf } from "./sides";
import type { Surroundings } from "./surroundings";

export interface Seat {
  /** Driver, gunner, commander, turret or cargo, in lower case. */
  readonly role: string;
  /** The path, or none for the driver and for cargo. */
  readonly turret: number[];
  readonly cargoIndex: number;
}

export const seatOf = ({ properties }: Entity): Seat => ({
  role: (properties.get("role") as string | undefined) ?? "",
  turret: (properties.get("turret") as number[] | undefined) ?? [],
  cargoIndex: (properties.get("cargoIndex") as number | undefined) ?? -1,
});

export const occupantOf = (vehicle: Entity, { role, turret, cargoIndex }: Seat): Entity | undefined =>
  crewOf(vehicle).find((unit) => {
    const own = seatOf(unit);
    return turret.length > 0 ? same(own.turret, turret) : own.role === role && own.cargoIndex === cargoIndex;
  });

function turretsIn(owner: Config, path: number[]): Seat[] {
  return owner
    .child("Turrets")
    .classes()
    .flatMap((entry, index) => {
      const role = entry.number("primaryGunner") ? "gunner" : entry.number("primaryObserver") ? "commander" : "turret";
      return [{ role, turret: [...path, index], cargoIndex: -1 }, ...turretsIn(entry, [...path, index])];
    });
}

/** Nothing unless a loaded config has both the vehicle's turrets and its room for passengers. */
export function seatsOf(game: Surroundings, vehicle: Entity): Seat[] | undefined {
  const entry = classNamed(game, vehicle.className);
  if (!game.configs.complete && (entry.child("transportSoldier").isNull || entry.child("Turrets").isNull))
    return undefined;
  return [
    ...(entry.number("hasDriver", 1) > 0 ? [{ role: "driver", turret: [], cargoIndex: -1 }] : []),
    ...turretsIn(entry, []),
    ...Array.from({ length: entry.number("transportSoldier") }, (_none, cargoIndex) => ({
      role: "cargo",
      turret: [],
      cargoIndex,
    })),
  ];
}
