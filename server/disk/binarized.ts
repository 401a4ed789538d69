import { LimitError, LIMITS } from "../text/limits";
import { BINARIZED } from "../text/location";
import { BoundedText } from "./bounded-text";
import { ByteReader, inMemory, type ByteSource } from "./bytes";

// The game's binary form of a config, which addons are packed with and Eden saves mission.sqm in by default.

const SIGNATURE = Buffer.from("\0raP");
const FIRST_CLASS = 16;
const ENTRY = { class: 0, value: 1, list: 2, declaration: 3, deletion: 4, addedList: 5 } as const;
const VALUE = { string: 0, float: 1, integer: 2, list: 3, expression: 4, long: 6 } as const;

export const isBinarized = (source: ByteSource): boolean =>
  source.size >= SIGNATURE.length && source.read(0, SIGNATURE.length).equals(SIGNATURE);

const damaged = (what: string): Error => new Error(`It is a binarized config, and ${what}.`);

/** By `join`, since what `replace` gives is kept as all its pieces. */
const escaped = (text: string): string =>
  text
    .split('"')
    .join('""')
    .split(/\r\n?|\n/)
    .join('" \\n\n"');

class BinarizedReader extends ByteReader {
  readonly output = new BoundedText();

  /** With `only`, the top-level classes of other names are not entered. */
  constructor(
    source: ByteSource,
    private readonly only?: string,
  ) {
    // Each byte is read once in a sound file, so the budget ends classes that point at each other.
    super(source, Math.min(source.size, LIMITS.fileBytes), {
      cutShort: () => damaged("it is cut short"),
      overBudget: () =>
        source.size > LIMITS.fileBytes
          ? new LimitError("Its size in bytes", LIMITS.fileBytes)
          : damaged("its classes overlap"),
    });
    this.at = FIRST_CLASS;
  }

  /** Seven bits a byte, lowest first. */
  private count(): number {
    let count = 0;
    for (let scale = 1, byte = 128; byte >= 128; scale *= 128) count += ((byte = this.byte()) & 127) * scale;
    return count;
  }

  private value(kind: number, depth: number): void {
    if (depth > LIMITS.nesting) throw new LimitError("The nesting of its lists", LIMITS.nesting);
    const { output } = this;
    switch (kind) {
      case VALUE.string:
      case VALUE.expression:
        output.add('"');
        output.addEscaped(this.text(), escaped);
        return output.add('"');
      case VALUE.float:
        return output.add(String(Number(this.bytes(4).readFloatLE().toPrecision(7))));
      case VALUE.integer:
        return output.add(String(this.bytes(4).readInt32LE()));
      case VALUE.long:
        return output.add(String(this.bytes(8).readBigInt64LE()));
      case VALUE.list:
        output.add("{");
        for (let left = this.count(); left > 0; left--) {
          this.value(this.byte(), depth + 1);
          if (left > 1) output.add(",");
        }
        return output.add("}");
      default:
        throw damaged(`it has a value of the unknown kind ${kind}`);
    }
  }

  private property(start: string, kind: number): void {
    this.output.add(start);
    this.value(kind, 0);
    this.output.add(";\n");
  }

  /** `name` is absent for the config as a whole. */
  classBody(name: string | undefined, depth: number): void {
    if (depth > LIMITS.nesting) throw new LimitError("The nesting of its classes", LIMITS.nesting);
    const base = this.text();
    if (name !== undefined) this.output.add(`class ${name}${base && `: ${base}`} {\n`);
    for (let left = this.count(); left > 0; left--) this.entry(this.byte(), depth);
    if (name !== undefined) this.output.add("};\n");
  }

  private entry(kind: number, depth: number): void {
    if (kind === ENTRY.class) {
      const name = this.text();
      const body = this.bytes(4).readUInt32LE();
      if (depth === 0 && this.only !== undefined && name.toLowerCase() !== this.only) return;
      const after = this.at;
      this.at = body;
      this.classBody(name, depth + 1);
      this.at = after;
    } else if (kind === ENTRY.value) {
      const valueKind = this.byte();
      this.property(`${this.text()}=`, valueKind);
    } else if (kind === ENTRY.list || kind === ENTRY.addedList) {
      if (kind === ENTRY.addedList) this.bytes(4);
      this.property(`${this.text()}[]${kind === ENTRY.list ? "=" : "+="}`, VALUE.list);
    } else if (kind === ENTRY.declaration || kind === ENTRY.deletion) {
      this.output.add(`${kind === ENTRY.deletion ? "delete" : "class"} ${this.text()};\n`);
    } else throw damaged(`it has an entry of the unknown kind ${kind}`);
  }
}

/** The config as text, under a first line that says where it came from. */
export function debinarize(bytes: Buffer): string {
  const reader = new BinarizedReader(inMemory(bytes));
  reader.classBody(undefined, 0);
  return BINARIZED + reader.output.toString();
}

/** As text, without any top-level class but the one whose lower-case name is `key`. The others' bytes are not read. */
export function debinarizeClass(source: ByteSource, key: string): string {
  const reader = new BinarizedReader(source, key);
  reader.classBody(undefined, 0);
  return reader.output.toString().trimEnd();
}
