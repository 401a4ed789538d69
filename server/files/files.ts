import { createHash } from "node:crypto";
import type { SourceFile } from "../text/location";
import { cached } from "../text/multimap";
import { baseName, childOf, isInside, parentOf } from "../text/paths";
import { Archives, type Archive } from "./archives";

export interface Entry {
  readonly name: string;
  readonly folder: boolean;
  readonly link?: boolean;
}

export interface FileSystem {
  /** Throws an error that names the cause. */
  read(path: string): string;
  /** Nothing if the folder cannot be listed. */
  list(folder: string): readonly Entry[] | undefined;
  /** The PBO at this path. Nothing is read until it is asked. */
  archive?(path: string): Archive;
}

export const digestOf = (text: string): string => createHash("sha1").update(text).digest("base64");

const digestOfLoaded = (file: SourceFile | Error): string =>
  file instanceof Error ? `unreadable: ${file.message}` : digestOf(file.text);

/** A search of the whole workspace may read every released text again. */
const MOST_BORROWED_TEXTS = 500;

interface Listing {
  readonly entries: readonly Entry[];
  readonly byName: ReadonlyMap<string, Entry>;
}

/**
 * The files as the game sees them, where case and the kind of slash do not matter, under any unsaved edits.
 * A PBO can be read like a folder: `C:/mod/addons/main.pbo/config.bin`.
 */
export class Files {
  private readonly texts = new Map<string, SourceFile | Error>();
  private readonly edited = new Map<string, SourceFile>();
  private readonly listings = new Map<string, Listing>();
  /** Of what was read from disk. One outlasts a text that is released. */
  private readonly digests = new Map<string, string>();
  /** Released files that were different when they were read again, before any word of the change had come. */
  readonly changedUnnoticed = new Set<string>();
  private readonly borrowed = new Set<string>();

  readonly archives: Archives;

  constructor(private readonly system: FileSystem) {
    this.archives = new Archives((path) => system.archive?.(path));
  }

  /** The PBO that this path is or lies in. A folder may be named like one too. */
  archiveOf(path: string): string | undefined {
    for (const { 0: extension, index } of path.matchAll(/\.pbo(?=\/|$)/gi)) {
      const candidate = path.slice(0, index + extension.length);
      const folder = parentOf(candidate);
      if (folder !== undefined && this.entry(folder, baseName(candidate))?.folder === false) return candidate;
    }
    return undefined;
  }

  /** Whether the path lies inside a PBO, where nothing can be changed. */
  isPacked(path: string): boolean {
    return /\.pbo\//i.test(path) && this.archiveOf(path) !== undefined;
  }

  private read(path: string): string {
    if (!this.isPacked(path)) return this.system.read(path);
    const pbo = this.archiveOf(path)!;
    return this.archives.read(pbo, path.slice(pbo.length + 1));
  }

  load(path: string): SourceFile | Error {
    let file = this.edited.get(path) ?? this.texts.get(path);
    if (!file) {
      try {
        file = { path, text: this.read(path) };
      } catch (error) {
        file = error as Error;
      }
      this.texts.set(path, file);
      if (this.digests.has(path)) this.readAgain(path, file);
    }
    return file;
  }

  private readAgain(path: string, file: SourceFile | Error): void {
    if (this.digests.get(path) !== digestOfLoaded(file)) {
      this.digests.delete(path);
      this.changedUnnoticed.add(path);
    }
    const [oldest] = this.borrowed.add(path);
    if (this.borrowed.size > MOST_BORROWED_TEXTS) this.release(oldest!);
  }

  get(path: string | undefined): SourceFile | undefined {
    const file = path === undefined ? undefined : this.load(path);
    return file instanceof Error ? undefined : file;
  }

  /** Without `text`, the file is what is on disk again. */
  edit(path: string, text: string | undefined): void {
    if (text === undefined) this.edited.delete(path);
    else this.edited.set(path, { path, text });
    this.forget(path);
  }

  isEdited(path: string): boolean {
    return this.edited.has(path);
  }

  digestOf(path: string): string {
    const edited = this.edited.get(path);
    return edited ? digestOf(edited.text) : cached(this.digests, path, () => digestOfLoaded(this.load(path)));
  }

  /** Frees a text that has not changed. */
  release(path: string): void {
    this.borrowed.delete(path);
    if (!this.texts.has(path)) return;
    this.digestOf(path);
    this.texts.delete(path);
  }

  forget(path: string): void {
    this.texts.delete(path);
    this.digests.delete(path);
  }

  /** Something was created, renamed or deleted at this path. Gives the files that had been read from there. */
  forgetTree(path: string): string[] {
    const below = (known: string): boolean => isInside(known, path);
    for (const folder of this.listings.keys())
      if (below(folder) || isInside(path, folder)) this.listings.delete(folder);
    this.archives.forgetTree(path);
    const forgotten = [...new Set([...this.texts.keys(), ...this.digests.keys()].filter(below))];
    for (const known of forgotten) this.forget(known);
    return forgotten;
  }

  private listing(folder: string): Listing {
    let listing = this.listings.get(folder);
    if (!listing) {
      const pbo = this.archiveOf(folder);
      const unsorted = pbo ? this.archives.list(pbo, folder.slice(pbo.length + 1)) : this.system.list(folder);
      const entries = (unsorted ?? []).toSorted((one, other) => (one.name < other.name ? -1 : 1));
      const named = (spell: (name: string) => string): [string, Entry][] =>
        entries.map((entry) => [spell(entry.name), entry]);
      listing = { entries, byName: new Map([...named((name) => name.toLowerCase()), ...named((name) => name)]) };
      this.listings.set(folder, listing);
    }
    return listing;
  }

  list(folder: string): readonly Entry[] {
    return this.listing(folder).entries;
  }

  entry(folder: string, name: string): Entry | undefined {
    const { byName } = this.listing(folder);
    return byName.get(name) ?? byName.get(name.toLowerCase());
  }

  exists(path: string): boolean {
    const folder = parentOf(path);
    return folder !== undefined && this.entry(folder, baseName(path))?.name === baseName(path);
  }

  /** The real path of what `relative` names below a folder, if it exists and is of that kind. It enters and leaves no PBO. */
  find(folder: string, relative: string, kind: "file" | "folder" = "file"): string | undefined {
    let path: string | undefined = folder;
    let isFolder = true;
    for (const name of relative.split(/[\\/]/)) {
      if (name === "..") {
        path = this.archiveOf(path) === path ? undefined : parentOf(path);
        isFolder = true;
      } else if (name !== "" && name !== ".") {
        const entry: Entry | undefined = isFolder ? this.entry(path, name) : undefined;
        path = entry && childOf(path, entry.name);
        isFolder = Boolean(entry?.folder);
      }
      if (path === undefined) return undefined;
    }
    return isFolder === (kind === "folder") ? path : undefined;
  }
}
