export { completeCommands } from "./commands/completion";
export { documentCommand } from "./commands/documentation";
export { commandHover } from "./commands/hover";
export { commandHelp } from "./commands/signature-help";
