import type { Commands } from "../types";
import { players } from "./players";
import { publicVariables } from "./variables";

export const networkCommands: readonly Commands[] = [players, publicVariables];
