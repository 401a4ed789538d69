import type { SourceFile } from "../text/location";
import { baseName, childOf, isInside, parentOf } from "../text/paths";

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
}

interface Listing {
  readonly entries: readonly Entry[];
  readonly byName: ReadonlyMap<string, Entry>;
}

/** The files as the game sees them, where case and the kind of slash do not matter, under any unsaved edits. */
export class Files {
  private readonly texts = new Map<string, SourceFile | Error>();
  private readonly edited = new Map<string, SourceFile>();
  private readonly listings = new Map<string, Listing>();

  constructor(private readonly system: FileSystem) {}

  load(path: string): SourceFile | Error {
    let file = this.edited.get(path) ?? this.texts.get(path);
    if (!file) {
      try {
        file = { path, text: this.system.read(path) };
      } catch (error) {
        file = error as Error;
      }
      this.texts.set(path, file);
    }
    return file;
  }

  get(path: string | undefined): SourceFile | undefined {
    const file = path === undefined ? undefined : this.load(path);
    return file instanceof Error ? undefined : file;
  }

  /** Without `text`, the file is what is on disk again. */
  edit(path: string, text: string | undefined): void {
    if (text === undefined) this.edited.delete(path);
    else this.edited.set(path, { path, text });
    this.texts.delete(path);
  }

  isEdited(path: string): boolean {
    return this.edited.has(path);
  }

  forget(path: string): void {
    this.texts.delete(path);
  }

  /** Something was created, renamed or deleted at this path. Gives the files that had been read from there. */
  forgetTree(path: string): string[] {
    const below = (known: string): boolean => isInside(known, path);
    for (const folder of this.listings.keys())
      if (below(folder) || isInside(path, folder)) this.listings.delete(folder);
    const forgotten = [...this.texts.keys()].filter(below);
    for (const known of forgotten) this.texts.delete(known);
    return forgotten;
  }

  private listing(folder: string): Listing {
    let listing = this.listings.get(folder);
    if (!listing) {
      const entries = (this.system.list(folder) ?? []).toSorted((one, other) => (one.name < other.name ? -1 : 1));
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

  /** The real path of what `relative` names below a folder, if it exists and is of that kind. */
  find(folder: string, relative: string, kind: "file" | "folder" = "file"): string | undefined {
    let path: string | undefined = folder;
    let isFolder = true;
    for (const name of relative.split(/[\\/]/)) {
      if (name === "..") path = parentOf(path);
      else if (name !== "" && name !== ".") {
        const entry = this.entry(path, name);
        path = entry && childOf(path, entry.name);
        isFolder = Boolean(entry?.folder);
      }
      if (path === undefined) return undefined;
    }
    return isFolder === (kind === "folder") ? path : undefined;
  }
}
