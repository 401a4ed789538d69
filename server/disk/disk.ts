import { readdirSync, readFileSync, statSync, type Dirent } from "node:fs";
import { resolve, sep } from "node:path";
import { getSystemErrorMap } from "node:util";
import { LimitError, LIMITS } from "../text/limits";
import { childOf } from "../text/paths";
import type { Entry, FileSystem } from "../workspace/files";
import { debinarize, isBinarized } from "./binarized";
import { decode } from "./encoding";

/** The server's form of a path: absolute, with `/` and an upper-case drive letter. */
export function toPath(native: string): string {
  const path = resolve(native)
    .replaceAll(sep, "/")
    .replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  return /^([A-Z]:)?\/$/.test(path) ? path : path.replace(/\/$/, "");
}

/** A system error without its code and call, which mean nothing to a modder. */
export function causeOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return (errno !== undefined && getSystemErrorMap().get(errno)?.[1]) || message;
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
      if (statSync(path).size > LIMITS.fileBytes) throw new LimitError("Its size in bytes", LIMITS.fileBytes);
      const bytes = readFileSync(path);
      return isBinarized(bytes) ? debinarize(bytes) : decode(bytes);
    } catch (error) {
      throw new Error(
        `Cannot read this file: ${causeOf(error)
          .replace(/^./, (letter) => letter.toLowerCase())
          .replace(/\.$/, "")}.`,
        { cause: error },
      );
    }
  },
  list(folder) {
    try {
      return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => entryOf(folder, entry));
    } catch {
      return undefined;
    }
  },
};
