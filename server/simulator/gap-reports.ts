import { toBytes } from "./language/values";
import { Gaps, type GapKind } from "./world/gaps";

const KINDS: readonly GapKind[] = ["command", "function", "file", "fact"];

/** Gives a function that tells, in a line for each kind, what has been stubbed since it was last called. */
export function gapReporter(gaps: Gaps, write: (line: string) => void): () => boolean {
  const told = new Set<string>();
  const ignore = (): void => {};
  return () => {
    const before = told.size;
    const fresh = new Gaps(true, ignore, ignore);
    for (const kind of KINDS) {
      for (const name of gaps.names(kind)) {
        if (!told.has(`${kind} ${name}`)) fresh.lack(kind, toBytes(name), "", undefined);
        told.add(`${kind} ${name}`);
      }
    }
    for (const line of fresh.summary()) write(line);
    return told.size > before;
  };
}
