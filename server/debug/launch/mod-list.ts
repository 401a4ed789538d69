import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { disk, toPath } from "../../disk/disk";
import { isSamePath } from "../../disk/same-path";
import { Failure } from "../../failure";
import { ownAddons } from "../../project/content";
import { isSourceMod } from "../../project/finding";
import { slugOf } from "../../project/naming";
import type { AddonConfig } from "../../simulator/world/config/load-order";
import { filesNamed } from "../../simulator/world/files/mods";
import { cached } from "../../text/multimap";
import { addonsIn } from "../../workspace/addons";
import { Files } from "../../files/files";
import type { WorkshopEntry } from "./hemtt";
import { CBA, KNOWN_MODS } from "./known-mods";
import { configsOf, patchNames, requiredBy, requiredByMission } from "./patches";
import type { Selection } from "./selection";
import { Workshop, workshopAddress } from "./workshop";

export interface ListedMod {
  /** Its folder or, for one that was not found, what the configuration says. */
  readonly path: string;
  readonly kind: "source" | "built" | "unknown";
}

export interface ModList {
  /** In their load order, the user's own last. */
  readonly mods: readonly ListedMod[];
  /** A sentence for each mod that is required and not there. */
  readonly missing: readonly string[];
  /** Whether the game may have them all the same, from a place that cannot be looked into. */
  readonly inDoubt: boolean;
  /** The user's code has CBA's extended event handlers, and nothing to run them. */
  readonly lacksCba: boolean;
  readonly notes: readonly string[];
}

export interface ModSources {
  readonly mods: readonly string[];
  /** The game's arguments, which may load mods too. */
  readonly args: readonly string[];
  readonly gameFolder?: string;
}

const PROFILE = "HEMTT's launch profile";
const MOST_NAMED = 8;

const someOf = (names: readonly string[]): string =>
  names.slice(0, MOST_NAMED).join(", ") + (names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "");

class ModFinder {
  private readonly files = new Files(disk);
  private readonly workshop: Workshop;
  private readonly configs = new Map<string, AddonConfig[]>();
  /** The user's mod and the addons of intercept.json. */
  private readonly own: string[];
  private readonly inArguments: ListedMod[];
  private readonly given: ListedMod[] = [];
  private readonly added: ListedMod[] = [];
  private readonly missing = new Map<string, string>();
  private readonly notes: string[] = [];

