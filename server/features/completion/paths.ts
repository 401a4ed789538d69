import { linesOf } from "../../text/lines";
import { parentOf } from "../../text/paths";
import type { Cursor } from "../cursor";
import type { Completion } from "./item";
import { folderInMacro } from "./macro-arguments";
import { stringKindAt } from "./strings";

const SCRIPTS = /\.(sq[fs]|fsm)$/i;
const HEADERS = /\.(hpp|h|inc|sqf|ext|cpp)$/i;

/** In an `#include`, in the path of a script, or in a macro that makes a path. */
export function completePath(cursor: Cursor): Completion[] | undefined {
  const { source, offset, codebase, open } = cursor;
  const lines = linesOf(source);
  const before = source.text.slice(lines.start(lines.position(offset).line), offset);
  const included = /^\s*#\s*include\s*["<]([^">]*)$/.exec(before)?.[1];
  const inMacro = included === undefined ? folderInMacro(cursor) : undefined;
  const isScript = cursor.inText() && stringKindAt(cursor) === "script";
  const written = included ?? (inMacro === undefined && isScript ? /[^"'`]*$/.exec(before)![0] : undefined);
  if (written === undefined && inMacro === undefined) return undefined;

  const [typed] = (written === undefined ? /[\w. -]*$/ : /[^\\/]*$/).exec(written ?? before)!;
  const folder = inMacro ?? written!.slice(0, written!.length - typed.length);
  const [rest] = /^[\w. -]*/.exec(source.text.slice(offset, offset + 200))!;
  const range = { file: source.path, start: offset - typed.length, end: offset + rest.trimEnd().length };
  const base =
    included === undefined ? (codebase.layout.missionOf(open.facts.file) ?? codebase.root) : parentOf(source.path)!;
  const real = /^[\\/]/.test(folder) ? undefined : codebase.files.find(base, folder, "folder");
  const entries = real ? codebase.files.list(real) : codebase.layout.listVirtual(folder, source.path);
  const wanted = included !== undefined ? HEADERS : inMacro === undefined ? SCRIPTS : /\./;
  // TypeScript takes a backslash twice.
  const slash = open.preprocessed ? "\\" : "\\\\";
  return entries
    .filter(({ name, folder: isFolder }) => !/^[.$]|^node_modules$/.test(name) && (isFolder || wanted.test(name)))
    .map(({ name, folder: isFolder }) => ({
      label: name,
      kind: isFolder ? "folder" : "file",
      range,
      insert: isFolder && source.text[range.end] !== "\\" ? name + slash : name,
      goesOn: isFolder,
    }));
}
