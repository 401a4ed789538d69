import { floorIndex, type SourceFile } from "./location";

/** Both counted from 0. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

export class Lines {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    // This runs at each keystroke, and finding each end by a pattern takes several times as long.
    const plain = text.includes("\r") ? text.replace(/\r(?!\n)/g, "\n") : text;
    for (let end = plain.indexOf("\n"); end >= 0; end = plain.indexOf("\n", end + 1)) this.starts.push(end + 1);
  }

  position(offset: number): Position {
    const line = floorIndex(this.starts.length, (index) => this.starts[index]!, offset);
    return { line, character: offset - this.starts[line]! };
  }

  offset({ line, character }: Position): number {
    return this.start(line) + Math.min(character, this.content(line).length);
  }

  start(line: number): number {
    return this.starts[line] ?? this.text.length;
  }

  content(line: number): string {
    return this.text.slice(this.start(line), this.start(line + 1)).replace(/\r?\n?$/, "");
  }
}

const known = new WeakMap<SourceFile, Lines>();

export function linesOf(file: SourceFile): Lines {
  let lines = known.get(file);
  if (!lines) known.set(file, (lines = new Lines(file.text)));
  return lines;
}
