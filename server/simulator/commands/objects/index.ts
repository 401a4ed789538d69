import type { Commands } from "../types";
import { objectProperties, objects } from "./objects";

export const objectCommands: readonly Commands[] = [objectProperties, objects];
