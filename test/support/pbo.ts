import fs from "node:fs";
import { mock } from "node:test";

export const COMPRESSED = 0x43707273;

const text = (value) => Buffer.from(`${value}\0`);

function fields(...values) {
  const bytes = Buffer.alloc(values.length * 4);
  values.forEach((value, at) => bytes.writeUInt32LE(value, at * 4));
  return bytes;
}

/** The game's LZSS, with the longest copy at each place. */
export function compress(bytes) {
  const output = [];
  for (let at = 0, bit = 8, flags; at < bytes.length; bit++) {
    if (bit === 8) [bit, flags] = [0, output.push(0) - 1];
    let [longest, distance] = [0, 0];
    for (let back = 1; back <= Math.min(at, 4095) && longest < 18; back++) {
      let length = 0;
      while (length < 18 && at + length < bytes.length && bytes[at + length] === bytes[at + length - back]) length++;
      if (length > longest) [longest, distance] = [length, back];
    }
    if (longest >= 3) {
      output.push(distance & 255, ((distance >> 8) << 4) | (longest - 3));
      at += longest;
    } else {
      output[flags] |= 1 << bit;
      output.push(bytes[at++]);
    }
  }
  return Buffer.concat([Buffer.from(output), fields(bytes.reduce((sum, byte) => sum + byte, 0))]);
}

export const compressed = (content) => ({
  method: COMPRESSED,
  expanded: Buffer.from(content).length,
  data: compress(Buffer.from(content)),
});

/** A content is text, bytes, or `{method, expanded, data}`. Without a prefix the PBO has no properties. */
export function pbo(prefix, contents) {
  const entries = Object.entries(contents).map(([name, content]) => ({
    name,
    ...(content.data ? content : { method: 0, expanded: 0, data: Buffer.from(content) }),
  }));
  const properties = [
    text(""),
    fields(0x56657273, 0, 0, 0, 0),
    ...["product", "Arma 3", "prefix", prefix, ""].map(text),
  ];
  return Buffer.concat([
    ...(prefix === undefined ? [] : properties),
    ...entries.flatMap(({ name, method, expanded, data }) => [text(name), fields(method, expanded, 0, 0, data.length)]),
    Buffer.alloc(21),
    ...entries.map(({ data }) => data),
    Buffer.alloc(21),
  ]);
}

/** The bytes that an action reads from each PBO, by its name, and the number that it leaves open. */
export function readsOf(action) {
  const { openSync, readSync, closeSync } = fs;
  const open = new Map();
  const bytes = {};
  mock.method(fs, "openSync", (path, ...rest) => {
    const handle = openSync(path, ...rest);
    const name = /[^\\/]*\.[pe]bo$/i.exec(path)?.[0];
    if (name) bytes[open.set(handle, name).get(handle)] ??= 0;
    return handle;
  });
  mock.method(fs, "readSync", (handle, ...rest) => {
    const count = readSync(handle, ...rest);
    if (open.has(handle)) bytes[open.get(handle)] += count;
    return count;
  });
  mock.method(fs, "closeSync", (handle) => (open.delete(handle), closeSync(handle)));
  try {
    action();
  } finally {
    mock.restoreAll();
  }
  return { bytes, leftOpen: open.size };
}
