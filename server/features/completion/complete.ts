import { commands } from "../../../runtime/catalog/commands";
import { uniqueBy } from "../../text/multimap";
import { completeCommands } from "../commands";
import type { Cursor } from "../cursor";
import { completeCallback } from "./callbacks";
import { completeEvents } from "./events";
import { NEARNESS, type Candidate, type Completion } from "./item";
import { completeMacroArgument } from "./macro-arguments";
import { fitsAfterTag, fitsFromStart, matchedPart } from "./matching";
import { globals, libraryFunctions, locals, macros, type Among } from "./names";
import { completeParameters } from "./parameters";
import { completePath } from "./paths";
import { stringKindAt } from "./strings";

export interface Completions {
  readonly items: readonly Completion[];
  /** Narrowed by what is typed, so to be asked for again as that changes. */
  readonly narrowed: boolean;
}

const MOST_ITEMS = 1000;

function candidates(cursor: Cursor, typed: string, byPunctuation: boolean): readonly Candidate[] {
  const fits = fitsAfterTag(typed);
  const fromStart = fitsFromStart(typed);
  const inMacro = completeMacroArgument(cursor, fits);
  if (inMacro) return inMacro;
  const named = (among: Among = "global"): Candidate[] => [
    ...globals(cursor, among, fits),
    ...(typed ? libraryFunctions(cursor, fits) : []),
  ];
  if (cursor.open.detail.functionNames.some((at) => cursor.isIn(at)))
    return named().filter(({ kind }) => kind === "function");
  const variables = (): Candidate[] => [...locals(cursor, fits), ...(typed[0] === "_" ? [] : named())];
  const inTable = (): Candidate[] => completeCommands(cursor, fromStart);
  // QUOTE(...) makes a string of code that is still being typed.
  const isQuoted =
    cursor.inText() && !cursor.unit!.map.isTyped(cursor.nodes.at(-1)!.start, cursor.nodes.at(-1)!.start + 1);
  if (cursor.inText() && !isQuoted) {
    const kind = stringKindAt(cursor);
    if (kind === "key")
      return named("definitions").map((one) => (one.kind === "key" ? one : { ...one, rank: NEARNESS.library }));
    if (kind === "variable") return variables();
    if (kind !== "order") return inTable();
    const sendable = [...commands].filter(
      ([key, { nular }]) => typed && /^\w/.test(key) && nular.length === 0 && fromStart(key),
    );
    return [
      ...named().filter((one) => one.kind === "function"),
      ...sendable.map(([, { name }]) => ({ label: name, kind: "command" as const })),
    ];
  }
  if (byPunctuation) return [];
  if (!cursor.unit) return typed ? macros(cursor, fromStart) : [];
  if (typed[0] === "_") return [...variables(), ...(typed.length > 1 ? macros(cursor, fromStart) : [])];
  return [...completeCallback(cursor), ...variables(), ...(typed ? macros(cursor, fromStart) : []), ...inTable()];
}

/** `byPunctuation` when a quote or bracket raised the request, after which a list of every command is a nuisance. */
export function complete(cursor: Cursor, byPunctuation: boolean): Completions {
  if (cursor.inComment()) return { items: [], narrowed: false };
  const { text, ...range } = cursor.word();
  const typed = text.slice(0, cursor.offset - range.start).toLowerCase();
  const inName = completeMacroArgument(cursor, () => false) !== undefined;
  const whole = completePath(cursor) ?? (inName ? undefined : (completeEvents(cursor) ?? completeParameters(cursor)));
  if (whole) return { items: whole, narrowed: false };
  if (/^\d/.test(typed)) return { items: [], narrowed: true };
  // A name that is typed in full comes first, so that Enter leaves it as it is.
  const word = text.toLowerCase();
  const rankOf = ({ label, rank = NEARNESS.command }: Candidate): number =>
    label.length === word.length && label.toLowerCase() === word ? -1 : rank;
  const near = candidates(cursor, typed, byPunctuation).flatMap((item) => {
    const part = item.kind === "value" ? item.label : matchedPart(typed, item.label);
    return part === undefined ? [] : part === item.label ? item : { filter: part, ...item };
  });
  const ranked = near.sort((one, other) => rankOf(one) - rankOf(other));
  const items = uniqueBy(ranked, ({ label, kind }) => (kind === "macro" ? label : label.toLowerCase())).slice(
    0,
    MOST_ITEMS,
  );
  return {
    items: items.map((item) => ({ range, ...item, rank: rankOf(item), exact: rankOf(item) < 0 })),
    narrowed: true,
  };
}
