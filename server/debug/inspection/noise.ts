import { EVALUATION_MARKS } from "../../../runtime/debug/protocol";
import { readLogLine } from "../launch/rpt";

const STAMP = /^[\s\d:./,]+/;
/** The simulator tells of this, and the game does not: no event brings it to the debugger. */
const SKIPPED_CALL = /so the game would skip this call/;

/** Finds the game's reports of errors in what the debugger evaluates. The log comes late, so marks in it say when that was. */
export class Noise {
  private evaluations = 0;
  private inReport?: "excerpts" | "places";

  takes(line: string): boolean {
    const text = line.replace(STAMP, "").trim();
    const change = Number(text === EVALUATION_MARKS.begin) - Number(text === EVALUATION_MARKS.end);
    if (change !== 0) {
      this.evaluations = Math.max(0, this.evaluations + change);
      this.inReport = undefined;
      return true;
    }
    if (this.evaluations === 0) return false;
    if (text.startsWith("Error in expression <")) this.inReport = "excerpts";
    // An excerpt may have any number of lines. The message ends them.
    else if (this.inReport === "excerpts") this.inReport = /^Error (?!position)/.test(text) ? "places" : "excerpts";
    else if (!readLogLine(line).place && !/^File |Context:|^\[[^\]]*\] L\d+ \(/.test(text)) this.inReport = undefined;
    return this.inReport !== undefined && !SKIPPED_CALL.test(text);
  }
}
