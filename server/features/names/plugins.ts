import type { Facts } from "../../analysis/facts";
import { kindOf } from "../../workspace/discovery";
import { indexedNamesOf } from "../../workspace/fact-index";
import { Cursor, Document } from "../cursor";
import type { Named } from "./occurrences";

/**
 * A plugin runs beside every mission, so a name that it has is one name in all of them.
 * Gives the same place as such a plugin's file sees the codebase.
 */
export function widened(cursor: Cursor, { kind, key }: Pick<Named, "kind" | "key">): Cursor {
  const { codebase, source, open, view } = cursor;
  const has = ({ definitions, mentions, sites }: Facts): boolean =>
    kind === "event"
      ? sites.some((site) => indexedNamesOf(site).includes(key))
      : definitions.has(key) || mentions.has(key);
  const plugin =
    kind !== "local" &&
    codebase.index.all().find((facts) => kindOf(facts.file) === "typescript" && view.sees(facts) && has(facts));
  return plugin ? new Cursor(new Document(codebase, source, open, plugin.file), cursor.offset) : cursor;
}
