import { copy, expect, expectArray, isNil, same, type Thing, type Value } from "../../language/values";
import { classNamed } from "../../world/classes";
import { Entity, LOCKS, NULLS, SIDES } from "../../world/entities";
import { addVehicle, assignSeat, freeSeat, occupantOf, seatOf, seatsOf, type Seat } from "../../world/seats";
import { crewOf, inCommandOf } from "../../world/sides";
import { entity, positionOf } from "../entities";
import type { Commands, Script } from "../types";
import { each, groupOf } from "./operands";

const SIDES_BY_NUMBER = [SIDES.east, SIDES.west, SIDES.independent, SIDES.civilian];

const pathIn = (value: Value): number[] => Array.from(expectArray(value), (step) => expect(step, "number"));

/** For an answer that needs all of a vehicle's seats. */
function allSeats(vehicle: Entity, { game }: Script): Seat[] {
  if (vehicle.isNull || vehicle.kind !== "vehicle") return [];
  const { className } = vehicle;
  return (
    seatsOf(game, vehicle) ??
    game.gaps.lack(
      "fact",
      `the seats of ${className}`,
      `No loaded config has the seats of ${className}`,
      crewOf(vehicle).map(seatOf),
    )
  );
}

function assign(unit: Entity, vehicle: Entity, seat: Seat | undefined, { game }: Script): void {
  if (seat) assignSeat(game, unit, vehicle, seat);
}

function unassign({ properties }: Entity): void {
  for (const name of ["assignedVehicle", "assignedRole", "assignedSeat"]) properties.delete(name);
}

function leaveVehicle(owner: Entity, vehicle: Entity, { game }: Script): void {
  const group = groupOf(owner);
  for (const unit of game.world.childrenOf(group))
    if (unit.properties.get("assignedVehicle") === vehicle) unassign(unit);
  if (vehicle.properties.get("assignedGroup") !== group) return;
  vehicle.properties.delete("assignedGroup");
  game.events.raise(group, "VehicleRemoved", [group, vehicle]);
}

function board(unit: Entity, vehicle: Entity, seat: Seat | undefined, script: Script): boolean {
  if (!seat || unit.vehicle) return false;
  assign(unit, vehicle, seat, script);
  script.game.world.seat(unit, vehicle, seat.role, seat);
  return unit.vehicle === vehicle;
}

const withSeat =
  (act: typeof assign, role: string) =>
  (unit: Entity, target: Value, script: Script): void => {
    const [vehicle, where] = Array.isArray(target) ? expectArray(target, 2) : [target];
    if (role === "turret" && same(where, [-1])) return withSeat(act, "driver")(unit, vehicle, script);
    const place = Array.isArray(where) ? pathIn(where) : isNil(where) ? undefined : expect(where, "number");
    act(unit, entity(vehicle), freeSeat(script.game, entity(vehicle), role, place), script);
  };

const inRole =
  (role: string) =>
  (vehicle: Entity): Entity =>
    crewOf(vehicle).find((unit) => unit === vehicle || seatOf(unit).role === role) ?? NULLS.object;

const assignedAs = (role: string, vehicle: Entity, { game }: Script): Entity[] =>
  game.world
    .ofKind("unit")
    .filter(
      ({ properties }) => properties.get("assignedVehicle") === vehicle && properties.get("assignedSeat") === role,
    );

function fullCrew(asked: Value, script: Script): Value[] {
  const [object, wanted, withEmpty] = Array.isArray(asked) ? asked : [asked];
  const [vehicle, role] = [entity(object), expect(wanted ?? "", "string").toLowerCase()];
  const seats = withEmpty ? allSeats(vehicle, script) : vehicle.kind === "unit" ? [] : crewOf(vehicle).map(seatOf);
  return seats
    .filter((seat) => !role || seat.role === role)
    .map((seat) => {
      const unit = occupantOf(vehicle, seat) ?? NULLS.object;
      return [unit, seat.role, seat.cargoIndex, [...seat.turret], false, unit, ""];
    });
}

function createVehicleCrew(owner: Thing | undefined, vehicle: Entity, script: Script): Entity {
  const { game } = script;
  const seats = allSeats(vehicle, script).filter((seat) => seat.role !== "cargo" && !occupantOf(vehicle, seat));
  if (seats.length === 0) return groupOf(inCommandOf(vehicle) ?? NULLS.object);
  const entry = classNamed(game, vehicle.className);
  const group =
    owner instanceof Entity
      ? owner
      : game.world.createGroup(owner ?? SIDES_BY_NUMBER[entry.number("side", 3)] ?? SIDES.civilian);
  for (const seat of group.isNull ? [] : seats)
    board(game.world.create("unit", entry.text("crew"), positionOf(vehicle), group), vehicle, seat, script);
  return group;
}

const moveOut = (unit: Entity, { game }: Script): void => game.world.seat(unit, undefined, seatOf(unit).role);
const lockOf = (vehicle: Entity, seat: string): boolean => vehicle.properties.get(`locked ${seat}`) === true;
const setLock = ({ isNull, properties }: Entity, seat: string, locked: Value): void =>
  void (isNull || properties.set(`locked ${seat}`, expect(locked, "boolean")));

