import type { Commands } from "../types";
import { diary } from "./diary";
import { handlers } from "./handlers";
import { progress } from "./progress";
import { settings } from "./settings";
import { singleHandlers } from "./single-handlers";
import { system } from "./system";
import { tasks } from "./tasks";

export const missionCommands: readonly Commands[] = [
  diary,
  handlers,
  progress,
  settings,
  singleHandlers,
  system,
  tasks,
];
