import type { IncludeResolver } from "../syntax/preprocessor/preprocess";
import type { Finding } from "../text/finding";
import { cached, uniqueBy } from "../text/multimap";
import { ancestorsOf, baseName, childOf, isInside, parentOf } from "../text/paths";
import { packedAddonsOf } from "./addons";
import { Baseline, BASELINE_FILE } from "./baseline";
import { cbaMacros, isCbaHeader } from "./cba-macros";
import type { Entry, Files } from "../files/files";
import type { Mounts } from "./mounts";
import { entriesAt, Packs } from "./packs";
import { isPrefixFile, isWellKnown, prefixIn, virtual } from "./prefixes";
import { defaultSettings, PROJECT_FILE, readSettings, type Settings } from "./settings";

const isMission = (files: Files, folder: string): boolean =>
  Boolean(files.entry(folder, "description.ext") ?? files.entry(folder, "mission.sqm"));

/** The folder of the mod or mission that a path belongs to, if anything marks one. */
export function projectRootOf(files: Files, folder: string): string | undefined {
  const folders = [folder, ...ancestorsOf(folder)];
  return folders.find((one, index) => {
    const holdsAddon = index > 0 && /^(addons|optionals)$/i.test(baseName(folders[index - 1]!));
    return holdsAddon || files.entry(one, PROJECT_FILE) || files.entry(one, ".hemtt") || isMission(files, one);
  });
}

export interface Home {
  readonly folder: string;
  /** How a script's path into the folder starts, and what follows that here, in lower case. */
  readonly prefix: string;
  readonly rest: string;
  /** The path cannot mean a file outside the codebase. */
  readonly certain: boolean;
}

/** `origin` is the file whose reading led to the include. */
export type IncludeLookup = readonly [written: string, from: string, origin: string, target: string | undefined];

/** What differs from machine to machine. `check` gives none, so that it says the same everywhere. */
export interface Machine {
  readonly includePaths: readonly string[];
  /** The folders of the game and of its mods, in which only PBOs count. */
  readonly installed: readonly string[];
  /** What the game of a debug session loads. An include is looked for there first. */
  readonly loaded?: Mounts;
}

/** Knows where things are in a codebase: its settings, its missions, and what a path in a script means. */
export class Layout {
  /** Virtual prefix and real folder, longest prefix first. */
  private mounts: (readonly [prefix: string, folder: string])[] = [];
  private readonly settings = new Map<string, Settings>();
  private readonly baselines = new Map<string, Baseline | undefined>();
  private readonly missions = new Map<string, string | undefined>();
  private readonly found = new Map<string, string | undefined>();
  /** A shortcut to `found`, since every file that includes a header asks the same again. */
  private readonly includedByHeaders = new Map<string, Map<string, string | undefined>>();
  private readonly packs = new Map<Settings, Packs>();

  constructor(
    private readonly files: Files,
    readonly root: string,
    private readonly machine?: Machine,
  ) {}

  mount(prefixFiles: readonly string[]): void {
    const loaded = (this.machine?.loaded?.addons ?? []).filter(({ path }) => !this.files.archiveOf(path));
    this.mounts = [
      ...loaded.map(({ prefix, path }) => [prefix, path] as const),
      ...prefixFiles.map((path) => [prefixIn(this.files.get(path)?.text ?? ""), parentOf(path)!] as const),
    ]
      .filter(([prefix]) => prefix)
      .sort(([one], [other]) => other.length - one.length);
    this.found.clear();
    this.includedByHeaders.clear();
    this.packs.clear();
  }

  /** Those of the nearest intercept.json. */
  settingsIn(folder: string): Settings {
    let settings = this.settings.get(folder);
    if (!settings) {
      const path = this.files.find(folder, PROJECT_FILE);
      const parent = parentOf(folder);
      if (path) settings = this.load(path);
      else settings = parent === undefined ? defaultSettings(this.root) : this.settingsIn(parent);
      this.settings.set(folder, settings);
    }
    return settings;
  }

  private load(path: string): Settings {
    const file = this.files.load(path);
    if (!(file instanceof Error)) return readSettings(file);
    const problem = {
      code: "project-file",
      severity: "error",
      message: file.message,
      location: { file: path, start: 0, end: 0 },
    } as const;
    return { ...defaultSettings(parentOf(path)!), problem };
  }

  /** That of the nearest folder with one. */
  baselineIn(folder: string | undefined): Baseline | undefined {
    if (folder === undefined) return undefined;
    if (!this.baselines.has(folder)) {
      const file = this.files.get(this.files.find(folder, BASELINE_FILE));
      this.baselines.set(folder, file ? new Baseline(file) : this.baselineIn(parentOf(folder)));
    }
    return this.baselines.get(folder);
  }

  /** What is wrong with the files that say how to check the codebase, as far as they have been read. */
  problems(): Finding[] {
    const all = new Set([...this.settings.values(), ...this.baselines.values()]);
    return [...all].flatMap((one) => one?.problem ?? []);
  }

