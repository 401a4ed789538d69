import { parse, TomlError } from "smol-toml";
import type { Files } from "../files/files";

export type Table = Readonly<Record<string, unknown>>;

/** `fault` names the place and the cause. The table is then empty. */
export function readToml(files: Files, path: string): { text: string; table: Table; fault?: string } {
  const file = files.load(path);
  if (file instanceof Error) return { text: "", table: {}, fault: `${path}: ${file.message}` };
  try {
    return { text: file.text, table: parse(file.text) };
  } catch (error) {
    const place = error instanceof TomlError ? `${path}:${error.line}:${error.column}` : path;
    return { text: file.text, table: {}, fault: `${place}: ${(error as Error).message.split("\n")[0]}` };
  }
}
