import { posix } from "node:path";
import { disk, toPath } from "../../../disk/disk";
import { preprocess } from "../../../syntax/preprocessor/preprocess";
import { linesOf } from "../../../text/lines";
import type { Location, SourceFile } from "../../../text/location";
import { parentOf } from "../../../text/paths";
import { readMod, type Addon } from "../../../workspace/addons";
import { Files } from "../../../files/files";
import { Mounts } from "../../../workspace/mounts";
import { isGameFile } from "../../../workspace/prefixes";
import type { Origin } from "../../language/code";
import { markedOrigin, type MarkedLocation } from "../../language/line-marks";
import { fromBytes, ScriptError, toBytes } from "../../language/values";
import type { Gaps } from "../gaps";
import { isKeyCodes, KEY_CODES } from "./key-codes";
import { filesNamed } from "./mods";

const forwards = (path: string): string => path.replaceAll("\\", "/");

/** Bounds what is kept for a script that preprocesses files again and again. */
const MOST_ORIGINS = 5000;

/** What scripts can open: the addons under their prefixes, and the mission's folder. Texts are in bytes. */
export class VirtualFiles {
  private readonly disk = new Files(disk);
  private readonly addons: Addon[] = [];
  private readonly mounts = new Mounts(this.disk, this.addons);
  private readonly includeFolders: string[] = [];
  /** By real path. One in a PBO goes by its virtual path, whose `\` tells it from files on disk. */
  private readonly texts = new Map<string, SourceFile>();
  private readonly realPaths = new Map<string, string>();
  private readonly origins = new Map<string, Origin>();
  missionFolder?: string;

  constructor(private readonly gaps: Gaps) {
    this.disk.archives.onNote = (note) => gaps.warn(note);
  }

  mount(modFolder: string): void {
    const { addons, includes } = readMod(this.disk, toPath(modFolder));
    this.addons.push(...addons);
    if (includes) this.includeFolders.push(includes);
  }

  /** The addons' files of such a name. Of two addons with one prefix, the later hides the earlier. */
  inAddons(name: RegExp): { file: SourceFile; mod: string }[] {
    return this.addons
      .filter((addon) => this.addons.findLast(({ prefix }) => prefix === addon.prefix) === addon)
      .flatMap(({ path, mod }) => filesNamed(this.disk, path, name).map((real) => ({ real, mod })))
      .flatMap(({ real, mod }) => (this.disk.get(real) ? { file: this.load(real), mod } : []));
  }

  private load(real: string): SourceFile {
    let file = this.texts.get(real);
    if (file) return file;
    const read = this.disk.load(real);
    if (read instanceof Error) throw new ScriptError(toBytes(`${real}: ${read.message}`));
    const path = this.disk.isPacked(real) ? this.mounts.pathOf(real)!.replaceAll("/", "\\") : real;
    this.texts.set(real, (file = { path, text: toBytes(read.text) }));
    this.realPaths.set(path, real);
    return file;
  }

  onDisk(path: string): SourceFile {
    return this.load(toPath(path));
  }

  private locate(written: string): string | undefined {
    const path = forwards(fromBytes(written));
    const isInMission = !/^(\/|\.\.\/)/.test(posix.normalize(path));
    const inMission = this.missionFolder && isInMission && this.disk.find(toPath(this.missionFolder), path);
    return inMission || this.mounts.find(path);
  }

  private locateInclude(written: string, from: string): string | undefined {
    const path = forwards(fromBytes(written));
    const real = this.realPaths.get(from)!;
    if (!path.startsWith("/")) return this.mounts.findIncluded(path, real) || this.disk.find(parentOf(real)!, path);
    // As in the game, `..` ends at the root.
    const rooted = posix.normalize(path);
    return this.mounts.find(rooted) ?? this.includeFolders.map((one) => this.disk.find(one, rooted)).find(Boolean);
  }

  exists(path: string): boolean {
    return this.locate(path) !== undefined;
  }

  /** As `fileExists` answers. */
  has(path: string): boolean {
    if (this.exists(path)) return true;
    if (isGameFile(path)) this.gaps.assume(path, `${path} reads as absent, since only the game has its own files`);
    return false;
  }

  read(path: string): SourceFile {
    const real = this.locate(path);
    if (real) return this.load(real);
    if (!isGameFile(path)) throw new ScriptError(`Script ${path} not found`);
    return this.gaps.lack("file", path, `Only the game has the file ${path}`, { path, text: "" });
  }

  /** Unlike the checker, this gives up on a file when an include is missing, as the engine does. */
  preprocess(source: string | SourceFile): Origin {
    const file = typeof source === "string" ? this.read(source) : source;
    const missing: string[] = [];
    const find = (path: string, from: string): SourceFile | undefined => {
      const real = this.locateInclude(path, from);
      if (real !== undefined) return this.load(real);
      return isKeyCodes(path) ? KEY_CODES : void missing.push(path);
    };
    const nameOf = ({ path }: SourceFile): string =>
      toBytes(this.mounts.pathOf(this.realPaths.get(path) ?? "")?.slice(1) ?? path);
    const { text, map, problems } = preprocess(file, { find, nameOf });
    for (const { code, severity, message, location } of problems) {
      const place = `${toBytes(location.file)}, line ${this.lineOf(location)}`;
      const path = code === "missing-include" && missing.find((one) => message.includes(`"${one}"`));
      if (path && isGameFile(path))
        this.gaps.lack("file", path, `Only the game has ${path}, which ${place} includes`, 0);
      else if (path || severity === "error" || code === "limit")
        throw new ScriptError(
          `Preprocessor failed on ${place}: ${path ? `Include file "${path}" not found` : message}`,
        );
    }
    if (this.origins.size >= MOST_ORIGINS) this.origins.clear();
    const origin = { text, map, incomplete: missing.length > 0 };
    this.origins.set(text, origin);
    return origin;
  }

  /** Text that came from `preprocess` keeps its file and lines when it is compiled. */
  originOf(text: string): Origin {
    return this.origins.get(text) ?? markedOrigin(text);
  }

  lineOf(location: Location | MarkedLocation): number {
    if ("line" in location) return location.line;
    const { file, start } = location;
    const source = this.texts.get(this.realPaths.get(file) ?? "");
    return source ? linesOf(source).position(start).line + 1 : 1;
  }
}
