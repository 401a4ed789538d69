import { Option, type Command } from "commander";
import type { CheckOptions } from "./check";
import { FORMATS } from "./formats";
import { wholeNumber } from "./program";

/** `check` gives the exit code. */
export function addCheckCommand(
  program: Command,
  check: (paths: string[], options: CheckOptions) => number | Promise<number>,
): void {
  program
    .command("check")
    .description("check the event handlers of missions and mods")
    .argument("[paths...]", "files or folders (default: the working folder)")
    .addOption(
      new Option("--format <format>", "how to print the findings").choices(Object.keys(FORMATS)).default("pretty"),
    )
    .option("--fix", "apply the fixes that are safe")
    .option("--max-warnings <count>", "exit with 1 when there are more warnings than this", wholeNumber)
    .option("--write-baseline", "accept today's findings, so that only new ones are reported")
    .option("--no-baseline", "report the accepted findings too")
    .option("--stats", "print the share of handlers whose code was found")
    .action(async (paths: string[], options: CheckOptions) => {
      process.exitCode = await check(paths, options);
    });
}
