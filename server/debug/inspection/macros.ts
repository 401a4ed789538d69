import { isScript } from "../../../runtime/debug/bodies";
import { disk } from "../../disk/disk";
import { preprocess, type IncludeResolver, type Preprocessed } from "../../syntax/preprocessor/preprocess";
import type { Codebase } from "../../workspace/codebase";
import { Workspace } from "../../workspace/workspace";
import type { Debuggee } from "../debuggee";

const INPUT = "/console/input.sqf";
const FRAME = "frame";
const END_OF_FILE = "_ie_typed";

/** For a game that was joined, of which nothing has been read. */
const workspaces = new WeakMap<Debuggee, Workspace>();

function analysisOf(debuggee: Debuggee, file: string): Codebase {
  let codebase = debuggee.staged?.codebaseOf(file);
  if (!codebase) {
    const workspace = workspaces.get(debuggee) ?? workspaces.set(debuggee, new Workspace(disk)).get(debuggee)!;
    const known = workspace.all();
    codebase = workspace.codebaseOf(file);
    if (!known.includes(codebase)) codebase.discover();
  }
  // Only the whole project knows what includes a header, and to read it takes long.
  if (!isScript(file)) while (codebase.readNext());
  return codebase;
}

/** Reads a text as if it stood at the end of a file, or of the script that includes that. */
export function preprocessAfter(debuggee: Debuggee | undefined, file: string | undefined, text: string): Preprocessed {
  const codebase = debuggee && file !== undefined ? analysisOf(debuggee, file) : undefined;
  const script = codebase?.files.get(codebase.rootOf(file!));
  const own: IncludeResolver = codebase?.layout.resolver() ?? { find: () => undefined };
  const resolver: IncludeResolver = {
    find: (path, from) => (from === INPUT && path === FRAME ? script : own.find(path, from)),
    standIn: (path) => own.standIn?.(path),
  };
  const head = script ? `#include "${FRAME}"\n` : "";
  const whole = preprocess({ path: INPUT, text: `${head}${END_OF_FILE} ${text}` }, resolver);
  const start = whole.text.lastIndexOf(END_OF_FILE);
  return {
    ...whole,
    text: start < 0 ? text : whole.text.slice(start + END_OF_FILE.length + 1),
    problems: whole.problems.filter(({ location }) => location.file === INPUT),
  };
}

/** The text without comments, and with the macros of that file expanded. */
export const withMacrosOf = (debuggee: Debuggee | undefined, file: string | undefined, text: string): string =>
  preprocessAfter(debuggee, file, text).text;
