import { posix } from "node:path";
import { namesDevice } from "../../disk/devices";
import { shortHash } from "../../project/naming";
import { scan } from "../../syntax/preprocessor/scan";
import { BINARIZED, type SourceFile } from "../../text/location";
import { baseName, isInside } from "../../text/paths";
import { isGeneratedData, kindOf } from "../../workspace/discovery";
import type { Files } from "../../files/files";
import type { Layout } from "../../workspace/layout";
import type { Mounts } from "../../workspace/mounts";
import { isGameFile } from "../../workspace/prefixes";
import { hashOf } from "../probes/plan";
import { backwards, isSource, nameIn, type StagedFile, type Tree } from "./trees";

/** In each tree that needs it. So no prefix is added to the game, and none can hide another. */
const MOVED_FOLDER = "intercept_includes";
const PREPROCESSED = /\.(sqf|[ch]pp|hh?|inc|ext|sqm|fsm|cfg|bikb|rvmat)$/i;

interface Include {
  readonly path: string;
  /** Of the path with its quotes. */
  readonly start: number;
  readonly end: number;
  /** In the form that the game documents. */
  readonly isRegular: boolean;
}

/** Those of every branch, since the game decides some conditions. */
function includesIn(file: SourceFile): Include[] {
  if (!/#\s*include/.test(file.text)) return [];
  const { text, parts } = scan(file);
  return parts.flatMap((part) => {
    if (part.kind !== "directive" || part.name !== "include") return [];
    const found = /["<']([^">'\r\n]*)[">']/.exec(text.slice(part.start, part.end));
    if (!found) return [];
    const start = part.start + found.index;
    return { path: found[1]!, start, end: start + found[0].length, isRegular: !/^'|\//.test(found[0]) };
  });
}

/**
 * A build tool finds includes on disk, and the game only in what it has loaded. A header that the game would miss is
 * copied into the tree, and the include is pointed there, on its own line.
 */
export class Includes {
  /** The project's copies of the game's own headers, by their virtual paths, for each tree. The game needs none. */
  readonly gameHeaders = new Map<Tree, Map<string, string>>();
  /** The user's files that may hold code, for each tree. */
  readonly code = new Map<Tree, Set<string>>();
  /** Long tables of numbers that nothing includes, with their hashes. They are not kept in memory. */
  readonly data = new Map<string, string>();
  hasMissing = false;
  private readonly waiting: [Tree, string][] = [];
  private readonly included = new Set<string>();
  private readonly seen = new Set<StagedFile>();

  constructor(
    private readonly files: Files,
    private readonly trees: readonly Tree[],
    private readonly loaded: Mounts,
    private readonly layoutOf: (tree: Tree) => Layout,
    scenario?: string,
  ) {
    for (const tree of trees) {
      this.gameHeaders.set(tree, new Map());
      this.code.set(tree, new Set());
      for (const [name, { source }] of tree.files) {
        if (PREPROCESSED.test(name) || source === scenario) this.waiting.push([tree, name]);
        if (isSource(name) || source === scenario) this.code.get(tree)!.add(source);
      }
    }
    for (const [tree, name] of this.waiting) this.mend(tree, name);
    for (const file of [...this.included, scenario ?? ""]) this.data.delete(file);
  }

  private mend(tree: Tree, name: string): void {
    const staged = tree.files.get(name)!;
    if (this.seen.has(staged)) return;
    this.seen.add(staged);
    const file = this.files.get(staged.source);
    if (!file || file.text.startsWith(BINARIZED)) return void this.code.get(tree)!.delete(staged.source);
    for (const { path, start, end, isRegular } of includesIn(file)) {
      const address = this.addressOf(tree, name, path) ?? (isRegular ? undefined : path);
      if (address !== undefined) staged.edits.push({ start, end, text: `"${backwards(address)}"` });
    }
    // These speak to build tools, and no document says that the game passes over them.
    for (const part of file.text.includes("pragma") ? scan(file).parts : [])
      if (part.kind === "directive" && part.name === "pragma")
        staged.edits.push({ start: part.start, end: part.start, text: "//" });
    if (kindOf(name) === "mission" || !isGeneratedData(file.text)) return;
    this.data.set(file.path, hashOf(file.text));
    this.files.forget(file.path);
  }

  /** What the game would open for an include that stays as it is. */
  private opened(tree: Tree, name: string, path: string): string | undefined {
    const { source, isMoved } = tree.files.get(name)!;
    if (/^[\\/]/.test(path)) return this.loaded.find(path);
    if (isMoved) return undefined;
    if (tree.prefix !== undefined) return this.loaded.findIncluded(path, source);
    const inside = posix.join(posix.dirname(name), path.replaceAll("\\", "/"));
    return inside.startsWith("../") ? undefined : this.files.find(tree.from, inside);
  }

  /** The path that the include needs in place of its own, if it needs one. */
  private addressOf(tree: Tree, name: string, path: string): string | undefined {
    const { source, isMoved } = tree.files.get(name)!;
    const opened = this.opened(tree, name, path);
    if (opened) return void this.keep(tree, opened);
    // Such a copy may be old or empty, and the game has the real one.
    const wanted = this.loaded.included(path, source);
    if (wanted && isGameFile(wanted)) {
      this.noteGameHeader(tree, wanted, source);
      return isMoved ? wanted : undefined;
    }
    const target = this.find(tree, path, source);
    if (!target) return void (this.hasMissing = true);
    const mounted = this.loaded.pathOf(target);
    if (mounted && this.loaded.find(mounted) === target) {
      this.keep(tree, target);
      return mounted;
    }
    const isUsers = !/^[\\/]/.test(path) && this.code.get(tree)!.has(source) && !this.files.isPacked(target);
    const inside = isInside(target, tree.from) ? nameIn(tree, target) : undefined;
    const place = inside ?? `${MOVED_FOLDER}/${shortHash([target])}_${baseName(target).replace(/[^\w.]/g, "_")}`;
    this.add(tree, place, { source: target, edits: [], isMoved: !inside }, isUsers || Boolean(inside));
    return tree.prefix === undefined
      ? posix.relative(posix.dirname(`/${name}`), `/${place}`)
      : `/${tree.prefix}/${place}`;
  }

  /** As the user's tools would. A header from elsewhere has the settings of the tree that needs it. */
  private find(tree: Tree, path: string, from: string): string | undefined {
    // As in the game, `..` ends at the root. On disk it would lead a packed header to any of the user's files.
    const confined = /^[\\/]/.test(path) ? posix.normalize(path.replaceAll("\\", "/")) : path;
    const target = this.layoutOf(tree).includePath(confined, from, `${tree.from}/config.cpp`);
    return target && this.files.get(target) && target;
  }

  private noteGameHeader(tree: Tree, path: string, from: string): void {
    const headers = this.gameHeaders.get(tree)!;
    const key = posix.normalize(path).toLowerCase();
    if (headers.has(key) || !isGameFile(key) || namesDevice(key)) return;
    const file = this.files.get(this.find(tree, path, from));
    if (!file) return;
    headers.set(key, file.path);
    for (const inner of includesIn(file))
      this.noteGameHeader(tree, posix.resolve(posix.dirname(path), inner.path.replaceAll("\\", "/")), from);
  }

  /** An included file is staged even if HEMTT would have left it out, having used it up. */
  private keep(asker: Tree, source: string): void {
    for (const tree of this.trees)
      if ((tree === asker || tree.prefix !== undefined) && isInside(source, tree.from) && !this.files.isPacked(source))
        this.add(tree, nameIn(tree, source), { source, edits: [] }, true);
  }

  private add(tree: Tree, name: string, file: StagedFile, mayHoldCode: boolean): void {
    if (!tree.files.has(name)) tree.files.set(name, file);
    this.included.add(file.source);
    if (mayHoldCode) this.code.get(tree)!.add(file.source);
    this.waiting.push([tree, name]);
  }
}
