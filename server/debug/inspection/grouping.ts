import { append } from "../../text/multimap";

/** Names that are shown together under one row. */
export interface NameGroup {
  readonly title: string;
  readonly names: readonly string[];
}

const MOST_ROWS = 300;
const SMALLEST_GROUP = 10;

/** Parts of at most `most` each, or larger ones where there would be more than `most` of them. */
export function rangesOf(start: number, count: number, most: number): { start: number; count: number }[] {
  let size = most;
  while (count > size * most) size *= most;
  return Array.from({ length: Math.ceil(count / size) }, (_, index) => ({
    start: start + index * size,
    count: Math.min(size, count - index * size),
  }));
}

function byTag(names: readonly string[]): (string | NameGroup)[] {
  const [first = "", last = ""] = [names[0], names.at(-1)];
  const common = [...first].findIndex((letter, index) => letter !== last[index]);
  const tagged = new Map<string, string[]>();
  for (const name of names)
    append(tagged, name.slice(0, name.indexOf("_", common < 0 ? first.length : common) + 1), name);
  const rows = [...tagged].flatMap(([tag, members]): (string | NameGroup)[] =>
    tag && members.length >= SMALLEST_GROUP && members.length < names.length
      ? [{ title: `${tag}…`, names: members }]
      : members,
  );
  const keyOf = (row: string | NameGroup): string => (typeof row === "string" ? row : row.names[0]!);
  return rows.sort((one, other) => (keyOf(one) < keyOf(other) ? -1 : 1));
}

/** Sorted names as a list that can be read: as they are if they are few, or else by their tags, or else in ranges. */
export function grouped(names: readonly string[]): (string | NameGroup)[] {
  if (names.length <= MOST_ROWS) return [...names];
  const rows = byTag(names);
  if (rows.length <= MOST_ROWS) return rows;
  return rangesOf(0, names.length, MOST_ROWS).map(({ start, count }) => ({
    title: `${names[start]} … ${names[start + count - 1]}`,
    names: names.slice(start, start + count),
  }));
}
