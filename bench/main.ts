import { cpus, totalmem } from "node:os";
import { Argument, Command } from "commander";
import { benchBridge } from "./bridge";
import { benchCommands } from "./commands";
import { benchEditor } from "./editor";
import { scratchFolder } from "./figures";
import { benchGrowth } from "./growth";
import { benchPeers, type Peers } from "./peers";
import { benchWorkspace } from "./workspace";

const PARTS = ["bridge", "commands", "peers", "editor", "workspace", "growth"];

export async function main(buildTimer: () => string): Promise<void> {
  const command = new Command("npm run bench --")
    .addArgument(new Argument("[parts...]", "what to measure").choices(PARTS).default(PARTS, "all"))
    .option("--wasteland <folder>", "a checkout of A3Wasteland")
    .option("--sqflint <file>", "sqflint.py of LordGolias/sqf")
    .option("--zen <folder>", "a checkout of Zeus Enhanced")
    .option("--hemtt <program>", "the HEMTT executable")
    .parse();
  const parts = command.processedArgs[0] as string[];
  if (process.platform !== "linux") command.error("The benchmark runs on Linux only.");
  process.env.INTERCEPT_EVENTS_CACHE = scratchFolder();
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`,
  );
  if (parts.includes("bridge")) await benchBridge(buildTimer());
  if (parts.includes("commands")) await benchCommands();
  if (parts.includes("peers")) benchPeers(command.opts<Peers>());
  if (parts.includes("editor")) await benchEditor();
  if (parts.includes("workspace")) await benchWorkspace();
  if (parts.includes("growth")) benchGrowth();
}
