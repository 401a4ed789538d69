import type { Fix } from "../text/finding";
import { floorIndex, locate, type Location, type PositionMap, type Span } from "../text/location";

/** Maps text that lives inside other text, such as code in a string. Maps chain, so strings may nest. */
export class EmbeddedMap implements PositionMap {
  readonly quotes: string;

  /** `starts` and `ends` give the host range of each character; `starts` has one more entry, for the end. */
  constructor(
    private readonly host: PositionMap,
    private readonly starts: readonly number[],
    private readonly ends: readonly number[],
    quote: string,
  ) {
    this.quotes = host.quotes + quote;
  }

  hostRange(start: number, end: number): [number, number] {
    const from = this.starts[start]!;
    // A `format` argument can sit after the text that follows it.
    return [from, end > start ? Math.max(this.ends[end - 1]!, this.ends[start]!) : from];
  }

  locate(start: number, end: number): Location {
    return this.host.locate(...this.hostRange(start, end));
  }

  isTyped(start: number, end: number): boolean {
    for (let at = start + 1; at < end; at++) if (this.starts[at] !== this.ends[at - 1]) return false;
    return this.host.isTyped(...this.hostRange(start, end));
  }

  inMacro(offset: number): boolean {
    return this.host.inMacro(this.starts[offset]!);
  }

  offsetOf(file: string, offset: number): number | undefined {
    const inHost = this.host.offsetOf(file, offset);
    if (inHost === undefined) return undefined;
    const inside = this.ends.findIndex((end, at) => this.starts[at]! <= inHost && inHost < end);
    if (inside >= 0) return inside;
    if (inHost === this.starts.at(-1)) return this.ends.length;
    const before = floorIndex(this.ends.length, (at) => this.ends[at]!, inHost);
    return this.ends[before] === inHost ? before + 1 : undefined;
  }
}

export class EmbeddedText {
  text = "";
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];

  /** Adds characters that each stand for the host range `start` to `end`. */
  addAt(text: string, start: number, end: number): void {
    for (let count = text.length; count > 0; count--) {
      this.starts.push(start);
      this.ends.push(end);
    }
    this.text += text;
  }

  /** Adds part of a string's value, which starts at `start` in the host, where each `quote` is doubled. */
  addString(value: string, start: number, quote: string, from = 0, to = value.length): void {
    for (let index = 0; index < to; index++) {
      const end = start + (value[index] === quote ? 2 : 1);
      if (index >= from) this.addAt(value[index]!, start, end);
      start = end;
    }
  }

  map(host: PositionMap, quote: string, emptyAt: number): PositionMap {
    return new EmbeddedMap(host, [...this.starts, Math.max(this.ends.at(-1) ?? 0, emptyAt)], this.ends, quote);
  }
}

/** How `PositionMap.quotes` records TypeScript's quotes, which escape with a backslash where SQF's are doubled. */
export const LITERAL_QUOTES = { '"': "\u201C", "'": "\u2018", "`": "`" } as const;

/** What to type in the file so that the text behind `map` reads `code`. */
export function escapeFor(map: PositionMap, code: string): string {
  return [...map.quotes].reduceRight((text, quote) => {
    if (quote === LITERAL_QUOTES["`"]) return text.replace(/[\\`]|\$(?=\{)/g, "\\$&");
    if (quote === LITERAL_QUOTES['"']) return text.replace(/[\\"]/g, "\\$&");
    if (quote === LITERAL_QUOTES["'"]) return text.replace(/[\\']/g, "\\$&");
    return text.replaceAll(quote, quote + quote);
  }, code);
}

/** The quote that reads best for a new string in the text behind `map`. */
export const quoteFor = (map: PositionMap): string => (/["\u201C]$/.test(map.quotes) ? "'" : '"');

/** A fix that replaces text, if that text was typed there and the replacement can stand there. */
export function replacement(title: string, at: Span, code: string, safe = false): Fix[] {
  const { map, start, end } = at;
  if (!map.isTyped(start, end) || (map.inMacro(start) && /[,"]/.test(code))) return [];
  return [{ title, safe, edits: [{ location: locate(at), text: escapeFor(map, code) }] }];
}