  constructor(
    private readonly selection: Selection,
    private readonly sources: ModSources,
  ) {
    const { mod, project } = selection;
    this.workshop = new Workshop(this.files, sources.gameFolder);
    this.own = [...(mod ? [mod] : []), ...ownAddons(project).map(({ source }) => source)];
    this.inArguments = sources.args
      .flatMap((arg) => /^-(?:server)?mod="?([^"]*)/i.exec(arg)?.[1]!.split(";") ?? [])
      .flatMap((written) => (written ? this.locate(written) : []));
  }

  private listed(path: string): ListedMod {
    return { path, kind: isSourceMod(this.files, toPath(path)) ? "source" : "built" };
  }

  private locate(written: string): ListedMod {
    const starts = [this.selection.base, this.sources.gameFolder ?? []].flat();
    const path = starts.map((start) => resolve(start, written.replaceAll("\\", "/"))).find(existsSync);
    return path ? this.listed(path) : { path: written, kind: "unknown" };
  }

  private get loaded(): string[] {
    const others = [...this.given, ...this.inArguments, ...this.added];
    return [...this.own, ...others.flatMap(({ path, kind }) => (kind === "unknown" ? [] : path))];
  }

  private isLoaded(mod: string): boolean {
    return this.loaded.some((path) => isSamePath(path, mod));
  }

  private configsOf(mod: string): AddonConfig[] {
    return cached(this.configs, mod, () => configsOf(this.files, mod));
  }

  private hasPatch(patch: string, mods: readonly string[] = this.loaded): boolean {
    return mods.some((mod) => patchNames(this.configsOf(mod)).includes(patch));
  }

  /** Whether a folder holds this Workshop mod, in any version. */
  private isCopyOf({ id, name }: WorkshopEntry, mod: string): boolean {
    const text = ["meta.cpp", "mod.cpp"].map((file) => this.files.get(this.files.find(toPath(mod), file))?.text).join();
    if (basename(mod) === id || /publishedid\s*=\s*(\d+)/i.exec(text)?.[1] === id) return true;
    // What Steam has is told apart by id alone, and there may be hundreds.
    if (this.workshop.folderOf(basename(mod)) === mod) return false;
    const core = KNOWN_MODS.find((known) => known.id === id)?.core;
    if (core) return core.some((patch) => this.hasPatch(patch, [mod]));
    const names = [basename(mod), ...Array.from(text.matchAll(/\bname\s*=\s*"(.*?)"/g), ([, one]) => one!)];
    return Boolean(name && slugOf(name)) && names.some((one) => slugOf(one) === slugOf(name!));
  }

  private add(path: string, why?: string): void {
    this.added.push(this.listed(path));
    if (why) this.notes.push(`Loading ${path}, which ${why} requires.`);
  }

  private need(entry: WorkshopEntry, asker: string): void {
    const { id, folder } = entry;
    const known = KNOWN_MODS.find((one) => one.id === id);
    if (known?.needs) this.need(known.needs, known.name);
    if (this.missing.has(id) || (folder && this.isLoaded(folder))) return;
    if (this.loaded.some((mod) => this.isCopyOf(entry, mod))) return;
    const beside = this.selection.otherMods.find((mod) => this.isCopyOf(entry, mod));
    const found = beside ?? folder ?? this.workshop.folderOf(id);
    if (found && existsSync(found)) return this.add(found, asker === PROFILE && !beside ? undefined : asker);
    const name = entry.name ?? known?.name;
    const advice =
      folder || !/^\d+$/.test(id)
        ? `is not ${folder ? `in ${folder}` : "to be found"}. Add its folder to "mods"`
        : `is not in Steam's libraries. Subscribe to it at ${workshopAddress(id)}, or add its folder to "mods"`;
    this.missing.set(id, `The mod ${name ? `${name} (${id})` : id}, which ${asker} requires, ${advice}.`);
  }

  private addGiven(): void {
    for (const written of this.sources.mods.flatMap((entry) => entry.split(";")).filter(Boolean)) {
      const mod = this.locate(written);
      if (mod.kind === "unknown" && /^\d+$/.test(written)) this.need({ id: written }, '"mods"');
      else if (!this.isLoaded(mod.path)) this.given.push(mod);
    }
  }

  /** What the mission and the mods that are source require. A mod that is added for that may require more. */
  private addRequired(): void {
    const { files, selection } = this;
    const settled = new Set<string>();
    const unknown: string[] = [];
    for (let before = -1; before < this.added.length;) {
      before = this.added.length;
      const sources = this.loaded.filter((mod) => isSourceMod(files, toPath(mod)));
      const required = requiredBy(sources.flatMap((mod) => this.configsOf(mod)));
      for (const patch of selection.mission ? requiredByMission(files, selection.mission) : [])
        if (!required.has(patch)) required.set(patch, "the mission");
      for (const [patch, asker] of required) {
        if (settled.has(patch) || this.hasPatch(patch, sources)) continue;
        settled.add(patch);
        if (!this.supply(patch, asker)) unknown.push(patch);
      }
    }
    if (unknown.length > 0 && this.missing.size === 0)
      this.notes.push(
        `No loaded mod has these required addons: ${someOf(unknown)}. Unless the game has them, add their mods to "mods".`,
      );
  }

  /** Says whether the addon is there now, or its mod has been named as missing. */
  private supply(patch: string, asker: string): boolean {
    const known = KNOWN_MODS.find(({ patches }) => patches.test(patch));
    if (known && this.loaded.some((mod) => this.isCopyOf(known, mod))) return true;
    if (this.hasPatch(patch)) return true;
    const beside = this.selection.otherMods.find((mod) => this.hasPatch(patch, [mod]));
    const found = beside ?? (known ? undefined : this.workshop.withAddon(patch));
    if (found && !this.isLoaded(found)) this.add(found, asker);
    else if (known) this.need(known, asker);
    return Boolean(found ?? known);
  }

  /** Many mods have XEH scripts and leave CBA out of their `requiredAddons`. */
  private addCbaForHandlers(): boolean {
    const { files } = this;
    const addons = this.own.flatMap((mod) => addonsIn(files, toPath(mod)));
    const usesXeh =
      addons.some(({ path }) => filesNamed(files, path, /^XEH_\w+\.sqf$/i).length > 0) ||
      this.own.some((mod) =>
        this.configsOf(mod).some(({ root }) => root.classes.some(({ name }) => /^extended_\w+_eventh/.test(name.key))),
      );
    const hasCba = (): boolean => this.loaded.some((mod) => this.isCopyOf(CBA, mod));
    if (!usesXeh || hasCba()) return false;
    if (this.missing.has(CBA.id)) return true;
    this.need(CBA, "an extended event handler");
    // The mod may work without it.
    if (!hasCba()) this.notes.push(this.missing.get(CBA.id)!);
    this.missing.delete(CBA.id);
    return !hasCba();
  }

  private dlcFolders(): ListedMod[] {
    const { gameFolder } = this.sources;
    return this.selection.profile.dlc.flatMap(({ folder, name }): ListedMod[] => {
      const found = gameFolder && this.files.entry(toPath(gameFolder), folder);
      if (found) return [{ path: join(gameFolder, found.name), kind: "built" }];
      const cause = gameFolder ? `is not in ${gameFolder}. Install it in Steam` : "is only for the real game";
      this.missing.set(folder, `The DLC ${name}, which ${PROFILE} requires, ${cause}.`);
      return [];
    });
  }

  run(): ModList {
    const { mod, otherMods, profile } = this.selection;
    this.addGiven();
    const unknown = this.given.find(({ kind }) => kind === "unknown");
    if (unknown && !this.sources.gameFolder)
      throw new Failure(`"mods" names ${unknown.path}, and there is no such folder.`);
    for (const entry of profile.workshop) this.need(entry, PROFILE);
    this.addRequired();
    const lacksCba = this.addCbaForHandlers();
    const left = otherMods.filter((path) => !this.isLoaded(path)).map((path) => basename(path));
    if (left.length > 0) this.notes.push(`Not loading ${someOf(left)}. To load a mod, add its folder to "mods".`);
    return {
      mods: [...this.dlcFolders(), ...this.added, ...this.given, ...(mod ? [this.listed(mod)] : [])],
      missing: [...this.missing.values()],
      inDoubt:
        [...this.given, ...this.inArguments].some(({ kind }) => kind === "unknown") ||
        this.sources.args.some((arg) => /^-par=/i.test(arg)),
      lacksCba,
      notes: this.notes,
    };
  }
}

/** The mods to load: those that are given, those of HEMTT's profile, and those that the user's code requires. */
export const listMods = (selection: Selection, sources: ModSources): ModList => new ModFinder(selection, sources).run();
