import type { Facts, Site } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import type { Finding } from "../text/finding";
import { locate } from "../text/location";
import { checkNames } from "./names";
import { checkParameters } from "./parameters";
import { checkRemoval } from "./removal";
import { checkResult } from "./results";
import { checkBodyVersion, checkEventVersion, type TargetVersion } from "./versions";

const isError = ({ severity }: Finding): boolean => severity === "error";

function checkHandler(flow: Flow, site: Site, target: TargetVersion | undefined): Finding[] {
  const own = flow.events(site);
  if (own.length === 0) return [];
  const findings = checkResult(flow, site, own);
  for (const body of flow.reach(site)) {
    const users = flow.users(body);
    const events = [...new Set([...own, ...flow.eventsOfBody(body)])];
    // A handler of an event that is not known is one more caller that may pass anything.
    const calls = flow.handlesUnknownEvent(body) ? [...users.calls, undefined] : users.calls;
    findings.push(...checkParameters({ site, body, events, calls }));
    if (target) findings.push(...checkBodyVersion(site, body, events, target));
  }
  const related = [{ location: locate(site.at), message: `Added as a handler of ${own[0]!.name} here.` }];
  return findings.map((finding) => ({ ...finding, related }));
}

/** All that is wrong with one file's handlers, wherever their code lives. */
export function judge(facts: Facts, flow: Flow, target: TargetVersion | undefined): Finding[] {
  return facts.sites.flatMap((site) => [
    ...checkNames(
      flow,
      site,
      (events) => !site.handler || !checkHandler(flow.assuming(site, events), site, target).some(isError),
    ),
    ...checkRemoval(flow, site),
    ...(site.handler ? checkHandler(flow, site, target) : []),
    ...(target && site.handler ? checkEventVersion(flow, site, target) : []),
  ]);
}