  settingsOf(file: string): Settings {
    return this.settingsIn(this.folderOf(file));
  }

  /** The folder whose surroundings count for a file. What lies around a PBO says nothing about its files. */
  private folderOf(file: string): string {
    return this.files.isPacked(file) ? this.root : (parentOf(file) ?? this.root);
  }

  missionOf(file: string): string | undefined {
    const folder = parentOf(file);
    if (folder === undefined || !isInside(folder, this.root) || this.files.isPacked(file)) return undefined;
    if (!this.missions.has(folder))
      this.missions.set(folder, isMission(this.files, folder) ? folder : this.missionOf(folder));
    return this.missions.get(folder);
  }

  private includePaths(from: string): string[] {
    const { folder, written } = this.settingsOf(from);
    return [...(written.includePaths ?? []), ...(this.machine?.includePaths ?? [])].flatMap((path) => {
      const absolute = path.replaceAll("\\", "/").replace(/^[a-z]:$/i, "$&/");
      return /^([a-z]:)?\//i.test(absolute) ? absolute : (this.files.find(folder, path, "folder") ?? []);
    });
  }

  /** The unpacked folders that stand for the virtual root. */
  private virtualRoots(from: string): string[] {
    const includeFolders = [...ancestorsOf(from)].flatMap((folder) =>
      isInside(folder, this.root) || this.files.entry(folder, ".hemtt")
        ? (this.files.find(folder, "include", "folder") ?? [])
        : [],
    );
    return [...includeFolders, ...this.includePaths(from)];
  }

  /** The PBOs that a file can use. */
  packsOf(file: string): Packs {
    return cached(this.packs, this.settingsOf(file), () => {
      const own = this.mounts.map(([prefix]) => prefix);
      return new Packs(this.files, [this.includePaths(file), this.machine?.installed ?? []], new Set(own));
    });
  }

  /** A file that stands in the codebase's own folder in place of a packed one. */
  private unpacked(from: string): string {
    return this.files.isPacked(from) ? childOf(this.root, PROJECT_FILE) : from;
  }

  /** Among the files that are not packed. */
  private findVirtual(written: string, asker: string): string | undefined {
    const from = this.unpacked(asker);
    const path = virtual(written);
    const key = path.toLowerCase();
    // Two copies of one addon each use their own files.
    const mounts = this.mounts.filter(([prefix]) => key.startsWith(`${prefix}/`));
    const own = mounts.filter(([, folder]) => isInside(from, parentOf(folder) ?? folder));
    for (const [prefix, folder] of [...own, ...mounts]) {
      const file = this.files.find(folder, path.slice(prefix.length));
      if (file) return file;
    }
    for (const folder of this.virtualRoots(from)) {
      const file = this.files.find(folder, path);
      if (file) return file;
    }
    return mounts.length === 0 ? this.findUnmounted(path, [...ancestorsOf(from)]) : undefined;
  }

  /** Without prefix files, an addon is mounted under its folder's name, or by the habit `x\tag\addons\name`. */
  private findUnmounted(path: string, ancestors: readonly string[]): string | undefined {
    if (isWellKnown(path)) return undefined;
    const [, addon = "", rest = ""] = /\/addons\/([^/]+)\/(.*)/i.exec(path) ?? /^([^/]+)\/(.*)/.exec(path) ?? [];
    for (const folder of ancestors.filter((one) => isInside(one, this.root) || one === parentOf(this.root))) {
      const candidate = this.files.find(folder, addon, "folder");
      const file =
        candidate && !this.mounts.some(([, mounted]) => mounted === candidate) && this.files.find(candidate, rest);
      if (file) return file;
    }
    return undefined;
  }

  private remembered(kind: string, path: string, from: string, search: () => string | undefined): string | undefined {
    return cached(this.found, `${kind}\n${parentOf(from)}\n${path}`, search);
  }

  /** The file in a PBO that a virtual path names. One that the codebase's own addon should have is not looked for. */
  packedPath(path: string, from: string): string | undefined {
    return this.isOwn(path, from) ? undefined : this.packsOf(from).find(path);
  }

  private isOwn(path: string, from: string): boolean {
    return Boolean(this.homeOf(`/${virtual(path)}`, from)?.certain);
  }

  /** The path from the virtual root that an include means, if it is not simply one on disk. */
  private virtualInclude(path: string, from: string): string | undefined {
    return /^[\\/]/.test(path)
      ? path
      : (this.machine?.loaded?.included(path, from) ?? this.packsOf(from).beside(from, path));
  }

