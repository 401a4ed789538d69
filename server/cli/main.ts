import { Option } from "commander";
import { writeSync } from "node:fs";
import type { StandInOptions } from "../simulator/stand-in";
import { addCheckCommand } from "./check-command";
import type { DoctorOptions } from "./doctor";
import { newProgram, run, wholeNumber } from "./program";
import type { BuildFlags } from "./project";
import type { SimulateOptions } from "./simulate";

// Each command loads its own code, so that none pays for the others' start-up.
const program = newProgram();

addCheckCommand(program, async (paths, options) => (await import("./check")).check(paths, options));

program
  .command("events")
  .description("print the catalog of events")
  .argument("[name]", "an event or a family")
  .option("--json", "print JSON")
  .action(async (name: string | undefined, options: { json?: boolean }) =>
    (await import("./events")).printEvents(name, options),
  );

program
  .command("init")
  .description("make a plugin project")
  .argument("[dir]", "its folder", ".")
  .action(async (folder: string) => (await import("./project")).init(folder));

program
  .command("build")
  .description("build the project's mod")
  .argument("[dir]", "the project's folder", ".")
  .option("--out <folder>", "the mod's folder (default: build/@name in the project)")
  .option("--node <executable>", "put this Node executable in the mod, for a server that has none")
  .option("--debug", "make a build that a debugger can attach to, with a copy of the mission that can stop")
  .option("--sign", "sign the addons with the project's key, which the first such build makes")
  .option("--key <file>", "sign the addons with this .biprivatekey")
  .action(async (folder: string, options: BuildFlags) => (await import("./project")).build(folder, options));

program
  .command("simulate")
  .description("run a plugin project, a mission or a mod in the simulator")
  .argument("[dir]", "its folder", ".")
  .option("--mod <folder>", "load another mod, built or as source (repeatable)", (one, others?: string[]) => [
    ...(others ?? []),
    one,
  ])
  .option("--stub-missing", "give neutral values for what only the game has, and list it at the end")
  .option(
    "--seconds <count>",
    "game time to let pass at the end (default: 30 for a mission or mod without a script)",
    wholeNumber,
  )
  .option("--script <file>", "SQF to run once the mission has started")
  .option("--data <folder>", "keep the plugins' data folders here (default: they last for this run)")
  .option("--deadline <milliseconds>", "how long the game waits for a handler", wholeNumber)
  .addOption(new Option("--transport <kind>", "how the game and the host talk").choices(["memory", "tcp"]))
  .option("--dedicated", "run as a dedicated server")
  .addOption(
    new Option("--role <role>", "what the machine is (default: single)")
      .choices(["single", "host", "dedicated", "client", "headless"])
      .conflicts("dedicated"),
  )
  .action(async (folder: string, options: SimulateOptions) => {
    process.exitCode = await (await import("./simulate")).simulate(folder, options);
  });

program
  .command("doctor")
  .description("say what is wrong with this machine's set-up")
  .argument("[dir]", "the project's folder", ".")
  .addOption(
    new Option("--game [target]", "test the bridge's assumptions in the game, and write a report").choices([
      "game",
      "server",
      "simulator",
    ]),
  )
  .option("--game-path <path>", "Arma's folder or executable, when Steam does not have it")
  .action(async (folder: string, options: DoctorOptions) => {
    process.exitCode = await (await import("./doctor")).doctor(folder, options);
  });

program
  .command("lsp")
  .description("run the language server")
  .option("--stdio", "talk over standard input and output (the default)")
  .option("--clientProcessId <id>", "end when this process does")
  .action(async () => (await import("../lsp/server")).serve());

program
  .command("dap")
  .description("run the debug adapter over standard input and output")
  .action(async () => (await import("../debug/adapter")).serve());

// How a debug session runs the simulator, in a process of its own.
program
  .command("stand-in", { hidden: true })
  .argument("<mods...>")
  .option("--mission <folder>")
  .option("--script <file>")
  .option("--project <folder>")
  .option("--role <role>")
  .option("--stub-missing")
  .action(async (mods: string[], options: Omit<StandInOptions, "mods">) => {
    process.stdin.on("close", () => process.exit(0)).resume();
    await (await import("../simulator/stand-in")).runStandIn({ ...options, mods }, (line) => writeSync(1, `${line}\n`));
  });

run(program);
