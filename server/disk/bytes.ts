/** Bytes that may lie in a file, so that only those asked for are read. */
export interface ByteSource {
  readonly size: number;
  /** The range is within `size`. */
  read(start: number, length: number): Buffer;
}

export const inMemory = (bytes: Buffer): ByteSource => ({
  size: bytes.length,
  read: (start, length) => bytes.subarray(start, start + length),
});

export const partOf = (source: ByteSource, offset: number, size: number): ByteSource => ({
  size,
  read: (start, length) => source.read(offset + start, length),
});

const FIRST_WINDOW = 256;
const LARGEST_WINDOW = 65_536;

export interface ReadingFaults {
  cutShort(): Error;
  overBudget(): Error;
}

/** Reads little-endian fields through a window that starts small and grows, since most questions end early. */
export class ByteReader {
  at = 0;
  private window: Buffer = Buffer.alloc(0);
  private windowStart = 0;
  private windowSize = FIRST_WINDOW;

  constructor(
    private readonly source: ByteSource,
    /** How many bytes may be taken in all. */
    private budget: number,
    private readonly faults: ReadingFaults,
  ) {}

  /** Brings the next bytes into the window, and gives their place in it. */
  private show(length: number): number {
    if (this.at + length > this.source.size) throw this.faults.cutShort();
    if (length > this.budget) throw this.faults.overBudget();
    const start = this.at - this.windowStart;
    if (start >= 0 && start + length <= this.window.length) return start;
    // After a jump the next may follow at once, and a large window would be read for nothing each time.
    if (start < 0 || start > this.window.length) this.windowSize = FIRST_WINDOW;
    this.window = this.source.read(this.at, Math.min(Math.max(length, this.windowSize), this.source.size - this.at));
    this.windowStart = this.at;
    this.windowSize = Math.min(this.windowSize * 2, LARGEST_WINDOW);
    return 0;
  }

  private take(length: number): number {
    const start = this.show(length);
    this.at += length;
    this.budget -= length;
    return start;
  }

  bytes(length: number): Buffer {
    const start = this.take(length);
    return this.window.subarray(start, start + length);
  }

  byte(): number {
    const start = this.take(1);
    return this.window[start]!;
  }

  /** Up to a zero byte. */
  text(): string {
    for (let wanted = 1; ;) {
      const start = this.show(wanted);
      const end = this.window.indexOf(0, start);
      if (end >= 0) return this.window.toString("utf8", this.take(end + 1 - start), end);
      const seen = this.window.length - start;
      wanted = Math.max(seen + 1, Math.min(seen * 2, this.source.size - this.at, this.budget));
    }
  }
}
