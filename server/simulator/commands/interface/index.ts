import type { Commands } from "../types";
import { controlProperties, userInterface } from "./displays";

export const interfaceCommands: readonly Commands[] = [controlProperties, userInterface];
