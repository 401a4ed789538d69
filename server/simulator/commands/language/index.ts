import type { Commands } from "../types";
import { collections } from "./collections";
import { config } from "./config";
import { controlFlow } from "./control-flow";
import { numbers } from "./numbers";
import { strings } from "./strings";
import { variables } from "./variables";

export const languageCommands: readonly Commands[] = [collections, config, controlFlow, numbers, strings, variables];
