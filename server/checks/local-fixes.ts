import type { Body, FreeLocal, Site } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import { exactItemsOf } from "../analysis/values";
import { replacement } from "../syntax/embedded";
import type { Fix } from "../text/finding";
import type { Span } from "../text/location";
import { sqfEntry } from "./param-fixes";
import { positionsNamed } from "./param-names";

/** One fix of several edits, if each of them can be made. */
export function combined(title: string, edits: readonly [Span, string][]): Fix[] {
  const made = edits.flatMap(([at, text]) => replacement(title, at, text));
  return made.length === edits.length ? [{ title, safe: false, edits: made.flatMap((fix) => fix.edits) }] : [];
}

/** Where a first statement goes: after a block's `{`, or at the start of a string. */
function startOf({ at, isBlock }: Body): Span {
  const start = at.start + Number(isBlock);
  return { ...at, start, end: start };
}

/** For a local that stands for a value which the callback is passed anyway. */
export function readFix(flow: Flow, body: Body, { key, name, outer }: FreeLocal, site: Site): Fix[] {
  const [event, ...others] = flow.events(site);
  if (!event || others.length > 0 || event.shape !== "array" || body.script !== undefined) return [];
  const isOwner = site.moment?.target?.split("@")[0] === key && !site.moment.target.includes(" ");
  const index = outer ? (isOwner ? 0 : undefined) : positionsNamed(event, name)[0];
  if (index === undefined) return [];
  const entries = [...Array<string>(index).fill(""), name].map((entry) => sqfEntry(entry, body.at.map));
  return combined(`Take ${name} from _this`, [[startOf(body), ` params [${entries.join(", ")}];`]]);
}

/** For code that is handed an empty list, and reads nothing from it. */
export function passFix(body: Body, { args, callback }: Site): Fix[] {
  const names = body.free.filter(({ outer }) => outer).map(({ name }) => name);
  const unused = body.reads.length + body.forwards.length === 0 && !body.flexible && body.script === undefined;
  if (
    callback?.passes !== "args" ||
    args?.kind !== "array" ||
    exactItemsOf(args)?.length !== 0 ||
    !unused ||
    names.length === 0
  )
    return [];
  const entries = names.map((name) => sqfEntry(name, body.at.map));
  return combined(`Pass ${names.join(", ")} to the code`, [
    [args.at, `[${names.join(", ")}]`],
    [startOf(body), ` params [${entries.join(", ")}];`],
  ]);
}
