import type { Commands } from "../types";
import { handlers } from "./handlers";
import { system } from "./system";

export const missionCommands: readonly Commands[] = [handlers, system];
