import { check } from "./check";
import { addCheckCommand } from "./check-command";
import { newProgram, run } from "./program";
import { tuneForShortRun } from "./tuning";

tuneForShortRun();
const program = newProgram();
addCheckCommand(program, check);
run(program);
