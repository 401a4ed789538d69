import { closeSync, existsSync, fstatSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import { StringDecoder } from "node:string_decoder";

export interface LogLine {
  readonly text: string;
  readonly isError: boolean;
  /** The game's own path of the script that the line names, and the line in it. */
  readonly place?: { readonly path: string; readonly line: number };
}

// These go by shape alone, since the words around them are in the game's language.
const ERROR_PLACE = /^(?:\s*[\d:.]+ )?\S+ (.+?\.(?:sqf|hpp|h|inc|ext|cpp))(?:\.\.\.| \[[^\]]*\])?, \S+ (\d+)\s*$/i;
const CONTEXT_PLACE = /\[[^\]]*\] L(\d+) \((.+?\.\w+)(?: \[[^\]]*\])?\)\s*$/;

export function readLogLine(text: string): LogLine {
  const error = ERROR_PLACE.exec(text);
  const context = CONTEXT_PLACE.exec(text);
  const place = error
    ? { path: error[1]!, line: Number(error[2]) }
    : context
      ? { path: context[2]!, line: Number(context[1]) }
      : undefined;
  return {
    text,
    place,
    isError: place !== undefined || /^(\s*[\d:.]+)?\s+Error |\[intercept_events\] error:/.test(text),
  };
}

/** Follows the report that the game starts in a folder after this is made. Gives a function that ends that. */
export function followReport(folder: string, onLine: (line: string) => void): () => void {
  const reports = (): string[] =>
    existsSync(folder) ? readdirSync(folder).filter((name) => /\.rpt$/i.test(name)) : [];
  const earlier = new Set(reports());
  const decoder = new StringDecoder();
  let file: number | undefined;
  let position = 0;
  let partial = "";
  const readOn = (): void => {
    if (file === undefined) {
      const fresh = reports()
        .filter((name) => !earlier.has(name))
        .map((name) => join(folder, name));
      const [newest] = fresh.sort((one, other) => statSync(other).mtimeMs - statSync(one).mtimeMs);
      if (!newest) return;
      file = openSync(newest, "r");
    }
    const bytes = Buffer.alloc(Math.max(0, fstatSync(file).size - position));
    position += readSync(file, bytes, 0, bytes.length, position);
    const lines = (partial + decoder.write(bytes)).split(/\r?\n/);
    partial = lines.pop()!;
    lines.forEach(onLine);
  };
  const look = (): void => {
    try {
      readOn();
    } catch {
      // Windows refuses for a moment while the game or a scanner holds the file.
    }
  };
  const timer = setInterval(look, 100);
  return () => {
    clearInterval(timer);
    look();
    if (file !== undefined) closeSync(file);
  };
}
