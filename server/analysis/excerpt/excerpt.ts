import type { IncludeResolver } from "../../syntax/preprocessor/preprocess";
import { scan } from "../../syntax/preprocessor/scan";
import { pathTo, type Range } from "../../syntax/sqf/tree";
import { changeBetween } from "../../text/change";
import type { SourceFile } from "../../text/location";
import { extract, type Extraction } from "../extract";
import { Detail, type Unit } from "../recorder";
import { without } from "./cuts";
import { needlessIn } from "./selection";

// An excerpt is a script without the statements that cannot matter at the cursor. The last whole reading says which
// those are, and what remains is read like any other file.

export interface Reading extends Extraction {
  readonly source: SourceFile;
  readonly detail: Detail;
}

export interface Excerpt extends Reading {
  /** What to add to an offset near the cursor to get the one in the whole file. */
  readonly shift: number;
  /** The changed statements in the excerpt, and what stood in their place in the last whole reading. */
  readonly edited: Range;
  readonly replaced: Range;
}

/** Completion looks at this much text around the cursor. */
const CHARACTERS_BEFORE = 100;
const CHARACTERS_AFTER = 400;
/** With more of the file than this, an excerpt saves less than the whole reading loses by waiting for it. */
const LARGEST_SHARE = 0.5;

/** The range widened to a `;` of the code on each side: in the file, and in the preprocessed text. */
function statementsAround({ path, text }: SourceFile, unit: Unit, range: Range): [inFile: Range, inUnit: Range] {
  const inUnit = (offset: number): number | undefined => unit.map.offsetOf(path, offset);
  const isCode = (offset: number): boolean => unit.text[inUnit(offset) ?? -1] === ";";
  const before = (offset: number): number => (offset > 0 ? text.lastIndexOf(";", offset - 1) : -1);
  let first = before(range.start);
  while (first >= 0 && !isCode(first)) first = before(first);
  let last = text.indexOf(";", range.end);
  while (last >= 0 && !isCode(last)) last = text.indexOf(";", last + 1);
  const [one, other] = [first < 0 ? 0 : inUnit(first)! + 1, last < 0 ? unit.text.length : inUnit(last)!];
  return [
    { start: first + 1, end: last < 0 ? text.length : last + 1 },
    // A macro may swap its arguments.
    { start: Math.min(one, other), end: Math.max(one, other) },
  ];
}

const keysIn = (text: string, pattern: RegExp): Set<string> => new Set(text.toLowerCase().match(pattern));

/** Whether each bracket that the text opens or closes has its partner inside it. */
function hasWholeBrackets(text: string): boolean {
  const open: string[] = [];
  for (const mark of text.match(/[()[\]{}]/g) ?? []) {
    if ("([{".includes(mark)) open.push(mark);
    else if (open.pop() !== "([{"[")]}".indexOf(mark)]) return false;
  }
  return open.length === 0;
}

/** Whether a cut at this offset lies between statements, and not in a comment or a string that the edit has opened. */
function isBetweenStatements({ map, root }: Unit, path: string, offset: number): boolean {
  const mark = map.offsetOf(path, offset - 1);
  if (mark === undefined || map.offsetOf(path, offset) === undefined || map.inMacro(mark)) return false;
  return !pathTo(root, mark).some(({ kind, start, end }) => kind === "string" && start <= mark && mark < end);
}

/**
 * Reads as much of a changed script as completion at the offset needs. Gives nothing if only a whole reading will do:
 * after a change to a directive or to how brackets nest, or while a bracket, a string or a comment is left open.
 */
export function readExcerpt(
  earlier: Reading,
  source: SourceFile,
  offset: number,
  fits: (key: string) => boolean,
  resolver: IncludeResolver,
): Excerpt | undefined {
  const { source: old, detail: known } = earlier;
  const { path, text } = source;
  const [unit] = known.units;
  if (!known.language || !unit?.balanced) return undefined;

  const change = changeBetween(old.text, text);
  const growth = text.length - old.text.length;
  const changed = [old.text.slice(change.start, change.end), text.slice(change.start, change.end + growth)];
  if (!changed.every(hasWholeBrackets)) return undefined;
  const asked = { start: Math.min(change.start, offset), end: Math.max(change.end, offset - growth) };
  const [replaced, edited] = statementsAround(old, unit, asked);
  const [stretch, near] = statementsAround(old, unit, {
    start: replaced.start - CHARACTERS_BEFORE,
    end: asked.end + CHARACTERS_AFTER,
  });
  const written = text.slice(replaced.start, replaced.end + growth);
  const isChanged = ({ start, end }: Range): boolean => start <= replaced.end && replaced.start <= end;
  if (scan(old).parts.some((part) => part.kind === "directive" && isChanged(part)) || /^[ \t]*#/m.test(written))
    return undefined;

  const [named, assigned] = [keysIn(written, /\b_\w+/g), keysIn(written, /\b_\w+(?=\s*=(?!=))/g)];
  const cuts = needlessIn(unit, path, known.names, { edited, near, named, assigned, fits });
  const head = without(old, cuts, { start: 0, end: stretch.start });
  const middle = text.slice(stretch.start, stretch.end + growth);
  const tail = without(old, cuts, { start: stretch.end, end: old.text.length });
  const excerpt = { path, text: head + middle + tail };
  if (excerpt.text.length > text.length * LARGEST_SHARE) return undefined;

  const detail = new Detail();
  const extraction = extract(excerpt, known.language, resolver, detail);
  const shift = stretch.start - head.length;
  const [read] = detail.units;
  const nextCut = cuts.find(({ start }) => start >= stretch.end);
  if (!read?.balanced || extraction.preprocessed?.drops.length) return undefined;
  if (nextCut && !isBetweenStatements(read, path, nextCut.start + growth - shift)) return undefined;
  const start = replaced.start - shift;
  return { ...extraction, source: excerpt, detail, shift, edited: { start, end: start + written.length }, replaced };
}
