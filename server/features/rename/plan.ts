import type { Binding, Occurrence } from "../../analysis/names";
import type { Edit } from "../../text/finding";
import { linesOf } from "../../text/lines";
import { locate, locationKey, typedPart, type Location } from "../../text/location";
import { append, uniqueBy } from "../../text/multimap";
import { baseName } from "../../text/paths";
import type { OpenFile, Codebase } from "../../workspace/codebase";
import { occurrencesOf } from "../names/occurrences";
import type { Overlay } from "../names/reading";

export interface RenamePlan {
  readonly edits: readonly Edit[];
  /** To be done after the edits. */
  readonly moves: readonly { readonly from: string; readonly to: string }[];
}

/** Why a rename would not be safe, in words for the user. */
export class Refusal extends Error {}

export function placeOf({ files }: Codebase, { file, start }: Location): string {
  const source = files.get(file);
  return source ? `${baseName(file)}:${linesOf(source).position(start).line + 1}` : baseName(file);
}

/** The edit that gives a name its new spelling, if all that changes in it is typed in one piece. */
export function editOf({ name, at }: Pick<Occurrence, "name" | "at">, newName: string): Edit | undefined {
  const typed = typedPart(at);
  const kept = typed && name.length - (typed.end - typed.start);
  if (
    !typed ||
    kept! < 0 ||
    newName.length <= kept! ||
    newName.slice(0, kept).toLowerCase() !== name.slice(0, kept).toLowerCase()
  )
    return undefined;
  return { location: locate(typed), text: newName.slice(kept) };
}

export const distinctEdits = (edits: readonly Edit[]): Edit[] =>
  uniqueBy(edits, ({ location }) => locationKey(location));

export function overlayOf({ files }: Codebase, edits: readonly Edit[]): Overlay {
  const byFile = new Map<string, Edit[]>();
  for (const edit of edits) append(byFile, edit.location.file, edit);
  const edited = ([path, own]: [string, Edit[]]): [string, { path: string; text: string }] => {
    const before = files.get(path)!.text;
    let [text, done] = ["", 0];
    for (const { location, text: insert } of own.sort((one, other) => one.location.start - other.location.start)) {
      text += before.slice(done, location.start) + insert;
      done = location.end;
    }
    return [path, { path, text: text + before.slice(done) }];
  };
  return new Map([...byFile].map(edited));
}

/** The places that the analysis took for names, as a test. */
export function takenIn(readings: readonly OpenFile[]): (location: Location) => boolean {
  const ends = new Set(
    readings.flatMap((reading) =>
      occurrencesOf(reading).flatMap(({ at }) => (typedPart(at) ? `${locate(at).end}:${locate(at).file}` : [])),
    ),
  );
  return ({ file, end }) => ends.has(`${end}:${file}`);
}

/**
 * Reads the edited file again, which is the one sure way through macros. Gives the first name that would mean
 * something else than before, where the renamed ones should have the new key.
 */
export function firstChange(
  before: OpenFile,
  after: OpenFile,
  isRenamed: (one: Occurrence) => boolean,
  newKey: string,
): Occurrence | undefined {
  const [old, now] = [occurrencesOf(before), occurrencesOf(after)];
  const [forth, back] = [
    new Map<Binding | undefined, Binding | undefined>(),
    new Map<Binding | undefined, Binding | undefined>(),
  ];
  const changed = old.find((one, index) => {
    const other = now[index];
    if (other?.kind !== one.kind || other.key !== (isRenamed(one) ? newKey : one.key)) return true;
    if (!forth.has(one.binding)) forth.set(one.binding, other.binding);
    if (!back.has(other.binding)) back.set(other.binding, one.binding);
    return forth.get(one.binding) !== other.binding || back.get(other.binding) !== one.binding;
  });
  return changed ?? (now.length === old.length ? undefined : old.find(isRenamed));
}
