import type { FSWatcher } from "chokidar";
import * as lsp from "vscode-languageserver/node";
import { toPath } from "../disk/disk";
import { ancestorsOf, baseName, isInside } from "../text/paths";
import type { Workspace } from "../workspace/workspace";

const EXTENSIONS = "sqf hpp h inc fsm ts mts cts js mjs cjs".split(" ");
const NAMES = [
  ..."config.cpp description.ext mission.sqm $pboprefix$ $pboprefix$.txt pboprefix.txt $prefix$ .gitignore".split(" "),
  ..."intercept.json intercept-baseline.json tsconfig*.json jsconfig*.json".split(" "),
];

const extensionOf = (path: string): string => /\.(\w+)$/.exec(path)?.[1]!.toLowerCase() ?? "";

/** The game ignores case, and an editor's patterns may not. */
const spellings = (name: string): string[] => [
  ...new Set([
    name,
    name.toUpperCase(),
    name[0]!.toUpperCase() + name.slice(1),
    name.replace(/^[^.]+/, (stem) => stem.toUpperCase()),
  ]),
];

/** Hears of changes to scripts, configs and settings, and not of a build's textures, models and sounds. */
export class Watcher {
  private folders: readonly string[] = [];
  private extensions = new Set(EXTENSIONS);
  private registered?: { patterns: string; registration: Promise<lsp.Disposable | void> };
  private own?: FSWatcher;

  constructor(
    private readonly connection: lsp.Connection,
    private readonly workspace: Workspace,
    private readonly clientWatches: () => boolean,
    private readonly changed: (path: string, existenceChanged: boolean) => void,
  ) {}

  private warn(error: unknown): void {
    this.connection.console.warn(`Changes outside the editor may go unnoticed: ${String(error)}`);
  }

  private matters(path: string): boolean {
    const name = baseName(path)
      .toLowerCase()
      .replace(/(?<=^[jt]sconfig).*(?=\.json$)/, "*");
    return this.extensions.has(extensionOf(path)) || NAMES.includes(name);
  }

  async watch(folders: readonly string[]): Promise<void> {
    this.folders = folders;
    if (this.clientWatches()) return this.register([]);
    const { watch } = await import("chokidar");
    void this.own?.close();
    this.own = watch([...folders], {
      ignoreInitial: true,
      followSymlinks: false,
      persistent: false,
      ignored: (path, stats) =>
        /[\\/](\.git|node_modules|\.hemttout)$/.test(path) || Boolean(stats?.isFile() && !this.matters(toPath(path))),
    })
      .on("all", (event, path) => this.changed(toPath(path), event !== "change"))
      .on("error", (error) => this.warn(error));
  }

  /** Takes in what has been read: an `#include` can name any file, and a folder that moves is reported by its name alone. */
  follow(): void {
    const folders = new Set<string>();
    const before = this.extensions.size;
    for (const { index } of this.workspace.all()) {
      for (const { file, includes } of index.allSummaries()) {
        for (const path of [file, ...includes]) {
          if (path !== file && extensionOf(path)) this.extensions.add(extensionOf(path));
          for (const folder of ancestorsOf(path)) {
            if (folders.has(folder) || !this.folders.some((root) => folder !== root && isInside(folder, root))) break;
            folders.add(folder);
          }
        }
      }
    }
    if (this.clientWatches()) this.register([...folders]);
    else if (this.extensions.size > before) void this.watch(this.folders);
  }

  private register(folders: readonly string[]): void {
    const { Create, Delete } = lsp.WatchKind;
    const names = [...new Set(folders.map((folder) => baseName(folder).replace(/[{}[\],*]/g, "?")))].sort();
    const anyName = names.length === 1 ? names[0] : `{${names.join()}}`;
    const watchers: lsp.FileSystemWatcher[] = [
      { globPattern: `**/*.{${[...this.extensions].flatMap(spellings).join()}}` },
      { globPattern: `**/{${NAMES.flatMap(spellings).join()}}` },
      ...(names.length > 0 ? [{ globPattern: `**/${anyName}`, kind: Create | Delete }] : []),
    ];
    const patterns = JSON.stringify(watchers);
    if (patterns === this.registered?.patterns) return;
    const old = this.registered?.registration;
    const registration = this.connection.client
      .register(lsp.DidChangeWatchedFilesNotification.type, { watchers })
      .catch((error: Error) => this.warn(error.message));
    this.registered = { patterns, registration };
    // The old patterns stay until the new ones hold, so that no change falls between them.
    void registration.then(async () => (await old)?.dispose());
  }
}
