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

/** Where no config has the vehicle's seats, it has any seat that is asked for. */
export function freeSeat(
  game: Surroundings,
  vehicle: Entity,
  role: string,
  where?: number | number[],
): Seat | undefined {
  const turret = Array.isArray(where) ? where : undefined;
  const cargoIndex = typeof where === "number" ? where : undefined;
  const guessed: Seat[] =
    role === "cargo"
      ? (cargoIndex === undefined ? [...Array(vehicle.carried.size + 1).keys()] : [cargoIndex]).map((index) => ({
          role,
          turret: [],
          cargoIndex: index,
        }))
      : [
          {
            role: same(turret, [0]) ? "gunner" : role,
            turret: turret ?? { gunner: [0], commander: [0, 0] }[role] ?? [],
            cargoIndex: -1,
          },
        ];
  return (seatsOf(game, vehicle) ?? guessed).find(
    (seat) =>
      (turret ? same(seat.turret, turret) : seat.role === role) &&
      (cargoIndex ?? seat.cargoIndex) === seat.cargoIndex &&
      !occupantOf(vehicle, seat),
  );
}

export function addVehicle(game: Surroundings, group: Entity, vehicle: Entity): void {
  if (group.isNull || vehicle.isNull || vehicle.properties.get("assignedGroup") === group) return;
  vehicle.properties.set("assignedGroup", group);
  game.events.raise(group, "VehicleAdded", [group, vehicle]);
}

export function assignSeat(game: Surroundings, unit: Entity, vehicle: Entity, seat: Seat): void {
  if (unit.isNull || vehicle.isNull) return;
  const role = seat.turret.length > 0 ? ["turret", [...seat.turret]] : [seat.role];
  unit.properties.set("assignedVehicle", vehicle).set("assignedRole", role).set("assignedSeat", seat.role);
  if (unit.parent) addVehicle(game, unit.parent, vehicle);
}
