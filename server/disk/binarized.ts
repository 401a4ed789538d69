import { LimitError, LIMITS } from "../text/limits";
import { BINARIZED } from "../text/location";

// The game's binary form of a config, which Eden saves mission.sqm in by default.

const SIGNATURE = Buffer.from("\0raP");
const FIRST_CLASS = 16;
const ENTRY = { class: 0, value: 1, list: 2, declaration: 3, deletion: 4, addedList: 5 } as const;
const VALUE = { string: 0, float: 1, integer: 2, list: 3, expression: 4, long: 6 } as const;

export const isBinarized = (bytes: Buffer): boolean => bytes.subarray(0, SIGNATURE.length).equals(SIGNATURE);

const damaged = (what: string): Error => new Error(`It is a binarized config, and ${what}.`);

class BinarizedReader {
  readonly lines: string[] = [];
  private at = FIRST_CLASS;
  /** Each byte is read once in a sound file, so this ends classes that point at each other. */
  private budget: number;

  constructor(private readonly bytes: Buffer) {
    this.budget = bytes.length;
  }

  private advance(length: number): number {
    if (length < 0 || this.at + length > this.bytes.length) throw damaged("it is cut short");
    if ((this.budget -= length) < 0) throw damaged("its classes overlap");
    return (this.at += length) - length;
  }

  private byte(): number {
    return this.bytes[this.advance(1)]!;
  }

  private text(): string {
    const end = this.bytes.indexOf(0, this.at);
    return this.bytes.toString("utf8", this.advance(end < 0 ? -1 : end + 1 - this.at), end);
  }

  /** Seven bits a byte, lowest first. */
  private count(): number {
    let count = 0;
    for (let scale = 1, byte = 128; byte >= 128; scale *= 128) count += ((byte = this.byte()) & 127) * scale;
    return count;
  }

  private value(kind: number, depth: number): string {
    if (depth > LIMITS.nesting) throw new LimitError("The nesting of its lists", LIMITS.nesting);
    switch (kind) {
      case VALUE.string:
      case VALUE.expression:
        return `"${this.text()
          .replaceAll('"', '""')
          .replace(/\r\n?|\n/g, '" \\n\n"')}"`;
      case VALUE.float:
        return String(Number(this.bytes.readFloatLE(this.advance(4)).toPrecision(7)));
      case VALUE.integer:
        return String(this.bytes.readInt32LE(this.advance(4)));
      case VALUE.long:
        return String(this.bytes.readBigInt64LE(this.advance(8)));
      case VALUE.list: {
        const items: string[] = [];
        for (let left = this.count(); left > 0; left--) items.push(this.value(this.byte(), depth + 1));
        return `{${items.join(",")}}`;
      }
      default:
        throw damaged(`it has a value of the unknown kind ${kind}`);
    }
  }

  /** `name` is absent for the config as a whole. */
  classBody(name: string | undefined, depth: number): void {
    if (depth > LIMITS.nesting) throw new LimitError("The nesting of its classes", LIMITS.nesting);
    const base = this.text();
    if (name !== undefined) this.lines.push(`class ${name}${base && `: ${base}`} {`);
    for (let left = this.count(); left > 0; left--) this.entry(this.byte(), depth);
    if (name !== undefined) this.lines.push("};");
  }

  private entry(kind: number, depth: number): void {
    if (kind === ENTRY.class) {
      const name = this.text();
      const body = this.bytes.readUInt32LE(this.advance(4));
      const after = this.at;
      this.at = body;
      this.classBody(name, depth + 1);
      this.at = after;
    } else if (kind === ENTRY.value) {
      const valueKind = this.byte();
      this.lines.push(`${this.text()}=${this.value(valueKind, 0)};`);
    } else if (kind === ENTRY.list || kind === ENTRY.addedList) {
      if (kind === ENTRY.addedList) this.advance(4);
      this.lines.push(`${this.text()}[]${kind === ENTRY.list ? "=" : "+="}${this.value(VALUE.list, 0)};`);
    } else if (kind === ENTRY.declaration || kind === ENTRY.deletion) {
      this.lines.push(`${kind === ENTRY.deletion ? "delete" : "class"} ${this.text()};`);
    } else throw damaged(`it has an entry of the unknown kind ${kind}`);
  }
}

/** The config as text, under a first line that says where it came from. */
export function debinarize(bytes: Buffer): string {
  const reader = new BinarizedReader(bytes);
  reader.classBody(undefined, 0);
  return `${BINARIZED}${reader.lines.join("\n")}\n`;
}
