import type { Cursor } from "../cursor";
import { completeCallback } from "./callbacks";
import { completeEvents } from "./events";
import type { Completion } from "./item";
import { completeNames } from "./names";
import { completeParameters } from "./parameters";

export interface Completions {
  readonly items: readonly Completion[];
  /** Narrowed by what is typed, so to be asked for again as that changes. */
  readonly narrowed: boolean;
}

/** `byPunctuation` when a quote or bracket raised the request, after which a list of every command is a nuisance. */
export function complete(cursor: Cursor, byPunctuation: boolean): Completions {
  const items = cursor.inComment() ? [] : (completeEvents(cursor) ?? completeParameters(cursor));
  if (items || byPunctuation || !cursor.unit || cursor.inText()) return { items: items ?? [], narrowed: false };
  return { items: [...completeCallback(cursor), ...completeNames(cursor)], narrowed: true };
}
