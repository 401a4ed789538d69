import { LimitError, LIMITS } from "../text/limits";
import { ByteReader, inMemory, partOf, type ByteSource } from "./bytes";
import { expand } from "./lzss";

// A PBO is its properties, a table of entries, and then their data in the table's order.

export const METHODS = { stored: 0, properties: 0x56657273, compressed: 0x43707273, encrypted: 0x456e636f } as const;
export const FIELDS_SIZE = 20;

export interface PboEntry {
  /** With `/`, and never leading out of the PBO. */
  readonly name: string;
  readonly method: number;
  readonly offset: number;
  readonly size: number;
  readonly expandedSize: number;
}

export interface PboTable {
  readonly entries: readonly PboEntry[];
  /** How many were left out for their names. */
  readonly refused: number;
}

const cutShort = (): Error => new Error("It is cut short, or is no PBO.");

const readerOf = (source: ByteSource, what: string, limit: number): ByteReader =>
  new ByteReader(source, limit, { cutShort, overBudget: () => new LimitError(`The size of its ${what}`, limit) });

/** Nothing for a path that names a drive or a parent, or that no script could write. */
function confined(written: string): string | undefined {
  if (written.length > LIMITS.packedName || /[\p{Cc}:]|(^|[\\/])[. ]+([\\/]|$)/u.test(written)) return undefined;
  return written.replace(/[\\/]+/g, "/").replace(/^\/|\/$/g, "") || undefined;
}

function readProperties(source: ByteSource): { prefix?: string; end: number } {
  const reader = readerOf(source, "properties", LIMITS.packedProperties);
  if (reader.byte() !== 0 || reader.bytes(FIELDS_SIZE).readUInt32LE(0) !== METHODS.properties) return { end: 0 };
  let prefix: string | undefined;
  for (let key = reader.text(); key; key = reader.text()) {
    const value = reader.text();
    if (key.toLowerCase() === "prefix") prefix = confined(value.trim());
  }
  return { prefix, end: reader.at };
}

/** With `/`. An encrypted PBO has its prefix in the clear too. */
export const readPrefix = (source: ByteSource): string | undefined => readProperties(source).prefix;

export function readTable(source: ByteSource): PboTable {
  const reader = readerOf(source, "table", LIMITS.packedTable);
  reader.at = readProperties(source).end;
  const entries: { -readonly [Key in keyof PboEntry]: PboEntry[Key] }[] = [];
  let refused = 0;
  let offset = 0;
  for (;;) {
    const written = reader.text();
    const fields = reader.bytes(FIELDS_SIZE);
    if (!written) break;
    if (entries.length + refused >= LIMITS.packedEntries)
      throw new LimitError("The number of its entries", LIMITS.packedEntries);
    const name = confined(written);
    const size = fields.readUInt32LE(16);
    if (name)
      entries.push({ name, method: fields.readUInt32LE(0), offset, size, expandedSize: fields.readUInt32LE(4) });
    else refused++;
    offset += size;
    if (reader.at + offset > source.size) throw cutShort();
  }
  if (reader.at + offset > source.size) throw cutShort();
  for (const entry of entries) entry.offset += reader.at;
  return { entries, refused };
}

/** A stored entry is not read until its bytes are asked for. */
export function contentOf(source: ByteSource, { method, offset, size, expandedSize }: PboEntry): ByteSource {
  if (method === METHODS.stored || size === 0) return partOf(source, offset, size);
  if (method === METHODS.encrypted) throw new Error("It is encrypted.");
  if (method !== METHODS.compressed) throw new Error("It is packed in an unknown way.");
  if (size > LIMITS.fileBytes) throw new LimitError("Its size in bytes", LIMITS.fileBytes);
  return inMemory(expand(source.read(offset, size), expandedSize));
}
