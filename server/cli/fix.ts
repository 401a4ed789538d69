import { readFileSync, writeFileSync } from "node:fs";
import { settledFixes } from "../checks/safe-fixes";
import { causeOf } from "../disk/disk";
import { decode, editBytes } from "../disk/encoding";
import type { Edit, Finding } from "../text/finding";
import { append } from "../text/multimap";
import type { Codebase } from "../workspace/codebase";
import { Failure } from "../failure";
import { shownPath } from "./report";

/** Writes the safe fixes to disk and gives their number. Of two that overlap, the second waits for another round. */
export function applyFixes(codebase: Codebase, findings: readonly Finding[]): number {
  const byFile = new Map<string, Edit[]>();
  let applied = 0;
  for (const finding of findings) {
    const edits = settledFixes(codebase, finding).find((fix) => fix.safe)?.edits ?? [];
    const overlaps = ({ location: { file, start, end } }: Edit): boolean =>
      (byFile.get(file) ?? []).some(({ location }) => location.start <= end && start <= location.end);
    if (edits.length === 0 || edits.some(overlaps)) continue;
    for (const edit of edits) append(byFile, edit.location.file, edit);
    applied++;
  }
  for (const [path, edits] of byFile) {
    try {
      const bytes = readFileSync(path);
      if (decode(bytes) !== codebase.files.get(path)?.text) throw new Error("it changed while it was being checked");
      const ordered = edits
        .map(({ location, text }) => ({ ...location, text }))
        .sort((one, other) => one.start - other.start);
      writeFileSync(path, editBytes(bytes, ordered));
    } catch (error) {
      throw new Failure(`Cannot fix ${shownPath(path)}: ${causeOf(error)}.`);
    }
    codebase.files.forget(path);
    codebase.changed(path);
  }
  return applied;
}
