import { join, resolve } from "node:path";
import { toPath } from "../../disk/disk";
import { steams, workshopIn } from "../../disk/steam";
import type { Files } from "../../files/files";

export const workshopAddress = (id: string): string => `https://steamcommunity.com/sharedfiles/filedetails/?id=${id}`;

/** The Workshop mods in Steam's libraries. */
export class Workshop {
  private listed?: Map<string, string>;

  /** A game may belong to a Steam that is not in its usual place, and SteamCMD keeps mods in the server's folder. */
  constructor(
    private readonly files: Files,
    private readonly gameFolder: string | undefined,
  ) {}

  /** By id, the oldest first. Steam leaves an empty folder of a mod that it has removed. */
  private get folders(): Map<string, string> {
    const { files, gameFolder } = this;
    return (this.listed ??= new Map(
      [
        ...steams().flatMap(({ libraries }) => libraries),
        ...(gameFolder ? [gameFolder, join(gameFolder, "../../..")] : []),
      ]
        .map(workshopIn)
        .flatMap((content) => files.list(toPath(content)).map(({ name }) => [name, resolve(content, name)] as const))
        .filter(([, folder]) => files.find(toPath(folder), "addons", "folder"))
        .sort(([one], [other]) => Number(one) - Number(other)),
    ));
  }

  folderOf(id: string): string | undefined {
    return this.folders.get(id);
  }

  /** Nearly every PBO is named as its addon is. A mod is older than the packs that copy it. */
  withAddon(patch: string): string | undefined {
    return [...this.folders.values()].find((folder) => this.files.find(toPath(folder), `addons/${patch}.pbo`));
  }
}
