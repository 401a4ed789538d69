import type { Commands } from "../types";
import { ammunition } from "./ammunition";
import { capacity } from "./capacity";
import { cargo } from "./cargo";
import { clothing } from "./clothing";
import { equipment } from "./equipment";
import { items } from "./items";
import { loadouts } from "./loadouts";
import { pylons } from "./pylons";
import { weapons, weaponSlots } from "./weapons";

export const inventoryCommands: readonly Commands[] = [
  ammunition,
  capacity,
  ...cargo,
  clothing,
  ...equipment,
  items,
  loadouts,
  pylons,
  weapons,
  ...weaponSlots,
];
