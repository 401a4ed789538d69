import type { Binding, Occurrence } from "../../analysis/names";
import { optionsOf } from "../../analysis/values";
import { covers, locate, typedPart, writtenAt, type Location } from "../../text/location";
import { cached } from "../../text/multimap";
import type { OpenFile } from "../../workspace/codebase";
import type { Cursor } from "../cursor";
import { callsAround, expansionOf, nameIn } from "./macros";

/** A name at the cursor. */
export interface Named extends Omit<Occurrence, "at" | "role"> {
  /** What is typed of it there. */
  readonly location: Location;
  /** Absent in text that the game never reads, such as a macro's unused argument. */
  readonly occurrence?: Occurrence;
}

const known = new WeakMap<OpenFile["detail"], Occurrence[]>();

/** The file's variables and functions, and the events that are the codebase's own. */
export function occurrencesOf({ facts, detail }: Pick<OpenFile, "facts" | "detail">): readonly Occurrence[] {
  return cached(known, detail, () => {
    const events = facts.sites.flatMap(({ registrar: { custom, language, action }, name }) =>
      (custom && language !== "config" ? optionsOf(name) : []).flatMap((text): Occurrence[] =>
        text.kind === "text"
          ? [
              {
                kind: "event",
                key: text.value.toLowerCase(),
                name: text.value,
                at: text.at,
                role: action === "raise" ? "write" : "read",
              },
            ]
          : [],
      ),
    );
    return [...detail.names.occurrences, ...events];
  });
}

/** The local that a word of the source would mean, where the parser did not see that word. */
export function bindingAround(
  bindings: readonly Binding[],
  key: string,
  { file, start }: Location,
): Binding | undefined {
  const fitting = bindings.filter(({ key: own, block, uses: [first] }) => {
    const isWhole = block.start === 0 && !block.map.quotes;
    if (own !== key || !first || !(isWhole || covers(locate(block), file, start))) return false;
    return locate(first.at).file !== file || locate(first.at).start <= start;
  });
  return fitting.sort((one, other) => other.block.start - one.block.start)[0];
}

function unreadAt(cursor: Cursor): Named | undefined {
  const { open, source, offset } = cursor;
  const { text, ...location } = cursor.word();
  const macros = open.preprocessed?.macros;
  const isRead =
    open.preprocessed?.map.offsetOf(source.path, location.start + 1) !== undefined &&
    cursor.nodes.at(-1)?.kind !== "unknown";
  if (!macros || isRead || !/^[a-z_]/i.test(text) || macros.has(text)) return undefined;
  const [call] = callsAround(source, macros, offset);
  const name = (call && nameIn(expansionOf(source, macros, call))) ?? text;
  const key = name.toLowerCase();
  if (key[0] === "_")
    return { kind: "local", key, name, location, binding: bindingAround(open.detail.names.bindings, key, location) };
  return cursor.view.definitions(key).length > 0 ? { kind: "global", key, name, location } : undefined;
}

/** On `FUNC` of `FUNC(name)` too, where the macro makes just that one name. */
export function namedAt(cursor: Cursor): Named | undefined {
  const { source, offset } = cursor;
  const isHere = (location: Location): boolean => covers(location, source.path, offset);
  const around = occurrencesOf(cursor.open).filter(({ at }) => isHere(locate(at)));
  const occurrence =
    around.find(({ at }) => typedPart(at) && isHere(writtenAt(at))) ??
    (new Set(around.map(({ key }) => key)).size === 1 ? around[0] : undefined);
  return occurrence ? { ...occurrence, occurrence, location: writtenAt(occurrence.at) } : unreadAt(cursor);
}
