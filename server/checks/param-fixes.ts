import { lambdaName, typeScriptType } from "../../runtime/api/type-text";
import type { GameEvent } from "../../runtime/catalog/model";
import type { Body, ParamList, Read, Way } from "../analysis/facts";
import { basesOf, SAMPLES } from "../analysis/types";
import { quoteFor, replacement } from "../syntax/embedded";
import type { Fix } from "../text/finding";
import type { PositionMap } from "../text/location";
import { positionsNamed } from "./param-names";

export function sqfEntry(variable: string, map: PositionMap): string {
  const quote = quoteFor(map);
  return quote + variable.replaceAll(quote, quote + quote) + quote;
}

export const readsOf = (body: Body, list: ParamList): Read[] => body.reads.filter((read) => read.list === list);

function rewrite(
  title: string,
  { language, at, entries, texts }: ParamList,
  event: GameEvent,
  placed: (Read | undefined)[],
): Fix[] {
  const written = Array.from(placed, (read, index) => {
    if (language === "sqf") return sqfEntry(read?.name ?? "", at.map);
    return read ? texts![read.path[0]!] : `_${lambdaName(event.params[index]!.name)}`;
  });
  return replacement(title, { ...at, start: entries[0]!.start, end: entries.at(-1)!.end }, written.join(", "));
}

/** Moves each name to its place. Offered only when that loses no default, filter or used variable. */
export function reorderFix(body: Body, list: ParamList, event: GameEvent): Fix[] {
  const reads = readsOf(body, list).filter((read) => read.name !== "");
  if (reads.some((read) => read.name === undefined)) return [];
  const placed: (Read | undefined)[] = [];
  const homeless: Read[] = [];
  for (const read of reads) {
    const positions = positionsNamed(event, read.name!);
    const position = positions.includes(read.path.at(-1)!) ? read.path.at(-1) : positions.at(-1);
    if (position === undefined || placed[position]) homeless.push(read);
    else placed[position] = read;
  }
  for (const read of homeless) {
    const index = read.path.at(-1)!;
    if (index < event.params.length && !placed[index]) placed[index] = read;
    else if (read.used) return [];
  }
  const plainEntries = reads.every((read) => {
    const entry = list.entries[read.path.at(-1)!]!;
    return entry.start === read.at.start && entry.end === read.at.end;
  });
  return plainEntries ? rewrite(`Put the parameters in the order of ${event.name}`, list, event, placed) : [];
}

export const hasThisArgs = ({ args, callback }: Way): boolean =>
  Boolean(args && callback?.variables?.includes("_thisArgs"));

export function arityFixes(way: Way, body: Body, list: ParamList, passed: number, certain: boolean): Fix[] {
  const { entries, at, keyword } = list;
  const unused = readsOf(body, list).every((read) => read.path.at(-1)! < passed || !read.used);
  const extra = { ...at, start: passed > 0 ? entries[passed - 1]!.end : entries[0]!.start, end: entries.at(-1)!.end };
  const meantArgs = passed === 0 && keyword && hasThisArgs(way);
  if (meantArgs) return replacement("Read the extra arguments from _thisArgs", keyword, "_thisArgs params", certain);
  // A script shares its variables with what it calls, so only an inline block is sure not to need them.
  return replacement(
    "Remove the parameters that are never passed",
    extra,
    list.bare ? "()" : "",
    certain && unused && body.forwards.length === 0,
  );
}

export function filterFix({ expects }: Read, type: string): Fix[] {
  if (!expects) return [];
  const title = `Expect ${type}`;
  if (expects.annotated)
    return replacement(
      title,
      expects.at,
      typeScriptType(type, "out").replace(/\b[A-Z]\w+/g, 'import("intercept-events").$&'),
    );
  const samples = basesOf(type).map((base) => SAMPLES[base]?.replaceAll('"', quoteFor(expects.at.map)));
  if (!expects.defaultAt || samples.includes(undefined)) return [];
  return replacement(
    title,
    { ...expects.at, start: expects.defaultAt.start },
    `${samples[0]}, [${samples.join(", ")}]`,
  );
}
