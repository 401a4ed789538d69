import { basename, posix } from "node:path";
import { disk, toPath } from "../../disk/disk";
import { Files } from "../../files/files";
import type { Copy } from "./folders";

const keyOf = (path: string): string => `/${path.replaceAll("\\", "/")}`.replace(/\/+/g, "/");

/** Leads from the game's paths back to the user's own files. */
export class GamePaths {
  private readonly files = new Files(disk);
  private readonly addons: readonly Copy[];
  /** The mission comes first. */
  private readonly folders: readonly Copy[];

  constructor(copies: readonly Copy[]) {
    this.addons = copies
      .filter(({ prefix }) => prefix)
      .reverse()
      .sort((one, other) => other.prefix!.length - one.prefix!.length);
    this.folders = copies.filter(({ prefix }) => !prefix);
  }

  /** Each copy that a path may lead into, with the rest of the path, the likeliest first. */
  private *candidates(written: string): Generator<[Copy, string]> {
    const path = keyOf(written);
    const indexOf = (marker: string): number => path.toLowerCase().lastIndexOf(marker.toLowerCase());
    for (const copy of this.addons) {
      const start = keyOf(`${copy.prefix}/`);
      if (path.toLowerCase().startsWith(start.toLowerCase())) yield [copy, path.slice(start.length)];
    }
    // What comes before the folder's name differs between the game, a server, Proton and the simulator.
    for (const copy of this.folders) {
      const whole = keyOf(`${toPath(copy.to)}/`);
      const names = [whole, `/${basename(copy.to)}/`, `/${basename(copy.to)}.pbo/`];
      for (const marker of copy === this.folders[0] ? names : [whole])
        if (indexOf(marker) >= 0) yield [copy, path.slice(indexOf(marker) + marker.length)];
    }
    const [mission] = this.folders;
    const inPacked = /\/__cur_[ms]p(?:\.[^/]*)?\/(.*)/i.exec(path)?.[1];
    if (mission && inPacked) yield [mission, inPacked];
    if (mission && !/^([a-z]:)?[\\/]/i.test(written)) yield [mission, path.slice(1)];
  }

  originalOf(gamePath: string): string | undefined {
    // The game may add a function's name, or dots.
    for (const [{ from, moved }, inside] of this.candidates(gamePath.replace(/( \[\w+\]|\.\.\.)$/, ""))) {
      const found = moved?.get(posix.normalize(inside).toLowerCase()) ?? this.files.find(toPath(from), inside);
      if (found) return found;
    }
    return undefined;
  }
}
