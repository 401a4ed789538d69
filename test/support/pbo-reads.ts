import fs from "node:fs";
import { mock } from "node:test";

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
