import type { Facts } from "../../analysis/facts";
import { kindOf } from "../../workspace/discovery";
import { indexedNamesOf } from "../../workspace/fact-index";
import { Cursor, Document } from "../cursor";
import type { Named } from "./occurrences";

/**
 * A plugin runs beside every mission, so a name that it has is one name in all of them.
 * Gives the same place as such a plugin's file sees the project.
 */
export function widened(cursor: Cursor, { kind, key }: Pick<Named, "kind" | "key">): Cursor {
  const { project, source, open, view } = cursor;
  const has = ({ definitions, mentions, sites }: Facts): boolean =>
    kind === "event"
      ? sites.some((site) => indexedNamesOf(site).includes(key))
      : definitions.has(key) || mentions.has(key);
  const plugin =
    kind !== "local" &&
    project.index.all().find((facts) => kindOf(facts.file) === "typescript" && view.sees(facts) && has(facts));
  return plugin ? new Cursor(new Document(project, source, open, plugin.file), cursor.offset) : cursor;
}
