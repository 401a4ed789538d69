// A checksum, then parts: each is its length and deflated JSON. No more than one is ever in memory as text.
import { createHash } from "node:crypto";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { cached } from "../text/multimap";
import type { Snapshot } from "../workspace/snapshot";

const CHECKSUM_BYTES = 32;
const LENGTH_BYTES = 4;
const RECORDS_IN_PART = 100;

/** These members are written as indexes into one table, since most topics and paths stand in many. */
const STRING_LISTS = ["topics", "includes", "inputs", "premises", "asked"];

type Written = Record<string, unknown>;
type Part = [list: keyof Snapshot, records: Written[], newStrings: string[]];

const checksumOf = (bytes: Buffer): Buffer => createHash("sha256").update(bytes).digest();

function withLists<From, To>(record: object, convert: (element: From) => To): Written {
  const copy: Written = { ...record };
  for (const name of STRING_LISTS) if (name in copy) copy[name] = (copy[name] as From[]).map(convert);
  return copy;
}

function* partsOf(snapshot: Snapshot): Generator<Part> {
  const table = new Map<string, number>();
  for (const list of ["summaries", "outsiders", "judgements"] as const) {
    for (let start = 0; start < snapshot[list].length; start += RECORDS_IN_PART) {
      const added: string[] = [];
      const indexOf = (text: string): number => cached(table, text, () => (added.push(text), table.size));
      const records = snapshot[list].slice(start, start + RECORDS_IN_PART);
      yield [list, records.map((record) => withLists(record, indexOf)), added];
    }
  }
}

/** Nothing if it has more than `mostBytes` before it is compressed. */
export function encode(snapshot: Snapshot, mostBytes: number): Buffer | undefined {
  const pieces: Buffer[] = [];
  let room = mostBytes;
  for (const part of partsOf(snapshot)) {
    const json = JSON.stringify(part);
    if ((room -= Buffer.byteLength(json)) < 0) return undefined;
    const [length, packed] = [Buffer.alloc(LENGTH_BYTES), deflateRawSync(json, { level: 1 })];
    length.writeUInt32LE(packed.length);
    pieces.push(length, packed);
  }
  const body = Buffer.concat(pieces);
  return Buffer.concat([checksumOf(body), body]);
}

/** Nothing if it is damaged or too large. */
export function decode(bytes: Buffer, mostBytes: number): Snapshot | undefined {
  if (!checksumOf(bytes.subarray(CHECKSUM_BYTES)).equals(bytes.subarray(0, CHECKSUM_BYTES))) return undefined;
  const lists: Record<keyof Snapshot, unknown[]> = { summaries: [], outsiders: [], judgements: [] };
  const table: string[] = [];
  try {
    for (let at = CHECKSUM_BYTES, room = mostBytes; at < bytes.length;) {
      const end = at + LENGTH_BYTES + bytes.readUInt32LE(at);
      const json = inflateRawSync(bytes.subarray(at + LENGTH_BYTES, end), { maxOutputLength: room });
      const [list, records, added] = JSON.parse(json.toString()) as Part;
      for (const text of added) table.push(text);
      for (const record of records) lists[list].push(withLists(record, (index: number) => table[index]));
      at = end;
      room -= json.length;
    }
  } catch {
    return undefined;
  }
  return lists as Snapshot;
}
