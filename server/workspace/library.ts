import { cached } from "../text/multimap";
import type { Files } from "../files/files";
import { functionsIn, type FunctionClass, type PackedFunctions } from "./packed-functions";
import type { Packs } from "./packs";

export interface LibraryFunction {
  readonly name: string;
  /** Its own file, for `Files.get`. Asking reads a PBO's table, so do not ask it of every function in a list. */
  readonly path: string | undefined;
}

export interface FunctionList {
  functions(): readonly LibraryFunction[];
  /** By its lower-case name. */
  find(key: string): LibraryFunction | undefined;
}

class PackedFunction implements LibraryFunction {
  constructor(
    readonly name: string,
    private readonly packs: Packs,
    /** The virtual paths that it may have. */
    readonly places: readonly string[],
  ) {}

  get path(): string | undefined {
    for (const place of this.places) {
      const path = this.packs.find(place);
      if (path) return path;
    }
    return undefined;
  }
}

/** The game merges all configs, so a class has the `tag` and `file` that any PBO gives it. */
function mergedSettings(found: readonly PackedFunctions[]): Map<string, string> {
  const settings = new Map<string, string>();
  const keep = (path: string, owner: FunctionClass): void => {
    for (const key of ["tag", "file"] as const) {
      const value = owner[key];
      if (value) cached(settings, `${path.toLowerCase()} ${key}`, () => value);
    }
  };
  for (const tag of found.flatMap(({ tags }) => tags)) {
    keep(tag.name, tag);
    for (const category of tag.classes) keep(`${tag.name}/${category.name}`, category);
  }
  return settings;
}

function* declaredIn(tag: FunctionClass, merged: ReadonlyMap<string, string>): Generator<[string, string[]]> {
  const tagKey = tag.name.toLowerCase();
  const tagFolder = tag.file ?? merged.get(`${tagKey} file`);
  // Mods add to the game's classes without repeating their tag, and the game may not be installed.
  const fallback = /^a3(_|$)/.test(tagKey) && !merged.has("a3 tag") ? "BIS" : tag.name;
  for (const category of tag.classes) {
    const prefix = category.tag ?? tag.tag ?? merged.get(`${tagKey} tag`) ?? fallback;
    const folder = category.file ?? merged.get(`${tagKey}/${category.name.toLowerCase()} file`);
    // Copies of the game's loader differ on whether the category's name follows the tag's folder.
    const belowTag = tagFolder ? [`${tagFolder}/${category.name}`, tagFolder] : [`a3/functions_f/${category.name}`];
    const folders = folder ? [folder] : belowTag;
    for (const { name, file, ext = ".sqf" } of category.classes)
      yield [`${prefix}_fnc_${name}`, file ? [file] : folders.map((one) => `${one}/fn_${name}${ext}`)];
  }
}

/** The functions of the game and of packed mods. Of two with one name, that of the earlier folder counts. */
export class Library implements FunctionList {
  private readonly found: PackedFunctions[] = [];
  private nextArchive = 0;
  private index?: { readonly byKey: ReadonlyMap<string, LibraryFunction>; readonly all: readonly LibraryFunction[] };

  /** Answers from the PBOs that `step` has read, and so never waits for the others. */
  readonly soFar: FunctionList = {
    functions: () => this.indexed().all,
    find: (key) => this.indexed().byKey.get(key),
  };

  constructor(
    private readonly files: Files,
    readonly packs: Packs,
  ) {}

  get isComplete(): boolean {
    return this.nextArchive >= this.packs.all().length;
  }

  /** Reads one more PBO, and says whether there was one. */
  step(): boolean {
    if (this.isComplete) return false;
    const pbo = this.packs.all()[this.nextArchive++]!;
    if (this.files.archives.faultOf(pbo) || this.packs.isReplaced(pbo)) return true;
    const found = functionsIn(this.files, this.packs, pbo);
    if (found.tags.length + found.compiled.length > 0) {
      this.found.push(found);
      this.index = undefined;
    }
    return true;
  }

  /** Reads whatever `step` has left. */
  functions(): readonly LibraryFunction[] {
    while (this.step());
    return this.soFar.functions();
  }

  /** The same, unless the name cannot be a library function's. */
  find(key: string): LibraryFunction | undefined {
    while (key.includes("_fnc_") && this.step());
    return this.soFar.find(key);
  }

  private indexed(): NonNullable<Library["index"]> {
    if (this.index) return this.index;
    const byKey = new Map<string, PackedFunction>();
    const add = (name: string, places: readonly string[]): void => {
      const key = name.toLowerCase();
      if (!byKey.get(key)?.places.length) byKey.set(key, new PackedFunction(name, this.packs, places));
    };
    const merged = mergedSettings(this.found);
    for (const { tags, compiled } of this.found) {
      for (const tag of tags) for (const [name, places] of declaredIn(tag, merged)) add(name, places);
      for (const { name, path } of compiled) add(name, path ? [path] : []);
    }
    return (this.index = { byKey, all: [...byKey.values()] });
  }
}
