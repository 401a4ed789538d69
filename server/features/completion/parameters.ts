import { sqfEntry } from "../../checks/param-fixes";
import { escapeFor } from "../../syntax/embedded";
import { uniqueBy } from "../../text/multimap";
import type { Cursor } from "../cursor";
import { usableParams } from "./events";
import type { Completion } from "./item";

/** In a handler's `params`: the name of the next value, and of all that remain. */
export function completeParameters(cursor: Cursor): Completion[] | undefined {
  const found = cursor.paramList();
  if (found?.list.language !== "sqf") return undefined;
  const { list, events, index } = found;
  const { map } = list.at;
  const offset = cursor.offsetIn(map)!;
  const row = cursor.nodes.find((node) => node.kind === "array" && node.start >= list.at.start);
  // Past its name, a row holds a default and a filter.
  if (row?.kind === "array" && offset > (row.items[0]?.end ?? Infinity)) return undefined;
  const range = cursor.word();
  const node = cursor.nodes.at(-1);
  if (node?.kind === "string" && !cursor.inText()) return [];
  const quote = node?.kind === "string" && node.quote;
  const write = (names: string[]): string =>
    escapeFor(map, quote ? names.join(`${quote}, ${quote}`) : names.map((name) => sqfEntry(name, map)).join(", "));
  const items = events.flatMap((event): Completion[] => {
    const rest = usableParams(cursor, event).slice(index);
    const names = rest.map(({ name }) => `_${name}`);
    if (!rest[0]) return [];
    const next: Completion = {
      label: names[0]!,
      kind: "parameter",
      detail: rest[0].type,
      range,
      insert: write([names[0]!]),
    };
    const roomForAll = rest.length > 1 && !row && index >= list.entries.length - 1 && !map.inMacro(offset);
    return roomForAll
      ? [
          next,
          {
            label: names.join(", "),
            kind: "parameter",
            detail: `the rest of ${event.name}`,
            range,
            insert: write(names),
          },
        ]
      : [next];
  });
  return uniqueBy(items, ({ label }) => label);
}
