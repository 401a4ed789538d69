import { basename } from "node:path";
import { disk } from "../../disk/disk";
import { Files } from "../../workspace/files";
import type { Copy } from "./folders";

/** Leads from the game's paths back to the user's own files. */
export class GamePaths {
  private readonly files = new Files(disk);

  constructor(private readonly copies: readonly Copy[]) {}

  /** The game names a mission's script by the staged folder or, on a server, by `__cur_mp`. */
  originalOf(gamePath: string): string | undefined {
    const path = gamePath.replaceAll("\\", "/");
    for (const { from, to, prefix } of this.copies) {
      const marker = `${(prefix?.replaceAll("\\", "/") ?? basename(to)).toLowerCase()}/`;
      const at = path.toLowerCase().lastIndexOf(marker);
      if (prefix && at < 0) continue;
      const inside = at >= 0 ? path.slice(at + marker.length) : /__cur_[ms]p\.\w+\/(.*)/i.exec(path)?.[1];
      const found = inside && this.files.find(from, inside);
      if (found) return found;
    }
    return undefined;
  }
}