export const seats: Commands = {
  unary: {
    vehicle: (unit: Entity) => unit.vehicle ?? unit,
    objectParent: (unit: Entity) => unit.vehicle ?? NULLS.object,
    crew: crewOf,
    ...each("driver currentPilot", inRole("driver")),
    gunner: inRole("gunner"),
    commander: inRole("commander"),
    effectiveCommander: (vehicle: Entity) => (vehicle.isNull ? undefined : inCommandOf(vehicle)) ?? NULLS.object,
    fullCrew,
    allTurrets: (asked: Value, script) =>
      allSeats(entity(Array.isArray(asked) ? asked[0] : asked), script).flatMap(({ turret }) =>
        turret.length > 0 ? [[...turret]] : [],
      ),
    createVehicleCrew: (vehicle: Entity, script) => createVehicleCrew(undefined, vehicle, script),
    moveOut,
    unassignVehicle: unassign,
    assignedVehicle: ({ properties }: Entity) => properties.get("assignedVehicle") ?? NULLS.object,
    assignedVehicleRole: ({ properties }: Entity) => copy(properties.get("assignedRole") ?? []),
    assignedGroup: ({ properties }: Entity) => properties.get("assignedGroup") ?? NULLS.group,
    assignedVehicles: (group: Entity, { game }) =>
      game.world.ofKind("vehicle").filter(({ properties }) => properties.get("assignedGroup") === group),
    assignedCargo: (vehicle: Entity, script) => assignedAs("cargo", vehicle, script),
    assignedDriver: (vehicle: Entity, script) => assignedAs("driver", vehicle, script)[0] ?? NULLS.object,
    assignedGunner: (vehicle: Entity, script) => assignedAs("gunner", vehicle, script)[0] ?? NULLS.object,
    assignedCommander: (vehicle: Entity, script) => assignedAs("commander", vehicle, script)[0] ?? NULLS.object,
    locked: ({ isNull, properties }: Entity) => (isNull ? -1 : (properties.get("lock") ?? 1)),
    lockedDriver: (vehicle: Entity) => lockOf(vehicle, "driver"),
  },
  binary: {
    ...Object.fromEntries(
      ["Driver", "Gunner", "Commander", "Cargo", "Turret"].flatMap((role) => [
        [`moveIn${role}`, withSeat(board, role.toLowerCase())],
        [`assignAs${role}`, withSeat(assign, role.toLowerCase())],
      ]),
    ),
    assignAsCargoIndex: withSeat(assign, "cargo"),
    moveInAny: (unit: Entity, vehicle: Entity, script) =>
      (seatsOf(script.game, vehicle) ? ["driver", "commander", "gunner", "turret", "cargo"] : ["driver", "cargo"]).some(
        (role) => board(unit, vehicle, freeSeat(script.game, vehicle, role), script),
      ),
    moveOut: (unit: Entity, vehicle: Entity, script) => void (unit.vehicle === vehicle && moveOut(unit, script)),
    addVehicle: (group: Entity, vehicle: Entity, { game }) => addVehicle(game, group, vehicle),
    leaveVehicle,
    createVehicleCrew,
    emptyPositions: (vehicle: Entity, role: string, script) =>
      allSeats(vehicle, script).filter(
        (seat) => (!role || seat.role === role.toLowerCase()) && !occupantOf(vehicle, seat),
      ).length,
    turretUnit: (vehicle: Entity, path: Value[]) =>
      same(path, [-1])
        ? inRole("driver")(vehicle)
        : (crewOf(vehicle).find((unit) => path.length > 0 && same(seatOf(unit).turret, path)) ?? NULLS.object),
    unitTurret: (vehicle: Entity, unit: Entity) =>
      unit.vehicle !== vehicle ? [] : seatOf(unit).role === "driver" ? [-1] : [...seatOf(unit).turret],
    getCargoIndex: (vehicle: Entity, unit: Entity) => (unit.vehicle === vehicle ? seatOf(unit).cargoIndex : -1),
    lock: ({ properties }: Entity, state: number | boolean) =>
      void properties.set("lock", state === true ? 2 : Number(state)),
    setVehicleLock: ({ properties }: Entity, state: string) =>
      void (LOCKS.includes(state.toUpperCase()) && properties.set("lock", LOCKS.indexOf(state.toUpperCase()))),
    lockDriver: (vehicle: Entity, locked: boolean) => setLock(vehicle, "driver", locked),
    lockTurret: (vehicle: Entity, [path, locked]: Value[]) => setLock(vehicle, `turret ${pathIn(path).join()}`, locked),
    lockedTurret: (vehicle: Entity, path: Value[]) => lockOf(vehicle, `turret ${pathIn(path).join()}`),
    lockCargo(vehicle: Entity, how: boolean | Value[]) {
      if (Array.isArray(how)) return setLock(vehicle, `cargo ${expect(how[0], "number")}`, how[1]);
      for (const name of vehicle.properties.keys())
        if (name.startsWith("locked cargo")) vehicle.properties.delete(name);
      setLock(vehicle, "cargo", how);
    },
    lockedCargo: (vehicle: Entity, index: number) =>
      vehicle.properties.get(`locked cargo ${index}`) ?? lockOf(vehicle, "cargo"),
  },
};
