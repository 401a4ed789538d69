import { chmodSync, constants, copyFileSync, mkdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { FileCache } from "../../disk/cache";
import { causeOf, disk, toPath } from "../../disk/disk";
import { editBytes } from "../../disk/encoding";
import { Failure } from "../../failure";
import { shipped } from "../../installation";
import { packedName } from "../../project/content";
import { writeFile } from "../../project/mod-folder";
import { writePboFile, type PackedContent } from "../../project/pbo";
import { childOf } from "../../text/paths";
import { Files } from "../../files/files";
import type { Insertion } from "../probes/insertions";
import type { Copy } from "./folders";
import { backwards, namesBelow, type StagedFile, type Tree } from "./trees";

/** A larger file is known by its size and times, so that gigabytes of models are not read to find that none changed. */
const HASHED_BYTES = 2 ** 20;

/** Runs a step that reads the user's files and writes the staged ones. */
export function staging<T>(what: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    const { errno, path } = error as NodeJS.ErrnoException;
    if (errno === undefined) throw error;
    throw new Failure(`Cannot stage ${what}: ${causeOf(error)}${path && path !== what ? ` (${path})` : ""}.`);
  }
}

function identityOf(content: PackedContent): string | Buffer {
  if (typeof content !== "string") return content;
  const { size, mtimeMs, ctimeMs } = statSync(content);
  return size > HASHED_BYTES ? `${content} ${size} ${mtimeMs} ${ctimeMs}` : readFileSync(content);
}

/** Never a link, through which the game or Eden could change the user's file. */
function copyFile(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  copyFileSync(from, to, constants.COPYFILE_FICLONE);
  chmodSync(to, statSync(to).mode | 0o200);
}

/** The game ignores case, so of two names that differ only in that, the first is packed. */
function packable(contents: Iterable<[string, PackedContent]>): {
  packed: Map<string, PackedContent>;
  twins: string[];
} {
  const seen = new Set<string>();
  const packed = new Map<string, PackedContent>();
  const twins: string[] = [];
  for (const [name, content] of contents) {
    if (seen.has(name.toLowerCase())) twins.push(name);
    else packed.set(packedName(name), content);
    seen.add(name.toLowerCase());
  }
  return { packed, twins };
}

/** Puts a staged mission's PBO in place of its folder, and gives its path: the folder's, with `.pbo`. */
export function packMission(folder: string): string {
  const root = toPath(folder);
  staging(folder, () => {
    const names = namesBelow(new Files(disk), root, () => true, []);
    const { packed, twins } = packable(names.map((name) => [name, childOf(root, name)]));
    if (twins.length > 0)
      throw new Failure(`The mission's ${twins[0]} differs from another file only in case, which the game ignores.`);
    writePboFile(`${folder}.pbo`, "", packed);
    rmSync(folder, { recursive: true });
  });
  return `${folder}.pbo`;
}

/** Writes what has been decided on. */
export class Writer {
  private packedCount = 0;
  private reusedCount = 0;
  private readonly release = (JSON.parse(readFileSync(shipped("package.json"), "utf8")) as { version: string }).version;

  constructor(
    private readonly files: Files,
    private readonly probes: ReadonlyMap<string, readonly Insertion[]>,
    private readonly cache: FileCache,
    private readonly notes: string[],
  ) {}

  private contentOf({ source, edits }: Pick<StagedFile, "source" | "edits">): PackedContent {
    const all = [...(this.probes.get(source) ?? []), ...edits].sort((one, other) => one.start - other.start);
    if (this.files.isPacked(source)) return editBytes(Buffer.from(this.files.get(source)!.text), all);
    return all.length === 0 ? source : editBytes(readFileSync(source), all);
  }

  private put(content: PackedContent, to: string): void {
    if (typeof content === "string") copyFile(content, to);
    else writeFile(to, content);
  }

  write(tree: Tree): void {
    staging(tree.from, () => {
      if (tree.prefix !== undefined) return this.pack(tree, backwards(tree.prefix));
      for (const [name, file] of tree.files) this.put(this.contentOf(file), join(tree.to, name));
    });
  }

  private pack({ from, to, mod, files }: Tree, prefix: string): void {
    const { packed: contents, twins } = packable([...files].map(([name, file]) => [name, this.contentOf(file)]));
    const more = twins.length > 1 ? ` So do ${twins.length - 1} more in that addon.` : "";
    if (twins.length > 0)
      this.notes.push(`${childOf(from, twins[0]!)} is not staged: it differs from another file only in case.${more}`);
    mkdirSync(dirname(to), { recursive: true });
    // A later build writes over a project's own PBO, which must not reach the cache through a link.
    if (!mod) return writePboFile(to, prefix, contents);
    const { release } = this;
    function* key(): Generator<string | Buffer> {
      yield* [release, prefix];
      for (const [name, content] of contents) yield* [name, identityOf(content)];
    }
    if (this.cache.provide(key(), to, (path) => writePboFile(path, prefix, contents))) this.reusedCount++;
    else this.packedCount++;
  }

  /** Takes a file as it is. */
  carry({ from, to }: Copy): void {
    staging(from, () => {
      if (!/\.[pe]bo$/i.test(to)) return this.put(this.contentOf({ source: from, edits: [] }), to);
      mkdirSync(dirname(to), { recursive: true });
      this.cache.provide([identityOf(from)], to, (path) => copyFile(from, path));
    });
  }

  finish(): void {
    this.cache.trim();
    if (this.packedCount + this.reusedCount === 0) return;
    const packed = `${this.packedCount} addon${this.packedCount === 1 ? "" : "s"}`;
    this.notes.push(`Packed ${packed} and reused ${this.reusedCount}.`);
  }
}
