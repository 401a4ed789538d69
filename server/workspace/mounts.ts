import { posix } from "node:path";
import { isInside } from "../text/paths";
import type { Addon } from "./addons";
import type { Files } from "../files/files";
import type { Packs } from "./packs";

export type Mount = Pick<Addon, "path" | "prefix">;

/** The virtual root of a running game: its addons under their prefixes, and behind those any `packs`. */
export class Mounts {
  constructor(
    private readonly files: Files,
    readonly addons: readonly Mount[],
    readonly packs?: Packs,
  ) {}

  /** The longest prefix wins, and of two alike the later. */
  find(written: string): string | undefined {
    const path = posix.join("/", written.replaceAll("\\", "/")).slice(1);
    const key = path.toLowerCase();
    const fitting = this.addons.filter(({ prefix }) => key.startsWith(`${prefix}/`)).reverse();
    for (const { path: folder, prefix } of fitting.sort((one, other) => other.prefix.length - one.prefix.length)) {
      const real = this.files.find(folder, path.slice(prefix.length));
      if (real) return real;
    }
    return this.packs?.find(path);
  }

  /** Where a file is in the virtual root, with `/`. */
  pathOf(real: string): string | undefined {
    const addon = this.addons.find(({ path }) => isInside(real, path));
    if (addon) return `/${addon.prefix}${real.slice(addon.path.length)}`;
    const pbo = this.files.archiveOf(real);
    return pbo && this.packs?.all().includes(pbo) ? this.packs.beside(real, posix.basename(real)) : undefined;
  }

  /** The path from the virtual root that an include means. A relative one outside any addon has none. */
  included(written: string, from: string): string | undefined {
    const path = written.replaceAll("\\", "/");
    if (path.startsWith("/")) return path;
    const own = this.pathOf(from);
    return own && posix.join(posix.dirname(own), path);
  }

  findIncluded(written: string, from: string): string | undefined {
    const path = this.included(written, from);
    return path && this.find(path);
  }
}
