import { existsSync, realpathSync, statSync } from "node:fs";
import { posix } from "node:path";
import { isSamePath } from "../../disk/same-path";
import { isWithin } from "../../project/content";
import { isBuiltMod } from "../../project/mod-folder";
import { childOf } from "../../text/paths";
import { kindOf } from "../../workspace/discovery";
import type { Files } from "../../files/files";
import type { Insertion } from "../probes/insertions";

export interface StagedFile {
  readonly source: string;
  /** What its directives need, apart from any probes. */
  readonly edits: Insertion[];
  /** A copy of a header from elsewhere. */
  readonly isMoved?: boolean;
}

/** A folder of the user's, and what it is staged as: an addon's PBO, or the folder of a mission or a scenario. */
export interface Tree {
  readonly from: string;
  readonly to: string;
  /** Of an addon: with `/`, in lower case. */
  readonly prefix?: string;
  /** The staged mod that the addon is in, if that is one of the user's. */
  readonly mod?: string;
  /** By their paths in the tree, with `/`. */
  readonly files: Map<string, StagedFile>;
}

export type Takes = (name: string, isFolder: boolean) => boolean;

/** Tools' own files, and secrets. A server sends its mission to every player. */
const LEFT_OUT =
  /^\.(git\w*|svn|hg|vs|vscode|idea|hemtt(out)?|keys|env(\..*)?|ds_store)$|^(node_modules|thumbs\.db|desktop\.ini)$|\.(bi|hemtt)privatekey$/i;

/** The paths of the files below a folder. Links are followed, unless that would never end or leads to `avoided`. */
export function namesBelow(
  files: Files,
  root: string,
  takes: Takes,
  notes: string[],
  avoided: readonly string[] = [],
): string[] {
  const outputs = avoided.flatMap((path) => (existsSync(path) ? realpathSync(path) : []));
  const visit = (folder: string, start: string, above: readonly string[]): string[] =>
    files.list(folder).flatMap((entry) => {
      const [path, name] = [childOf(folder, entry.name), start + entry.name];
      if (LEFT_OUT.test(entry.name) || !takes(name, entry.folder)) return [];
      if (!entry.folder) return name;
      const real = realpathSync(path);
      if (outputs.some((output) => isSamePath(output, real)) || isBuiltMod(real)) return [];
      if (!above.some((one) => isWithin(one, real))) return visit(path, `${name}/`, [...above, real]);
      notes.push(`${path} is not staged: it is a link to a folder that it lies in.`);
      return [];
    });
  return visit(root, "", [realpathSync(root)]);
}

const SOURCES: readonly [compiled: RegExp, source: string][] = [
  [/\.sqfc$/i, ".sqf"],
  [/(?<=(^|\/)config)\.bin$/i, ".cpp"],
  [/(?<=(^|\/)stringtable)\.bin$/i, ".xml"],
];

/** The game prefers a compiled file to its source, which is the newer and has the probes. An emptied source is none. */
function shadowsSource(files: Files, root: string, name: string): boolean {
  const rule = SOURCES.find(([compiled]) => compiled.test(name));
  const source = rule && files.find(root, name.replace(...rule));
  return source !== undefined && statSync(source).size > 0;
}

export function stagedFiles(files: Files, root: string, names: readonly string[]): Map<string, StagedFile> {
  const kept = names.filter((name) => !shadowsSource(files, root, name));
  return new Map(kept.map((name) => [name, { source: childOf(root, name), edits: [] }]));
}

export const nameIn = ({ from }: Tree, path: string): string => posix.relative(`/${from}`, `/${path}`);

/** The game reads such a file by itself, where a header is read through what includes it. */
export const isSource = (path: string): boolean => ["sqf", "config", "mission", "fsm"].includes(kindOf(path) ?? "");

export const backwards = (path: string): string => path.replaceAll("/", "\\");
