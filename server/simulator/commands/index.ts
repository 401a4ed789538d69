import { commands } from "../../../runtime/catalog/commands";
import { CommandSet } from "../language/dispatch";
import { collections } from "./collections";
import { config } from "./config";
import { controlFlow } from "./control-flow";
import { handlers } from "./handlers";
import { controlProperties, userInterface } from "./interface";
import { numbers } from "./numbers";
import { objectProperties, objects } from "./objects";
import { strings } from "./strings";
import { system } from "./system";
import { variables } from "./variables";

export const simulatedCommands = new CommandSet(commands, [
  controlFlow,
  variables,
  numbers,
  collections,
  strings,
  config,
  handlers,
  objects,
  objectProperties,
  userInterface,
  controlProperties,
  system,
]);
