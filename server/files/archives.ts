import { cached } from "../text/multimap";
import { baseName, childOf, isInside, parentOf } from "../text/paths";

/** One PBO. Names use `/`, and their case does not matter. Each method throws an error whose message is the cause. */
export interface Archive {
  prefix(): string | undefined;
  /** `refused` counts the entries whose names would lead out of it, or are no paths. */
  contents(): { readonly names: readonly string[]; readonly refused: number };
  read(name: string): string;
  /** A binarized config as text, with only the top-level class of this lower-case name. Nothing if it is not binarized. */
  readClass(name: string, key: string): string | undefined;
}

export const isArchiveName = (path: string): boolean => /\.[pe]bo$/i.test(path);

export const isEncrypted = (path: string): boolean => /\.ebo$/i.test(path);

/** Its paths are sorted into the folders below it when it is first looked into, so no listing goes through all of a PBO's. */
class PackedFolder {
  private children?: Map<string, { name: string; inside?: PackedFolder }>;

  constructor(private readonly paths: string[] = []) {}

  /** By lower-case name. Of a file and a folder with one name, the first counts. */
  get entries(): ReadonlyMap<string, { name: string; inside?: PackedFolder }> {
    if (this.children) return this.children;
    this.children = new Map();
    for (const path of this.paths.splice(0)) {
      const cut = path.indexOf("/");
      const name = cut < 0 ? path : path.slice(0, cut);
      const child = cached(this.children, name.toLowerCase(), () => ({
        name,
        inside: cut < 0 ? undefined : new PackedFolder(),
      }));
      if (cut >= 0) child.inside?.paths.push(path.slice(cut + 1));
    }
    return this.children;
  }
}

interface Opened {
  readonly archive: Archive | undefined;
  prefix?: string;
  names?: readonly string[];
  top?: PackedFolder;
  /** Why it is skipped as a whole. */
  fault?: string;
}

const causeIn = (error: unknown): string => (error as Error).message;

/** What is known of each PBO. Its prefix, its table and its entries are each read when first asked for. */
export class Archives {
  private readonly opened = new Map<string, Opened>();
  private readonly noted = new Map<string, string>();
  /** Called once for each thing that is skipped, with a sentence for the user. */
  onNote?: (note: string) => void;

  constructor(private readonly open: (path: string) => Archive | undefined) {}

  /** All that has been skipped so far. */
  notes(): string[] {
    return [...this.noted.values()];
  }

  note(path: string, cause: string): void {
    if (this.noted.has(path)) return;
    const note = `Skipped ${path}: ${cause}.`;
    this.noted.set(path, note);
    this.onNote?.(note);
  }

  /** The same object until the PBO is forgotten, so others can keep what they work out by it. */
  identityOf(pbo: string): object {
    return this.state(pbo);
  }

  private state(pbo: string): Opened {
    return cached(this.opened, pbo, () => {
      if (!isEncrypted(pbo)) return { archive: this.open(pbo) };
      // A creator's DLC has up to a hundred of them, so one note does for the folder.
      this.note(childOf(parentOf(pbo)!, "*.ebo"), "these files are encrypted");
      return { archive: this.open(pbo), fault: "it is encrypted" };
    });
  }

  private attempt<T>(pbo: string, ask: () => T): T | undefined {
    try {
      return ask();
    } catch (error) {
      const state = this.state(pbo);
      if (!state.fault) this.note(pbo, (state.fault = causeIn(error)));
      return undefined;
    }
  }

  /** Why a PBO is skipped, as far as it has been read. */
  faultOf(pbo: string): string | undefined {
    return this.state(pbo).fault;
  }

  /** With `/`. Without one of its own, a PBO is mounted under its name. */
  prefixOf(pbo: string): string {
    const state = this.state(pbo);
    return (state.prefix ??= this.attempt(pbo, () => state.archive?.prefix()) ?? baseName(pbo).slice(0, -4));
  }

  private namesIn(pbo: string, archive: Archive | undefined): readonly string[] {
    const contents = this.faultOf(pbo) ? undefined : this.attempt(pbo, () => archive?.contents());
    if (contents?.refused) this.note(`${pbo}/*`, `${contents.refused} of its entries have no usable name`);
    return contents?.names ?? [];
  }

  /** For one look at a PBO's table, which is not kept: the game's together have half a million entries. */
  glance(pbo: string): { readonly archive: Archive | undefined; readonly names: readonly string[] } {
    const { archive, names } = this.state(pbo);
    if (names) return { archive, names };
    const fresh = this.open(pbo);
    return { archive: fresh, names: this.namesIn(pbo, fresh) };
  }

  /** `folder` is empty for the top. */
  list(pbo: string, folder: string): { name: string; folder: boolean }[] {
    const state = this.state(pbo);
    state.names ??= this.namesIn(pbo, state.archive);
    let found: PackedFolder | undefined = (state.top ??= new PackedFolder([...state.names]));
    for (const step of folder ? folder.toLowerCase().split("/") : []) found = found?.entries.get(step)?.inside;
    return Array.from(found?.entries.values() ?? [], ({ name, inside }) => ({ name, folder: inside !== undefined }));
  }

  /** Throws an error that names the cause. */
  read(pbo: string, name: string): string {
    const { archive, fault } = this.state(pbo);
    try {
      if (fault || !archive) throw new Error(fault ?? "no PBO can be read here");
      return archive.read(name);
    } catch (error) {
      if (!fault) this.note(childOf(pbo, name), causeIn(error));
      throw new Error(`Cannot read ${name} in ${baseName(pbo)}: ${causeIn(error)}.`, { cause: error });
    }
  }

  forgetTree(path: string): void {
    for (const known of [this.opened, this.noted])
      for (const key of known.keys()) if (isInside(key, path)) known.delete(key);
  }
}
