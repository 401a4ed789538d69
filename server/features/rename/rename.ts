import { commands } from "../../../runtime/catalog/commands";
import { covers, typedPart, type Location } from "../../text/location";
import type { Cursor } from "../cursor";
import { namedAt, type Named } from "../names/occurrences";
import { widened } from "../names/plugins";
import { renameLocal, requireOwnLocal } from "./local";
import { Refusal, type RenamePlan } from "./plan";
import { renameShared, requireOwnName } from "./shared";

/** In a plugin, only the names that SQF has too. TypeScript's own tools rename the rest. */
function renamable(cursor: Cursor): Named | undefined {
  const { open, source, offset } = cursor;
  const named = cursor.inComment() ? undefined : namedAt(cursor);
  if (!named && !open.preprocessed && !cursor.unit) return undefined;
  if (cursor.codebase.files.isPacked(source.path))
    throw new Refusal("This file is packed in a PBO, and cannot be changed.");
  const { text } = cursor.word();
  if (open.preprocessed?.macros.has(text)) throw new Refusal(`${text} is a macro, and macros cannot be renamed.`);
  if (!named)
    throw new Refusal(
      commands.has(text.toLowerCase())
        ? `${text} is a command of the game.`
        : "Only variables, functions and a project's own events can be renamed.",
    );
  if ((named.occurrence && !typedPart(named.occurrence.at)) || !covers(named.location, source.path, offset))
    throw new Refusal(`${named.name} is put together here. Rename it where it is written out.`);
  if (named.kind === "local") requireOwnLocal(named);
  else requireOwnName(widened(cursor, named), named);
  return named;
}

/** What the user is to type anew: the whole name, or the `name` of `FUNC(name)`. Throws a `Refusal`. */
export const prepareRename = (cursor: Cursor): Location | undefined => renamable(cursor)?.location;

/** Throws a `Refusal`. */
export function rename(cursor: Cursor, typed: string): RenamePlan | undefined {
  const named = renamable(cursor);
  if (!named) return undefined;
  const { name, location, kind } = named;
  const kept = name.slice(0, name.length - (location.end - location.start));
  // Where only the end of the name is written, the whole of the new one is understood too.
  const newName = kept && typed.toLowerCase().startsWith(kept.toLowerCase()) ? typed : kept + typed;
  if (newName === name) return { edits: [], moves: [] };
  return kind === "local" ? renameLocal(cursor, named, newName) : renameShared(widened(cursor, named), named, newName);
}
