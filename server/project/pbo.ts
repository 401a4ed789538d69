import { createHash } from "node:crypto";
import { closeSync, openSync, readSync, statSync, writeFileSync } from "node:fs";
import { inMemory } from "../disk/bytes";
import { contentOf, FIELDS_SIZE, METHODS, readPrefix, readTable } from "../disk/pbo";
import { Failure } from "../failure";

/** Paths inside it use backslashes. */
export interface Pbo {
  readonly prefix?: string;
  readonly files: ReadonlyMap<string, Buffer>;
}

const terminated = (text: string): Buffer => Buffer.from(`${text}\0`);

/** The time stamp stays 0, so that the same sources give the same bytes. */
function record(name: string, method: number, size: number): Buffer {
  const fields = Buffer.alloc(FIELDS_SIZE);
  fields.writeUInt32LE(method, 0);
  fields.writeUInt32LE(size, 16);
  return Buffer.concat([terminated(name), fields]);
}

/** The bytes of a file, or the path to read them from. */
export type PackedContent = Buffer | string;

const PIECE_BYTES = 4 << 20;
const MOST_BYTES = 2 ** 32 - 1;

function* piecesOfFile(path: string, size: number): Generator<Buffer> {
  const handle = openSync(path, "r");
  try {
    for (let left = size; left > 0;) {
      const piece = Buffer.allocUnsafe(Math.min(left, PIECE_BYTES));
      const got = readSync(handle, piece);
      if (got === 0) throw new Failure(`${path} changed while it was being packed. Try again.`);
      left -= got;
      yield piece.subarray(0, got);
    }
  } finally {
    closeSync(handle);
  }
}

/** A mission's has no prefix. */
function* piecesOf(prefix: string, files: ReadonlyMap<string, PackedContent>): Generator<Buffer> {
  const sorted = [...files]
    .sort(([one], [other]) => (one.toLowerCase() < other.toLowerCase() ? -1 : 1))
    .map(([name, content]) => {
      const size = typeof content === "string" ? statSync(content).size : content.length;
      if (size > MOST_BYTES) throw new Failure(`${name} is too large for a PBO, whose files must be below 4 GB.`);
      return { name, content, size };
    });
  const table = Buffer.concat([
    record("", METHODS.properties, 0),
    ...[...(prefix ? ["prefix", prefix] : []), ""].map(terminated),
    ...sorted.map(({ name, size }) => record(name, METHODS.stored, size)),
    record("", 0, 0),
  ]);
  const hash = createHash("sha1");
  for (const { content, size } of [{ content: table, size: table.length }, ...sorted]) {
    for (const piece of typeof content === "string" ? piecesOfFile(content, size) : [content]) {
      hash.update(piece);
      yield piece;
    }
  }
  yield Buffer.concat([Buffer.alloc(1), hash.digest()]);
}

export const writePbo = ({ prefix, files }: Required<Pbo>): Buffer => Buffer.concat([...piecesOf(prefix, files)]);

/** Has only a piece of a file in memory at a time. */
export function writePboFile(path: string, prefix: string, files: ReadonlyMap<string, PackedContent>): void {
  const handle = openSync(path, "w");
  try {
    for (const piece of piecesOf(prefix, files)) writeFileSync(handle, piece);
  } finally {
    closeSync(handle);
  }
}

export function readPbo(bytes: Buffer): Pbo {
  const source = inMemory(bytes);
  const files = new Map<string, Buffer>();
  for (const entry of readTable(source).entries) {
    const content = contentOf(source, entry);
    files.set(entry.name.replaceAll("/", "\\"), content.read(0, content.size));
  }
  return { prefix: readPrefix(source)?.replaceAll("/", "\\"), files };
}
