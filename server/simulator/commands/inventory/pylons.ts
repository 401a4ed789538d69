import { expect, expectArray, lower, type Value } from "../../language/values";
import type { Config } from "../../world/config/entry";
import type { Entity } from "../../world/entities";
import type { Magazine } from "../../world/gear/cargo";
import type { Commands, Script } from "../types";
import { cargoOf } from "./operands";

interface Pylon {
  /** In lower case, and empty if no config has it. */
  readonly name: string;
  magazine?: Magazine;
}

class Pylons {
  readonly byVehicle = new WeakMap<Entity, Pylon[]>();
}

/** More than any aircraft has. */
const MOST_PYLONS = 100;

const configOf = ({ className }: Entity, script: Script): Config =>
  cargoOf(script)
    .classes.config("CfgVehicles", className)
    .child("Components")
    .child("TransportPylonsComponent")
    .child("Pylons");

function pylonsOf(vehicle: Entity, script: Script): Pylon[] {
  if (vehicle.isNull || vehicle.kind !== "vehicle") return [];
  const { byVehicle } = script.game.world.part(Pylons);
  if (!byVehicle.has(vehicle)) {
    const config = configOf(vehicle, script);
    const { className } = vehicle;
    if (config.unknownPath)
      script.game.gaps.assume(
        `the pylons of ${className}`,
        `no loaded config has the pylons of ${className}, so it has only those that scripts load`,
      );
    const pylons = config
      .all()
      .filter(({ isClass }) => isClass)
      .map((pylon) => {
        const magazine = pylon.text("attachment");
        return { name: lower(pylon.name), magazine: magazine ? cargoOf(script).magazine(magazine) : undefined };
      });
    byVehicle.set(vehicle, pylons);
  }
  return byVehicle.get(vehicle)!;
}

/** By its name, or its number from 1. */
function find(vehicle: Entity, which: Value, script: Script): Pylon | undefined {
  const pylons = pylonsOf(vehicle, script);
  return typeof which === "string"
    ? pylons.find(({ name }) => name === lower(which))
    : pylons[expect(which, "number") - 1];
}

function setPylonLoadout(vehicle: Entity, row: Value[], script: Script): boolean {
  const [which, magazine] = [row[0], expect(expectArray(row, 2)[1], "string")];
  const pylons = pylonsOf(vehicle, script);
  if (!find(vehicle, which, script) && configOf(vehicle, script).unknownPath) {
    if (typeof which === "string") pylons.push({ name: lower(which) });
    else while (pylons.length < Math.min(which as number, MOST_PYLONS)) pylons.push({ name: "" });
  }
  const pylon = find(vehicle, which, script);
  if (pylon) pylon.magazine = magazine ? cargoOf(script).magazine(magazine) : undefined;
  return Boolean(pylon);
}

export const pylons: Commands = {
  unary: {
    getPylonMagazines: (vehicle: Entity, script) =>
      pylonsOf(vehicle, script).map(({ magazine }) => magazine?.name ?? ""),
  },
  binary: {
    setPylonLoadout,
    ammoOnPylon(vehicle: Entity, which: Value, script) {
      const pylon = find(vehicle, which, script);
      return pylon ? (pylon.magazine?.rounds ?? 0) : false;
    },
    setAmmoOnPylon(vehicle: Entity, row: Value[], script) {
      const magazine = find(vehicle, expectArray(row, 2)[0], script)?.magazine;
      if (magazine) magazine.rounds = cargoOf(script).magazine(magazine.name, expect(row[1], "number")).rounds;
    },
  },
};
