import type { Commands } from "../types";
import { actions } from "./actions";
import { controlProperties, userInterface } from "./displays";

export const interfaceCommands: readonly Commands[] = [actions, controlProperties, userInterface];
