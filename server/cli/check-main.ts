import { check } from "./check";
import { addCheckCommand } from "./check-command";
import { newProgram, run } from "./program";
import { tuneForShortRun } from "./tuning";

// All output is written by then, and Node need not take its heap apart.
process.once("beforeExit", () => process.exit());

const program = newProgram();
addCheckCommand(program, (paths, options) => {
  // As late as this, since Node compiles anew each module of its own that it loads after a flag has changed.
  tuneForShortRun();
  return check(paths, options);
});
run(program);
