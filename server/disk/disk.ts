import { readdirSync, readFileSync, statSync, type Dirent } from "node:fs";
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

function entryOf(folder: string, entry: Dirent): Entry[] {
  const { name } = entry;
  if (!entry.isSymbolicLink())
    return entry.isFile() || entry.isDirectory() ? [{ name, folder: entry.isDirectory() }] : [];
  try {
    const target = statSync(childOf(folder, name));
    return target.isFile() || target.isDirectory() ? [{ name, folder: target.isDirectory(), link: true }] : [];
  } catch {
    return [];
  }
}

export const disk: FileSystem = {
  read(path) {
    try {
      return textOf({ size: statSync(path).size, read: () => readFileSync(path) });
    } catch (error) {
      throw new Error(`Cannot read this file: ${inWords(error)}.`, { cause: error });
    }
  },
  list(folder) {
    try {
      return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => entryOf(folder, entry));
    } catch {
      return undefined;
    }
  },
  archive: (path) => new PboFile(path),
};
