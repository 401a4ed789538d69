import type { Commands } from "../types";
import { areas } from "./areas";
import { classes } from "./classes";
import { damage } from "./damage";
import { groups } from "./groups";
import { locationProperties, locations } from "./locations";
import { objects } from "./objects";
import { positions } from "./positions";
import { searches } from "./searches";
import { seats } from "./seats";
import { objectProperties, state, unseenEffects } from "./state";
import { terrain } from "./terrain";
import { triggers } from "./triggers";
import { orders, unitProperties, units } from "./units";
import { waypoints } from "./waypoints";

export const objectCommands: readonly Commands[] = [
  areas,
  classes,
  damage,
  groups,
  locationProperties,
  locations,
  objectProperties,
  objects,
  orders,
  positions,
  searches,
  seats,
  state,
  terrain,
  triggers,
  unitProperties,
  units,
  unseenEffects,
  waypoints,
];
