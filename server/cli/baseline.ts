import { writeFileSync } from "node:fs";
import { plural } from "../checks/wording";
import { causeOf } from "../disk/disk";
import { Failure } from "../failure";
import { childOf, isInside } from "../text/paths";
import { BASELINE_FILE, baselineText, fingerprintOf } from "../workspace/baseline";
import type { Codebase } from "../workspace/codebase";
import { shownPath } from "./report";

/** Accepts every finding of a whole project, whichever part of it was asked for. */
export function writeBaseline(codebase: Codebase): void {
  const { root, files } = codebase;
  const path = files.find(root, BASELINE_FILE) ?? childOf(root, BASELINE_FILE);
  codebase.update();
  const entries = codebase
    .filesWithFindings()
    .filter((file) => isInside(file, root))
    .flatMap((file) =>
      codebase.findingsIn(file).map((finding) => ({
        file: file.slice(childOf(root, "").length),
        code: finding.code,
        line: fingerprintOf(files.get(file), finding),
      })),
    );
  try {
    writeFileSync(path, baselineText(entries));
  } catch (error) {
    throw new Failure(`Cannot write ${shownPath(path)}: ${causeOf(error)}.`);
  }
  console.error(`Accepted ${plural(entries.length, "finding")} in ${shownPath(path)}.`);
}
