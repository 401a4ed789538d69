import { commands } from "../../../runtime/catalog/commands";
import { CommandSet } from "../language/dispatch";
import type { SimulatedCommands } from "../world/dispatcher";
import { environmentCommands } from "./environment";
import { interfaceCommands } from "./interface";
import { inventoryCommands } from "./inventory";
import { languageCommands } from "./language";
import { mapCommands } from "./map";
import { missionCommands } from "./mission";
import { networkCommands } from "./network";
import { objectCommands } from "./objects";

export const simulatedCommands: SimulatedCommands = {
  language: new CommandSet(commands, languageCommands),
  game: new CommandSet(commands, [
    ...missionCommands,
    ...objectCommands,
    ...inventoryCommands,
    ...mapCommands,
    ...interfaceCommands,
    ...networkCommands,
    ...environmentCommands,
  ]),
};