  /** A header from elsewhere has no settings of its own, so it finds what the file at the `origin` would. */
  includePath(path: string, from: string, origin = from): string | undefined {
    const known = this.includedByHeaders.get(from);
    if (known?.has(path)) return known.get(path);
    const isForeign = this.files.isPacked(from) || !isInside(from, this.root);
    const context = isForeign ? origin : from;
    const target = this.remembered(isForeign ? `include ${parentOf(origin)}` : "include", path, from, () => {
      const loaded = this.machine?.loaded?.findIncluded(path, from);
      if (loaded) return loaded;
      const near = /^[\\/]/.test(path) ? undefined : this.files.find(parentOf(from) ?? this.root, path);
      const wanted = near ? undefined : this.virtualInclude(path, from);
      if (wanted === undefined) return near;
      const askers = this.files.isPacked(from) ? [context] : new Set([from, context]);
      for (const asker of askers) {
        const file = this.findVirtual(wanted, asker);
        if (file) return file;
      }
      return this.packedPath(wanted, context);
    });
    if (!isForeign && from !== origin) cached(this.includedByHeaders, from, () => new Map()).set(path, target);
    return target;
  }

  /** For reading one file. Each answer goes into `lookups`, from which a later layout can tell whether it would give another. */
  resolver(lookups: IncludeLookup[] = []): IncludeResolver {
    let origin: string | undefined;
    return {
      find: (path, from) => {
        const target = this.includePath(path, from, (origin ??= from));
        lookups.push([path, from, origin, target]);
        return this.files.get(target);
      },
      standIn: (path) => (isCbaHeader(path) ? cbaMacros : undefined),
      whyMissing: (path, from) => this.whyMissing(path, from, origin),
    };
  }

  /** What stands in the way of an include, if anything is known to. */
  whyMissing(path: string, from: string, origin = from): string | undefined {
    const target = this.includePath(path, from, origin);
    const file = target && this.files.load(target);
    if (file instanceof Error) return file.message;
    const wanted = this.virtualInclude(path, from);
    return wanted && !this.isOwn(wanted, from) ? this.packsOf(origin).whyMissing(wanted) : undefined;
  }

  /** What lies in a virtual folder such as `\a3\ui_f\`: in the codebase's addons, in include folders and in PBOs. */
  listVirtual(folder: string, from: string): Entry[] {
    const path = virtual(folder);
    if (path.split("/").includes("..")) return [];
    const roots = this.virtualRoots(this.unpacked(from)).filter(
      (root) => packedAddonsOf(this.files, root).length === 0,
    );
    const entries = [
      ...this.mounts.flatMap(([prefix, mounted]) => entriesAt(this.files, path, prefix, mounted)),
      ...roots.flatMap((root) => entriesAt(this.files, path, "", root)),
      ...this.packsOf(from).list(path),
    ].filter(({ name }) => !isPrefixFile(name) && !/^\.|\.([pe]bo|bisign)$/i.test(name));
    const keyOf = ({ name }: Entry): string => name.toLowerCase();
    return uniqueBy(entries, keyOf)
      .map(({ name, folder: isFolder }) => ({ name, folder: isFolder }))
      .sort((one, other) => (keyOf(one) < keyOf(other) ? -1 : 1));
  }

  /** Whether the game would look for a mission's event scripts beside this file. */
  isInMissionFolder(file: string): boolean {
    const folder = parentOf(file);
    const mission = this.missionOf(file);
    return mission ? folder === mission : folder === this.root && !this.files.entry(folder, "config.cpp");
  }

  /** The addon or mission of this codebase that a script's path leads into, if it leads into one. */
  homeOf(path: string, from: string): Home | undefined {
    const key = virtual(path).toLowerCase();
    const mount = this.mounts.find(([prefix]) => key.startsWith(`${prefix}/`));
    if (mount) {
      const [prefix, folder] = mount;
      // Another addon may have a prefix below this one's.
      const rest = key.slice(prefix.length + 1);
      const [first] = rest.split("/").slice(0, -1);
      return {
        folder,
        rest,
        prefix: `\\${prefix.replaceAll("/", "\\")}\\`,
        certain: !first || Boolean(this.files.entry(folder, first)),
      };
    }
    const folder = this.missionOf(from);
    if (!folder || /^[\\/]/.test(path) || !this.files.entry(folder, "description.ext")) return undefined;
    // A path whose first folder is not the mission's may be that of an addon.
    return {
      folder,
      rest: key,
      prefix: "",
      certain: !key.includes("/") || Boolean(this.files.entry(folder, key.split("/")[0]!)),
    };
  }

  /** A script's path starts at the mission's folder, or else at the virtual root. Checks follow none into a PBO. */
  scriptPath(path: string, from: string): string | undefined {
    return this.remembered("script", path, from, () => {
      if (/^[\\/]/.test(path) || this.files.isPacked(from)) return this.findVirtual(path, from);
      const mission = this.missionOf(from);
      // Loose scripts have nothing to mark their mission's folder, so it is the outermost that has the file.
      const starts = mission
        ? [mission]
        : [...ancestorsOf(from)].filter((folder) => isInside(folder, this.root)).reverse();
      return starts.map((folder) => this.files.find(folder, path)).find(Boolean) ?? this.findVirtual(path, from);
    });
  }
}
