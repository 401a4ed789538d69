import type { MacroEdge, Preprocessed } from "../../syntax/preprocessor/preprocess";
import type { TypedRun } from "../../syntax/preprocessor/source-map";
import { floorIndex } from "../../text/location";
import { append } from "../../text/multimap";

/** A place between two characters of a user's file. */
export interface Point {
  readonly file: string;
  readonly offset: number;
}

export const pointKey = ({ file, offset }: Point): string => `${offset}:${file}`;

/** Where the points of one file come out. A macro or a second include can repeat a part. */
class Outputs {
  /** How far the runs up to each reach. */
  private readonly reach: number[];

  constructor(private readonly runs: TypedRun[]) {
    let furthest = 0;
    runs.sort((one, other) => one.start - other.start);
    this.reach = runs.map(({ end }) => (furthest = Math.max(furthest, end)));
  }

  of(offset: number): number[] {
    const { runs, reach } = this;
    const outputs = new Set<number>();
    for (let index = floorIndex(runs.length, (one) => runs[one]!.start, offset); reach[index]! >= offset; index--) {
      const { start, end, output } = runs[index]!;
      if (start <= offset && offset <= end) outputs.add(output + offset - start);
    }
    return [...outputs];
  }
}

/** Holds on to nothing of the script's other files. */
const reachOf = (outputs: Outputs | undefined) => (offset: number) => Boolean(outputs?.of(offset).length);

/** Where text must be put in the files so that it comes out at some offset of the preprocessed text, and the reverse. */
export class Points {
  private readonly outputs = new Map<string, Outputs>();

  constructor(private readonly preprocessed: Preprocessed) {
    const byFile = new Map<string, TypedRun[]>();
    for (const run of preprocessed.map.typedRuns()) append(byFile, run.file, run);
    for (const { file, offset, output } of preprocessed.edges)
      append(byFile, file, { file, start: offset, end: offset, output });
    for (const [file, runs] of byFile) this.outputs.set(file, new Outputs(runs));
  }

  get files(): string[] {
    return [...this.outputs.keys()];
  }

  private isBlank(at: number): boolean {
    return this.preprocessed.text.charCodeAt(at) <= 32;
  }

  skipBlanks(at: number): number {
    while (this.isBlank(at)) at++;
    return at;
  }

  private edges(side: MacroEdge["edge"], from: number, to: number): Point[] {
    const { edges } = this.preprocessed;
    const found: Point[] = [];
    let index = floorIndex(edges.length, (one) => edges[one]!.output, from - 1);
    for (let edge; (edge = edges[index++]) && edge.output <= to;)
      if (edge.edge === side && edge.output >= from) found.push(edge);
    return found;
  }

  private typed(at: number, shift: number): Point[] {
    const { map } = this.preprocessed;
    if (!map.isTyped(at, at + 1)) return [];
    const { file, start } = map.locate(at, at + 1);
    return [{ file, offset: start + shift }];
  }

  /** The points right before the character at this offset, from outside any macros inwards. */
  before(at: number): Point[] {
    if (!this.preprocessed.map.inMacro(at)) return this.typed(at, 0);
    let from = at;
    while (this.isBlank(from - 1)) from--;
    return [...this.edges("start", from, at), ...this.typed(at, 0)];
  }

  /** The same for the points right after the character that ends at this offset. */
  after(at: number): Point[] {
    if (!this.preprocessed.map.inMacro(at - 1)) return this.typed(at - 1, 1);
    return [...this.edges("end", at, this.skipBlanks(at)).reverse(), ...this.typed(at - 1, 1)];
  }

  /** Each offset at which text that is put at the point comes out. */
  outputsOf({ file, offset }: Point): number[] {
    return this.outputs.get(file)?.of(offset) ?? [];
  }

  /** Tells which offsets of a file come out at all. */
  reachIn(file: string): (offset: number) => boolean {
    return reachOf(this.outputs.get(file));
  }
}
