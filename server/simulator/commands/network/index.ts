import type { Commands } from "../types";
import { locality } from "./locality";
import { players } from "./players";
import { remoteExecution } from "./remote-execution";
import { scores } from "./scores";
import { publicVariables } from "./variables";

export const networkCommands: readonly Commands[] = [locality, players, publicVariables, remoteExecution, scores];
