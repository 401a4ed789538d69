import { setFlagsFromString } from "node:v8";

/** V8 complains of a flag that it does not know, so a later one than Node 24's is left as it is. */
const NEWEST_V8 = 13;

const FLAGS = [
  // When it inlines large functions, the optimiser takes as long as the check itself, and its code comes too late.
  "--max-inlined-bytecode-size=40",
  // Nearly every function that runs at all runs often, so none starts in the interpreter.
  "--always-sparkplug",
  // The young generation takes its full size at once, in which most trees die before they would be copied.
  "--semi-space-growth-factor=16",
];

/** V8's defaults suit a process that lives long. A check is over in seconds. */
export function tuneForShortRun(): void {
  if (Number.parseInt(process.versions.v8) > NEWEST_V8 || !["x64", "arm64"].includes(process.arch)) return;
  for (const flag of FLAGS) setFlagsFromString(flag);
}
