import type { Commands } from "../types";
import { classes } from "./classes";
import { locationProperties, locations } from "./locations";
import { objectProperties, objects } from "./objects";
import { searches } from "./searches";

export const objectCommands: readonly Commands[] = [
  objectProperties,
  objects,
  classes,
  locationProperties,
  locations,
  searches,
];
