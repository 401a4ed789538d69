import { commands, entryOf, type Command } from "../../../runtime/catalog/commands";
import type { StringNode } from "../../syntax/sqf/tree";
import type { Location } from "../../text/location";
import { cached, uniqueBy } from "../../text/multimap";
import type { Completion } from "../completion/item";
import type { Cursor } from "../cursor";
import { formText } from "./documentation";
import { partsAt, useAt } from "./use";

const namedCommands = [...commands].filter(([key]) => /^\w/.test(key));
const details = new Map<Command, string>();

/** All of the string's words, since a choice may have several. An open string ends with the word at the cursor. */
function contentRange(cursor: Cursor, { start, end, closed }: StringNode): Location {
  const { text, map } = cursor.unit!;
  const offset = cursor.offsetIn(map)!;
  const word = cursor.word();
  const before = /[\w ]*$/.exec(text.slice(Math.max(start + 1, offset - 40), offset))![0];
  const after = closed ? /^[\w ]*/.exec(text.slice(offset, end - 1))![0] : "";
  const source = cursor.source.text;
  // A macro may have put the string together from pieces.
  if (!source.startsWith(before + after, cursor.offset - before.length)) return word;
  return {
    file: word.file,
    start: cursor.offset - before.length,
    end: Math.max(word.end, cursor.offset + after.length),
  };
}

function completeChoices(cursor: Cursor): Completion[] {
  const use = useAt(cursor);
  if (use?.node?.kind !== "string" || use.node !== cursor.nodes.at(-1)) return [];
  const range = contentRange(cursor, use.node);
  const items = use.fitting
    .flatMap((form) => partsAt(form, use))
    .flatMap(({ name, shapes }) =>
      shapes.flatMap(({ choices = [] }) =>
        choices.map((label): Completion => ({ label, kind: "value", range, detail: `${name} of ${use.command.name}` })),
      ),
    );
  return uniqueBy(items, ({ label }) => label);
}

/**
 * What the table of commands offers at the cursor: in a string, the whole closed set that belongs there, and elsewhere
 * the commands. `fits` is asked about each command's name, in lower case.
 */
export function completeCommands(cursor: Cursor, fits: (key: string) => boolean): Completion[] {
  if (cursor.inText()) return completeChoices(cursor);
  const range = cursor.word();
  return namedCommands
    .filter(([key]) => fits(key))
    .map(([, command]) => ({
      label: command.name,
      kind: "command",
      range,
      detail: cached(details, command, () => formText(command.name, entryOf(command).forms[0]!)),
    }));
}
