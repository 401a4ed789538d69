import { propertyCommands } from "../entities";
import type { Commands } from "../types";

export const inventoryCommands: readonly Commands[] = [
  propertyCommands([["weapon", "arifle_MX_F", "currentWeapon primaryWeapon"]]),
];
