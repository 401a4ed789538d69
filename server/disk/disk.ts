import { closeSync, fstatSync, openSync, readdirSync, readFileSync, readSync, statSync, type Dirent } from "node:fs";
import { resolve, sep } from "node:path";
import { childOf } from "../text/paths";
import type { Entry, FileSystem } from "../files/files";
import { PboFile } from "./archive";
import { inWords, textOf } from "./text";

export { causeOf } from "./text";

/** The server's form of a path: absolute, with `/` and an upper-case drive letter. */
export function toPath(native: string): string {
  const path = resolve(native)
    .replaceAll(sep, "/")
    .replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  return /^([A-Z]:)?\/$/.test(path) ? path : path.replace(/\/$/, "");
}

function entryOf(folder: string, entry: Dirent): Entry | undefined {
  const { name } = entry;
  if (!entry.isSymbolicLink())
    return entry.isFile() || entry.isDirectory() ? { name, folder: entry.isDirectory() } : undefined;
  try {
    const target = statSync(childOf(folder, name));
    return target.isFile() || target.isDirectory() ? { name, folder: target.isDirectory(), link: true } : undefined;
  } catch {
    return undefined;
  }
}

function readBytes(descriptor: number, size: number): Buffer {
  // A pipe has no size, and neither has a folder on Windows.
  if (size === 0) return readFileSync(descriptor);
  const bytes = Buffer.allocUnsafe(size);
  let filled = 0;
  for (let read = 1; read > 0 && filled < size; filled += read)
    read = readSync(descriptor, bytes, filled, size - filled, filled);
  return filled < size ? bytes.subarray(0, filled) : bytes;
}

/** Looks the path up once, where `statSync` and `readFileSync` would twice. */
function readText(path: string): string {
  const descriptor = openSync(path, "r");
  try {
    const { size } = fstatSync(descriptor);
    return textOf({ size, read: () => readBytes(descriptor, size) });
  } finally {
    closeSync(descriptor);
  }
}

export const disk: FileSystem = {
  read(path) {
    try {
      return readText(path);
    } catch (error) {
      throw new Error(`Cannot read this file: ${inWords(error)}.`, { cause: error });
    }
  },
  list(folder) {
    try {
      return readdirSync(folder, { withFileTypes: true })
        .map((entry) => entryOf(folder, entry))
        .filter((entry) => entry !== undefined);
    } catch {
      return undefined;
    }
  },
  archive: (path) => new PboFile(path),
};
