/** A range of UTF-16 offsets in a file. Paths are absolute and use `/` on every system. */
export interface Location {
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

export interface SourceFile {
  readonly path: string;
  readonly text: string;
}

/** How the text of a binarized file starts. No editor shows that text, and no edit of it can be saved. */
export const BINARIZED = "// Read from a binarized file.\n";

/** Ties a derived text (preprocessed, or the inside of a string) to the files it came from. */
export interface PositionMap {
  /** Text that a macro produced is located at the macro's use. */
  locate(start: number, end: number): Location;
  /** Whether the range was typed in one piece where `locate` says, so that an edit there loses nothing. */
  isTyped(start: number, end: number): boolean;
  /** Whether the offset lies in a macro's argument, where a comma would start the next argument. */
  inMacro(offset: number): boolean;
  offsetOf(file: string, offset: number): number | undefined;
  /** The quotes of the strings around this text, outermost first. */
  readonly quotes: string;
}

/** A range in a derived text. */
export interface Span {
  readonly map: PositionMap;
  readonly start: number;
  readonly end: number;
}

export const locate = (span: Span): Location => span.map.locate(span.start, span.end);

/** The end of a name that is typed in one piece: all of it, or the `name` of `FUNC(name)`. */
export function typedPart({ map, start, end }: Span): Span | undefined {
  for (let from = start; from < end; from++) if (map.isTyped(from, end)) return { map, start: from, end };
  return undefined;
}

/** Where to show a name. */
export const writtenAt = (at: Span): Location => locate(typedPart(at) ?? at);

export const covers = (location: Location, file: string, offset: number): boolean =>
  location.file === file && location.start <= offset && offset <= location.end;

export const locationKey = ({ file, start, end }: Location): string => `${start}:${end}:${file}`;

/** The last index below `count` whose ascending value is at most `target`, or 0. */
export function floorIndex(count: number, valueAt: (index: number) => number, target: number): number {
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (valueAt(middle) <= target) low = middle;
    else high = middle - 1;
  }
  return low;
}
