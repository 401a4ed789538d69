import { createHash } from "node:crypto";

/** Paths inside it use backslashes. */
export interface Pbo {
  readonly prefix?: string;
  readonly files: ReadonlyMap<string, Buffer>;
}

const PROPERTIES_METHOD = 0x56657273;
const FIELDS_SIZE = 20;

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
    record("", PROPERTIES_METHOD, 0),
    ...["prefix", prefix, ""].map(terminated),
    ...sorted.map(([name, bytes]) => record(name, 0, bytes.length)),
    record("", 0, 0),
    ...sorted.map(([, bytes]) => bytes),
  ]);
  return Buffer.concat([body, Buffer.alloc(1), createHash("sha1").update(body).digest()]);
}

export function readPbo(bytes: Buffer): Pbo {
  let at = 0;
  const text = (): string => {
    const end = bytes.indexOf(0, at);
    if (end < 0) throw new Error("This PBO is cut short.");
    return bytes.toString("utf8", at, (at = end + 1) - 1);
  };
  const properties = new Map<string, string>();
  const sizes: [string, number][] = [];
  for (;;) {
    const name = text();
    const [method, size] = [bytes.readUInt32LE(at), bytes.readUInt32LE(at + 16)];
    at += FIELDS_SIZE;
    if (method === PROPERTIES_METHOD) for (let key = text(); key; key = text()) properties.set(key, text());
    else if (!name) break;
    else if (method !== 0) throw new Error(`${name} is compressed in its PBO, which the simulator cannot read.`);
    else sizes.push([name, size]);
  }
  return {
    prefix: properties.get("prefix"),
    files: new Map(sizes.map(([name, size]) => [name, bytes.subarray(at, (at += size))])),
  };
}
