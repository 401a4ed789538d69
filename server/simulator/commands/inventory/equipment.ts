import type { Value } from "../../language/values";
import type { Entity } from "../../world/entities";
import { propertyCommands } from "../entities";
import type { Commands, Script } from "../types";

const nothing = (): undefined => undefined;
const each = <T>(names: string, run: T): Record<string, T> =>
  Object.fromEntries(names.split(" ").map((name) => [name, run]));

/** These only set sensors, sights and reloading going, or order the AI about. */
const ONLY_RECORDED =
  "disableTIEquipment disableNVGEquipment enableIRLasers doArtilleryFire commandArtilleryFire loadMagazine " +
  "setVehicleRadar enableVehicleSensor reportRemoteTarget confirmSensorTarget setPylonsPriority";

/** Which of its supplies a class has is in the game's config, until a script sets them. */
const supply =
  (name: string) =>
  (vehicle: Entity, { game }: Script): Value => {
    const kept = vehicle.isNull ? -1 : vehicle.properties.get(`${name}Cargo`);
    if (kept !== undefined) return kept;
    const amount = game.configs.game.child("CfgVehicles").child(vehicle.className).number(`transport${name}`, -1);
    if (amount < 0 && !game.configs.complete)
      game.gaps.assume(
        `the supplies of ${vehicle.className}`,
        `no loaded config has the supplies of ${vehicle.className}, so it carries none`,
      );
    return amount > 0 ? 1 : -1;
  };

const SUPPLIES = ["Ammo", "Fuel", "Repair"];

export const equipment: readonly Commands[] = [
  propertyCommands([
    ["inventoryLocked", false, "lockedInventory", "lockInventory"],
    ["reloads", true, "reloadEnabled", "enableReload"],
    ["disassembles", true, "weaponDisassemblyEnabled", "enableWeaponDisassembly"],
    ["receivesTargets", false, "vehicleReceiveRemoteTargets", "setVehicleReceiveRemoteTargets"],
    ["reportsTargets", false, "vehicleReportRemoteTargets", "setVehicleReportRemoteTargets"],
    ["reportsPosition", false, "vehicleReportOwnPosition", "setVehicleReportOwnPosition"],
  ]),
  {
    unary: {
      ...each("enableWeaponDisassembly enableEngineArtillery reload", nothing),
      ...each("isSwitchingWeapon isWeaponDeployed isWeaponRested isManualFire", () => false),
      ...Object.fromEntries(SUPPLIES.map((name) => [`get${name}Cargo`, supply(name)])),
      // Nobody switches on night vision.
      currentVisionMode: (object: Value) => (Array.isArray(object) ? [0, 0] : 0),
    },
    binary: {
      ...each(ONLY_RECORDED, nothing),
      ...each("setWeaponReloadingTime reload", (object: Entity) => !object.isNull),
      ...Object.fromEntries(
        SUPPLIES.map((name) => [
          `set${name}Cargo`,
          (vehicle: Entity, share: number) =>
            void vehicle.properties.set(`${name}Cargo`, Math.min(1, Math.max(0, share))),
        ]),
      ),
      currentVisionMode: () => [0, 0],
    },
  },
];
