import { setFlagsFromString } from "node:v8";

/** V8 complains of a flag that it does not know, so a later one than Node 24's is left as it is. */
const NEWEST_V8 = 13;

/** V8's defaults suit a process that lives long. A check is over in seconds. */
export function tuneForShortRun(): void {
  if (Number.parseInt(process.versions.v8) > NEWEST_V8) return;
  // With inlining, the optimiser takes as long as the check itself, and most of its code comes too late.
  setFlagsFromString("--no-turbo-inlining");
  // The young generation takes its full size at once, in which most trees die before they would be copied.
  setFlagsFromString("--semi-space-growth-factor=16");
}
