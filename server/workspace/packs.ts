import { append, cached } from "../text/multimap";
import { baseName, childOf } from "../text/paths";
import { archivesIn, packedAddonsOf } from "./addons";
import type { Entry, Files } from "../files/files";

/** The steps of a virtual path. As in the game, `..` ends at the root. */
function stepsOf(path: string): string[] {
  const steps: string[] = [];
  for (const step of path.trim().split(/[\\/]/)) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps;
}

const wordsOf = (text: string): string[] => text.toLowerCase().split(/[_/]/);

const wordsInName = (pbo: string): string[] => wordsOf(baseName(pbo).slice(0, -4));

/** What a folder or PBO that is mounted at `prefix` adds to a virtual folder. */
export function entriesAt(files: Files, virtualFolder: string, prefix: string, mounted: string): readonly Entry[] {
  const [wanted, own] = [stepsOf(virtualFolder), stepsOf(prefix)];
  const agree = own.slice(0, wanted.length).every((step, at) => step.toLowerCase() === wanted[at]!.toLowerCase());
  if (!agree) return [];
  if (own.length > wanted.length) return [{ name: own[wanted.length]!, folder: true }];
  const folder = files.find(mounted, wanted.slice(own.length).join("/"), "folder");
  return folder ? files.list(folder) : [];
}

/** Those of the game with its DLC, of a mod, or in the folder itself. */
function archivesOf(files: Files, folder: string): string[] {
  const core = files.find(folder, "dta", "folder");
  // By habit, the mods that a player has put beside the DLC start with @, and the launcher's links with !.
  const dlc = core ? files.list(folder).filter((one) => one.folder && !/^[@!]/.test(one.name)) : [];
  return [
    ...archivesIn(files, folder),
    ...archivesIn(files, core),
    ...packedAddonsOf(files, folder),
    ...dlc.flatMap(({ name }) => packedAddonsOf(files, childOf(folder, name))),
  ];
}

/** The PBOs of some folders, to be found by a path without opening them all. */
class Shelf {
  readonly archives: readonly string[];
  private readonly byLastWord = new Map<string, string[]>();
  private readonly places = new Map<string, number>();
  private byPrefix?: Map<string, string[]>;

  constructor(
    private readonly files: Files,
    folders: readonly string[],
  ) {
    this.archives = [...new Set(folders.flatMap((folder) => archivesOf(files, folder)))];
    for (const [place, pbo] of this.archives.entries()) {
      this.places.set(pbo, place);
      append(this.byLastWord, wordsInName(pbo).at(-1)!, pbo);
    }
  }

  private inOrder(archives: string[]): string[] {
    return archives.sort((one, other) => this.places.get(one)! - this.places.get(other)!);
  }

  /** Those that are named after the path's folders, as `cba_main.pbo` is after `x\cba\addons\main`. Nearly all are. */
  namedLike(steps: readonly string[]): string[] {
    const words = new Set(steps.slice(0, -1).flatMap(wordsOf));
    const candidates = [...words].flatMap((word) => this.byLastWord.get(word) ?? []);
    return this.inOrder(candidates.filter((pbo) => wordsInName(pbo).every((word) => words.has(word))));
  }

  /** Those whose prefix the path starts with. This reads every prefix, once. */
  mountedAbove(steps: readonly string[]): string[] {
    if (!this.byPrefix) {
      this.byPrefix = new Map();
      for (const pbo of this.archives) append(this.byPrefix, this.files.archives.prefixOf(pbo).toLowerCase(), pbo);
    }
    const above = steps.map((_, count) => steps.slice(0, count).join("/").toLowerCase());
    return this.inOrder(above.flatMap((prefix) => this.byPrefix!.get(prefix) ?? []));
  }
}

/** The virtual tree that PBOs make. No folder is listed and no PBO opened before a question needs it. */
export class Packs {
  private readonly shelves = new Map<readonly string[], Shelf>();
  private everything?: readonly string[];
  private signature?: string;

  constructor(
    private readonly files: Files,
    /** Lists of folders. An earlier list wins. */
    private readonly ranks: readonly (readonly string[])[],
    /** The lower-case prefixes of the codebase's addons. */
    private readonly ownPrefixes: ReadonlySet<string>,
  ) {}

  private *eachShelf(): Generator<Shelf> {
    for (const folders of this.ranks) yield cached(this.shelves, folders, () => new Shelf(this.files, folders));
  }

  all(): readonly string[] {
    return (this.everything ??= [...new Set([...this.eachShelf()].flatMap(({ archives }) => archives))]);
  }

  equals(other: Packs): boolean {
    const signatureOf = (packs: Packs): string =>
      (packs.signature ??= [...packs.all(), "", ...packs.ownPrefixes].join("\n"));
    return this === other || signatureOf(this) === signatureOf(other);
  }

  /** A released copy of the codebase's own addon would hide that a file or function is gone. */
  isReplaced(pbo: string): boolean {
    return this.ownPrefixes.size > 0 && this.ownPrefixes.has(this.files.archives.prefixOf(pbo).toLowerCase());
  }

  /** What follows a PBO's prefix in a path, if the path leads into it. */
  private restIn(pbo: string, steps: readonly string[]): string | undefined {
    const prefix = this.files.archives.prefixOf(pbo).toLowerCase();
    const count = prefix.split("/").length;
    const leadsIn = steps.slice(0, count).join("/").toLowerCase() === prefix && !this.isReplaced(pbo);
    return leadsIn ? steps.slice(count).join("/") : undefined;
  }

  private *candidates(steps: readonly string[]): Generator<string> {
    for (const shelf of this.eachShelf()) {
      yield* shelf.namedLike(steps);
      yield* shelf.mountedAbove(steps);
    }
  }

  /** The packed file that a virtual path names. */
  find(path: string): string | undefined {
    const steps = stepsOf(path);
    for (const pbo of this.candidates(steps)) {
      const rest = this.restIn(pbo, steps);
      const file = rest && !this.files.archives.faultOf(pbo) && this.files.find(pbo, rest);
      if (file) return file;
    }
    return undefined;
  }

  /** A sentence about a skipped PBO that may have what `find` did not find. */
  whyMissing(path: string): string | undefined {
    const { archives } = this.files;
    const steps = stepsOf(path);
    for (const pbo of this.candidates(steps)) {
      // One that is damaged from its start shows no prefix, so its name has to do.
      const mayHave = this.restIn(pbo, steps) !== undefined || !archives.prefixOf(pbo).includes("/");
      const fault = archives.faultOf(pbo);
      if (fault && mayHave) return `It may be in ${baseName(pbo)}, which is skipped: ${fault}.`;
    }
    return undefined;
  }

  /** The virtual path of what `relative` names from a packed file. It may lead into another PBO. */
  beside(from: string, relative: string): string | undefined {
    const pbo = this.files.archiveOf(from);
    if (!pbo) return undefined;
    return `/${stepsOf(`${this.files.archives.prefixOf(pbo)}${from.slice(pbo.length)}/../${relative}`).join("/")}`;
  }

  /** A name comes once for each PBO that has it. */
  list(folder: string): Entry[] {
    const { archives } = this.files;
    return this.all().flatMap((pbo) => {
      if (archives.faultOf(pbo) || this.isReplaced(pbo)) return [];
      const prefix = archives.prefixOf(pbo);
      return archives.faultOf(pbo) ? [] : entriesAt(this.files, folder, prefix, pbo);
    });
  }
}
