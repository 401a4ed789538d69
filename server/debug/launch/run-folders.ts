import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, relative } from "node:path";
import { Failure } from "../../failure";
import { isWithin } from "../../project/content";
import { slugOf } from "../../project/naming";
import { Staging, type Copy } from "../staging/folders";
import { packMission } from "../staging/scripts";
import type { LaunchAttributes } from "./attributes";
import { DEFAULT_WORLD, supplyMissionFile, worldOfMission } from "./mission";
import type { ListedMod, ModList } from "./mod-list";
import type { Selection } from "./selection";
import type { Installation } from "./steam";
import { writeXehStandIn, XEH_STAND_IN_NOTE } from "./xeh-stand-in";

/** A Linux server reads only lower-case names of PBOs, and an extension's name as it is. */
function linkMod(from: string, to: string): void {
  for (const name of readdirSync(from)) {
    if (name.toLowerCase() !== "addons") symlinkSync(join(from, name), join(to, name));
    else {
      mkdirSync(join(to, "addons"), { recursive: true });
      const byKey = new Map(readdirSync(join(from, name)).map((file) => [file.toLowerCase(), file]));
      for (const [key, file] of byKey) symlinkSync(join(from, name, file), join(to, "addons", key));
    }
  }
}

/** The folders of one run, in the game's own or in the temporary one. They start empty, and the caller fills them. */
export class RunFolders {
  readonly modFolder: string;
  /** Absent only in the simulator, for plugins that have no mission. */
  readonly missionFolder: string | undefined;
  readonly mission: Copy | undefined;
  readonly sourceMods: Copy[] = [];
  /** All but the debug mod, as the game is to be given them. */
  readonly mods: string[] = [];
  /** What to tell the user. */
  readonly notes: string[] = [];
  private readonly staging = new Staging();
  private readonly home: string;
  private readonly name: string;

  constructor(
    private readonly selection: Selection,
    private readonly attributes: LaunchAttributes,
    private readonly installation: Installation | undefined,
    { mods, lacksCba }: ModList,
  ) {
    const { project, mission } = selection;
    this.home = installation?.folder ?? tmpdir();
    this.name = `${project.modName}_${this.staging.token}`;
    try {
      this.modFolder = this.staging.folder(this.home, `@${this.name}`);
      if (mission || installation || project.plugins.length === 0) this.missionFolder = this.makeMissionFolder();
      this.mission = mission ? { from: mission, to: this.missionFolder! } : undefined;
      if (lacksCba && !installation) this.addXehStandIn();
      for (const mod of mods) this.mods.push(this.place(mod));
    } catch (error) {
      this.staging.remove();
      throw error instanceof Failure ? error : new Failure(`Cannot stage the mods: ${(error as Error).message}`);
    }
  }

  private makeMissionFolder(): string {
    const { home, installation, notes } = this;
    const { mission } = this.selection;
    const known = this.attributes.world || (mission && worldOfMission(mission));
    const world = known || DEFAULT_WORLD;
    if (!mission) notes.push(`There is no mission, so a small one is played: one player on ${world}.`);
    else if (!known && installation)
      notes.push(`Nothing tells the terrain of ${basename(mission)}, so it is ${world}. Set "world" for another.`);
    const wanted = this.attributes.target === "server" ? "mpmissions" : "Missions";
    const missions = installation
      ? join(home, readdirSync(home).find((one) => one.toLowerCase() === wanted.toLowerCase()) ?? wanted)
      : home;
    return this.staging.folder(missions, `${this.name}.${world}`);
  }

  private folderFor(mod: string): string {
    return this.staging.folder(this.home, `@${this.name}_${this.mods.length + 1}_${slugOf(basename(mod))}`);
  }

  private addXehStandIn(): void {
    this.mods.push(this.folderFor("xeh"));
    writeXehStandIn(this.mods.at(-1)!);
    this.notes.push(XEH_STAND_IN_NOTE);
  }

  /** A Linux server takes only relative paths, below its own folder. */
  private place({ path, kind }: ListedMod): string {
    const { home, installation, selection } = this;
    if (kind === "unknown") return path;
    const inGame = (folder: string): string =>
      installation && isWithin(folder, home) ? relative(home, folder) : folder;
    if (kind === "source") {
      const to = this.folderFor(path);
      this.sourceMods.push({ from: path, to, optionals: path === selection.mod ? selection.profile.optionals : [] });
      return inGame(to);
    }
    // SteamCMD's downloads lie below the server, with their names as they were published.
    const isInstalled = isWithin(path, home) && !isWithin(path, join(home, "steamapps"));
    if (installation?.kind !== "linux" || isInstalled) return inGame(path);
    const link = this.folderFor(path);
    linkMod(path, link);
    return inGame(link);
  }

  /** For when the mission has been copied. Gives what to tell the user. */
  completeMission(): string[] {
    const { missionFolder, mission, installation } = this;
    // The simulator places a player by itself.
    if (!missionFolder || !installation) return [];
    const supplied = supplyMissionFile(missionFolder);
    // It may not find the scripts of a folder, whose names are in mixed case.
    if (installation.kind === "linux") packMission(missionFolder);
    return supplied && mission
      ? [`${basename(mission.from)} has no mission.sqm, so its copy has one with a player.`]
      : [];
  }

  /** Gives the folders that could not be removed. */
  remove(): string[] {
    return this.staging.remove();
  }
}
