import { floorIndex, type Location, type PositionMap } from "../../text/location";

// A segment is five numbers: where it starts in the output, its file, where it was typed (-1 if a macro
// supplied it), and the range of the macro use around it (-1 outside one).
const [OUTPUT, FILE, TYPED, USE_START, USE_END, WIDTH] = [0, 1, 2, 3, 4, 5] as const;

/** Output that stands in a file just so. */
export interface TypedRun extends Location {
  readonly output: number;
}

export class SourceMap implements PositionMap {
  readonly quotes = "";
  private readonly count: number;

  constructor(
    private readonly files: readonly string[],
    private readonly segments: Int32Array,
    private readonly length: number,
  ) {
    this.count = segments.length / WIDTH;
  }

  private field(segment: number, field: number): number {
    return this.segments[segment * WIDTH + field]!;
  }

  private segmentAt(offset: number): number {
    return floorIndex(this.count, (segment) => this.field(segment, OUTPUT), offset);
  }

  private outputEnd(segment: number): number {
    return segment + 1 < this.count ? this.field(segment + 1, OUTPUT) : this.length;
  }

  private sourceOffset(segment: number, offset: number, edge: typeof USE_START | typeof USE_END): number {
    const typed = this.field(segment, TYPED);
    return typed < 0 ? this.field(segment, edge) : typed + offset - this.field(segment, OUTPUT);
  }

  locate(start: number, end: number): Location {
    const first = this.segmentAt(start);
    let last = end > start ? this.segmentAt(end - 1) : first;
    if (this.field(last, FILE) !== this.field(first, FILE)) [last, end] = [first, this.outputEnd(first)];
    const file = this.files[this.field(first, FILE)]!;
    const from = this.sourceOffset(first, start, USE_START);
    const to = this.sourceOffset(last, end, USE_END);
    if (from <= to) return { file, start: from, end: to };
    // A macro swapped its arguments, or one file was included twice.
    const useStart = this.field(first, USE_START);
    return useStart < 0 ? { file, start: from, end: from } : { file, start: useStart, end: this.field(first, USE_END) };
  }

  isTyped(start: number, end: number): boolean {
    const segment = this.segmentAt(start);
    return this.field(segment, TYPED) >= 0 && end <= this.outputEnd(segment);
  }

  /** Where the text at an offset was typed or, if it is part of a macro's use, where that use begins. */
  origin(offset: number): { file: string; offset: number } {
    const segment = this.segmentAt(offset);
    const use = this.field(segment, USE_START);
    return {
      file: this.files[this.field(segment, FILE)]!,
      offset: use >= 0 ? use : this.sourceOffset(segment, offset, USE_START),
    };
  }

  *typedRuns(): Generator<TypedRun> {
    for (let segment = 0; segment < this.count; segment++) {
      const [start, output] = [this.field(segment, TYPED), this.field(segment, OUTPUT)];
      const file = this.files[this.field(segment, FILE)]!;
      if (start >= 0) yield { file, start, end: start + this.outputEnd(segment) - output, output };
    }
  }

  inMacro(offset: number): boolean {
    return this.field(this.segmentAt(offset), USE_START) >= 0;
  }

  offsetOf(file: string, offset: number): number | undefined {
    const index = this.files.indexOf(file);
    let atEnd: number | undefined;
    for (let segment = 0; segment < this.count; segment++) {
      const typed = this.field(segment, TYPED);
      if (typed < 0 || offset < typed || this.field(segment, FILE) !== index) continue;
      const output = this.field(segment, OUTPUT) + offset - typed;
      if (output < this.outputEnd(segment)) return output;
      if (output === this.outputEnd(segment)) atEnd ??= output;
    }
    return atEnd;
  }
}

/** Collects the preprocessor's output together with where each part came from. */
export class Output {
  text = "";
  private readonly files = new Map<string, number>();
  private segments = new Int32Array(64 * WIDTH);
  private used = 0;
  private lastFile?: string;

  /** `typed` is -1 for text that a macro supplied. */
  write(text: string, file: string, typed: number, useStart = -1, useEnd = -1): void {
    if (file !== this.lastFile || !this.continues(typed, useStart)) this.begin(file, typed, useStart, useEnd);
    this.text += text;
  }

  private continues(typed: number, useStart: number): boolean {
    const { segments } = this;
    const last = this.used - WIDTH;
    const lastTyped = segments[last + TYPED]!;
    if (segments[last + USE_START] !== useStart) return false;
    return typed < 0
      ? lastTyped < 0
      : lastTyped >= 0 && lastTyped + this.text.length - segments[last + OUTPUT]! === typed;
  }

  private begin(file: string, typed: number, useStart: number, useEnd: number): void {
    const { files, used } = this;
    if (used === this.segments.length) {
      const larger = new Int32Array(used * 2);
      larger.set(this.segments);
      this.segments = larger;
    }
    if (!files.has(file)) files.set(file, files.size);
    const { segments } = this;
    segments[used + OUTPUT] = this.text.length;
    segments[used + FILE] = files.get(file)!;
    segments[used + TYPED] = typed;
    segments[used + USE_START] = useStart;
    segments[used + USE_END] = useEnd;
    this.used += WIDTH;
    this.lastFile = file;
  }

  map(): SourceMap {
    return new SourceMap([...this.files.keys()], this.segments.slice(0, this.used), this.text.length);
  }
}
