import type { Commands } from "../types";
import { clock } from "./clock";
import { curators } from "./curators";
import { view } from "./view";
import { weather } from "./weather";

export const environmentCommands: readonly Commands[] = [clock, weather, view, ...curators];
