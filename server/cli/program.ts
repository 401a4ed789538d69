import { Command, CommanderError, InvalidArgumentError } from "commander";
import { description, version } from "../../package.json";
import { Failure } from "../failure";

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("It takes a whole number.");
  return Number(text);
}

export const newProgram = (): Command =>
  new Command("intercept-events")
    .description(description)
    .version(version)
    .exitOverride()
    .showHelpAfterError("Add --help for usage.");

export function run(program: Command): void {
  // A pager or `head` that stops reading is no failure.
  process.stdout.on("error", (error: NodeJS.ErrnoException) =>
    process.exit(error.code === "EPIPE" ? process.exitCode : 2),
  );

  program.parseAsync().catch((error: unknown) => {
    if (!(error instanceof CommanderError)) console.error(error instanceof Failure ? error.message : error);
    process.exitCode =
      error instanceof CommanderError && error.exitCode === 0 ? 0 : error instanceof Failure ? error.exitCode : 2;
  });
}
