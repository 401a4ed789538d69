import type { Facts } from "../analysis/facts";
import { Flow, type CodebaseView } from "../analysis/flow";
import type { Finding, Fix } from "../text/finding";
import { checkParameters } from "./parameters";
import { checkResult } from "./results";

interface Judged {
  factsOf(path: string): Facts;
  viewFrom(path: string): CodebaseView;
}

/** Whether the handler would be without errors as one of that event. */
function suits(codebase: Judged, { file, site: index, event }: NonNullable<Fix["safeIfSuits"]>): boolean {
  const site = codebase.factsOf(file).sites[index];
  if (!site) return false;
  const flow = new Flow(codebase.viewFrom(file));
  const assumed = flow.assuming(site, flow.eventsNamed(site, event));
  return [...checkParameters(assumed, site), ...checkResult(assumed, site)].every(
    ({ severity }) => severity !== "error",
  );
}

/** A finding's fixes with the last word on `safe`. That may take judging a handler again, so it waits until here. */
export const settledFixes = (codebase: Judged, { fixes = [] }: Finding): Fix[] =>
  fixes.map(({ safeIfSuits, ...fix }) => (safeIfSuits ? { ...fix, safe: suits(codebase, safeIfSuits) } : fix));
