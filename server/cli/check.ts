import { handlesEvent } from "../analysis/facts";
import { Flow } from "../analysis/flow";
import { plural } from "../checks/wording";
import type { Finding } from "../text/finding";
import { locate, locationKey } from "../text/location";
import { baseName, isInside, parentOf } from "../text/paths";
import { BASELINE_FILE } from "../workspace/baseline";
import { Failure } from "../failure";
import { writeBaseline } from "./baseline";
import { applyFixes } from "./fix";
import { FORMATS, type Format } from "./formats";
import { showPlace } from "./pretty";
import { placeOf, reported, type Report, type Reported } from "./report";
import { select, type Selection } from "./selection";

export interface CheckOptions {
  readonly format: Format;
  readonly fix?: boolean;
  readonly stats?: boolean;
  readonly maxWarnings?: number;
  /** False to report what the baseline accepts too. */
  readonly baseline: boolean;
  readonly writeBaseline?: boolean;
}

const FIX_ROUNDS = 5;
const QUIET_MILLISECONDS = 500;

function readWithProgress({ codebase }: Selection): void {
  const total = codebase.unreadCount;
  let nextShown = Date.now() + QUIET_MILLISECONDS;
  let shown = false;
  while (codebase.readNext()) {
    if (!process.stderr.isTTY || Date.now() < nextShown) continue;
    process.stderr.write(`\rChecking ${total - codebase.unreadCount} of ${total} files`);
    nextShown = Date.now() + 100;
    shown = true;
  }
  if (shown) process.stderr.write("\r\x1b[K");
}

function requireSoundSettings({ codebase, selected }: Selection, options: CheckOptions): void {
  for (const path of selected) {
    codebase.layout.settingsOf(path);
    codebase.layout.baselineIn(parentOf(path));
  }
  const usesBaseline = options.baseline && !options.writeBaseline;
  const problem = codebase.layout
    .problems()
    .find(({ location }) => usesBaseline || baseName(location.file).toLowerCase() !== BASELINE_FILE);
  if (problem) throw new Failure(`${showPlace(placeOf(codebase.files, problem.location))}: ${problem.message}`);
}

/** Those in the selected files, and those that their includes and handlers lead to elsewhere in the project. */
function findingsByFile({ codebase, selected }: Selection): [path: string, findings: Finding[]][] {
  codebase.update();
  const led = [...selected]
    .flatMap((path) => codebase.reportedBy(path))
    .filter((path) => isInside(path, codebase.root));
  const shown = new Set([...selected, ...led]);
  return codebase
    .filesWithFindings()
    .filter((path) => shown.has(path))
    .sort()
    .map((path) => [path, codebase.findingsIn(path)]);
}

function gather(selections: readonly Selection[], usesBaseline: boolean): Pick<Report, "diagnostics" | "accepted"> {
  const diagnostics: Reported[] = [];
  let accepted = 0;
  for (const selection of selections) {
    const { codebase } = selection;
    for (const [path, findings] of findingsByFile(selection)) {
      const baseline = usesBaseline ? codebase.layout.baselineIn(parentOf(path)) : undefined;
      const shown = baseline?.newAmong(path, codebase.files.get(path), findings) ?? findings;
      accepted += findings.length - shown.length;
      for (const finding of shown) diagnostics.push(reported(codebase, finding));
    }
  }
  return { diagnostics, accepted };
}

function fixAll(selection: Selection): number {
  let total = 0;
  for (let round = 0, applied = 1; applied > 0 && round < FIX_ROUNDS; round++) {
    const own = findingsByFile(selection)
      .flatMap(([, findings]) => findings)
      .filter(
        ({ location }) => selection.selected.has(location.file) || selection.codebase.index.isIncluded(location.file),
      );
    total += applied = applyFixes(selection.codebase, own);
  }
  return total;
}

/** A registration counts once, however many files include it or rows it runs over. */
function statsOf(selections: readonly Selection[]): Report["stats"] {
  const resolved = new Map<string, boolean>();
  for (const { codebase, selected } of selections) {
    for (const facts of codebase.index.all().filter(({ file }) => selected.has(file))) {
      const flow = new Flow(codebase.viewFrom(facts.file));
      for (const site of facts.sites.filter(handlesEvent)) {
        const key = locationKey(locate(site.at));
        resolved.set(key, (resolved.get(key) ?? true) && flow.isResolved(site));
      }
    }
  }
  return { registrations: resolved.size, resolved: [...resolved.values()].filter(Boolean).length };
}

/** Gives the exit code. */
export function check(paths: readonly string[], options: CheckOptions): number {
  const selections = select(paths.length > 0 ? paths : ["."]);
  for (const selection of selections) requireSoundSettings(selection, options);
  selections.forEach(readWithProgress);
  if (options.fix) {
    const fixed = selections.reduce((sum, selection) => sum + fixAll(selection), 0);
    if (fixed > 0) console.error(`Fixed ${plural(fixed, "problem")}.`);
  }
  if (options.writeBaseline) {
    for (const { codebase } of selections) writeBaseline(codebase);
    return 0;
  }
  const { diagnostics, accepted } = gather(selections, options.baseline);
  const skipped = selections.flatMap(({ codebase, selected }) =>
    [...codebase.skipped].filter((path) => selected.has(path)),
  ).length;
  const files =
    selections.reduce(
      (sum, { codebase, selected }) => sum + [...selected].filter((path) => !codebase.isIdleScript(path)).length,
      0,
    ) - skipped;
  const output = FORMATS[options.format]({
    files,
    skipped,
    accepted,
    diagnostics,
    stats: options.stats ? statsOf(selections) : undefined,
  });
  if (output) console.log(output);
  const warnings = diagnostics.filter(({ severity }) => severity === "warning").length;
  const tooManyWarnings = warnings > (options.maxWarnings ?? Infinity);
  if (tooManyWarnings)
    console.error(`${plural(warnings, "warning")} found, and --max-warnings is ${options.maxWarnings}.`);
  return tooManyWarnings || diagnostics.some(({ severity }) => severity === "error") ? 1 : 0;
}
