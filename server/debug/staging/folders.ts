import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { causeOf } from "../../disk/disk";
import { Failure } from "../../failure";

/** The folders that one session makes. Each has a name that nothing had before, and only these are removed. */
export class Staging {
  readonly token = randomBytes(4).toString("hex");
  private readonly made: string[] = [];
  private readonly parents: string[] = [];

  folder(parent: string, name: string): string {
    const path = join(parent, name);
    try {
      // On Windows the drive itself may be missing.
      for (let missing = parent; !existsSync(missing) && missing !== dirname(missing); missing = dirname(missing))
        this.parents.push(missing);
      mkdirSync(parent, { recursive: true });
      mkdirSync(path);
    } catch (error) {
      throw new Failure(`Cannot stage files in ${parent}: ${causeOf(error)}.`);
    }
    this.made.push(path);
    return path;
  }

  /** Gives the folders that could not be removed. */
  remove(): string[] {
    // A mission's folder may have given way to its PBO.
    const paths = this.made.splice(0).flatMap((path) => [path, `${path}.pbo`]);
    const left = paths.filter((path) => {
      try {
        return void rmSync(path, { recursive: true, force: true, maxRetries: 10, retryDelay: 200 });
      } catch {
        return true;
      }
    });
    for (const parent of this.parents.splice(0)) {
      try {
        rmdirSync(parent);
      } catch {
        // Something else is in it by now.
      }
    }
    return left;
  }
}

export interface Copy {
  readonly from: string;
  readonly to: string;
  /** Of an addon, whose files the game names by this. */
  readonly prefix?: string;
  /** Of a mod: the addons in its `optionals` to pack too. */
  readonly optionals?: readonly string[];
  /** The originals of the headers that were copied in from elsewhere, by their lower-case paths in the copy. */
  readonly moved?: ReadonlyMap<string, string>;
}
