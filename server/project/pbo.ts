import { createHash } from "node:crypto";
import { inMemory } from "../disk/bytes";
import { contentOf, FIELDS_SIZE, METHODS, readPrefix, readTable } from "../disk/pbo";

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

export function writePbo({ prefix, files }: Required<Pbo>): Buffer {
  const sorted = [...files].sort(([one], [other]) => (one.toLowerCase() < other.toLowerCase() ? -1 : 1));
  const body = Buffer.concat([
    record("", METHODS.properties, 0),
    ...[...(prefix ? ["prefix", prefix] : []), ""].map(terminated),
    ...sorted.map(([name, bytes]) => record(name, METHODS.stored, bytes.length)),
    record("", 0, 0),
    ...sorted.map(([, bytes]) => bytes),
  ]);
  return Buffer.concat([body, Buffer.alloc(1), createHash("sha1").update(body).digest()]);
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
