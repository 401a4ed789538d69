import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { disk, toPath } from "../disk/disk";
import { decode } from "../disk/encoding";
import { readPbo } from "../project/pbo";
import { preprocess } from "../syntax/preprocessor/preprocess";
import { linesOf } from "../text/lines";
import type { Location, SourceFile } from "../text/location";
import { Files } from "../workspace/files";
import type { Origin } from "./language/compiler";
import { fromBytes, ScriptError, toBytes } from "./language/values";

const forwards = (path: string): string => path.replaceAll("\\", "/");

/** What scripts can open: the addons' PBOs under their prefixes, and the mission's folder. Texts are in bytes. */
export class VirtualFiles {
  /** By lower-case virtual path. Their own paths start with `\`, which tells them from files on disk. */
  private readonly packed = new Map<string, () => SourceFile>();
  private readonly disk = new Files(disk);
  private readonly texts = new Map<string, SourceFile>();
  private readonly origins = new Map<string, Origin>();
  readonly configs: string[] = [];
  missionFolder?: string;

  mount(modFolder: string): void {
    const addons = join(modFolder, "addons");
    for (const name of existsSync(addons) ? readdirSync(addons).filter((one) => one.endsWith(".pbo")) : []) {
      const { prefix = name.slice(0, -4), files } = readPbo(readFileSync(join(addons, name)));
      for (const [inside, bytes] of files) {
        const path = `\\${prefix}\\${inside}`;
        this.packed.set(forwards(path).toLowerCase(), () => this.remember(path, () => decode(bytes)));
        if (/(^|\\)config\.cpp$/i.test(inside)) this.configs.push(path);
      }
    }
  }

  private remember(path: string, text: () => string): SourceFile {
    let file = this.texts.get(path);
    if (!file) this.texts.set(path, (file = { path, text: toBytes(text()) }));
    return file;
  }

  onDisk(path: string | undefined): SourceFile | undefined {
    const file = this.disk.get(path && toPath(path));
    return file && this.remember(file.path, () => file.text);
  }

  private find(written: string, from?: string): SourceFile | undefined {
    const path = forwards(fromBytes(written));
    const inAddon = (virtual: string): SourceFile | undefined =>
      this.packed.get(posix.join("/", virtual).toLowerCase())?.();
    if (path.startsWith("/")) return inAddon(path);
    if (from?.startsWith("\\")) return inAddon(posix.join(posix.dirname(forwards(from)), path));
    const folder = from ? posix.dirname(from) : this.missionFolder && toPath(this.missionFolder);
    return this.onDisk(folder && this.disk.find(folder, path)) ?? (from ? undefined : inAddon(path));
  }

  exists(path: string): boolean {
    return this.find(path) !== undefined;
  }

  read(path: string): SourceFile {
    const file = this.find(path);
    if (!file) throw new ScriptError(`Script ${path} not found`);
    return file;
  }

  /** Unlike the checker, this gives up on a file when an include is missing, as the engine does. */
  preprocess(source: string | SourceFile): Origin {
    const file = typeof source === "string" ? this.read(source) : source;
    const { text, map, problems } = preprocess(file, { find: (path, from) => this.find(path, from) });
    const fault = problems.find(({ code, severity }) => severity !== "info" || code === "missing-include");
    if (fault) {
      const cause =
        fault.code === "missing-include" ? `Include file ${/"[^"]*"/.exec(fault.message)} not found` : fault.message;
      throw new ScriptError(
        `Preprocessor failed on ${toBytes(fault.location.file)}, line ${this.lineOf(fault.location)}: ${cause}`,
      );
    }
    const origin = { text, map };
    this.origins.set(text, origin);
    return origin;
  }

  /** Text that came from `preprocess` keeps its file and lines when it is compiled. */
  originOf(text: string): Origin {
    return this.origins.get(text) ?? { text };
  }

  lineOf({ file, start }: Location): number {
    const source = this.texts.get(file);
    return source ? linesOf(source).position(start).line + 1 : 1;
  }
}
