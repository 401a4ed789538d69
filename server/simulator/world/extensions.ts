import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { libraryName } from "../../project/naming";
import { shipped } from "../../installation";

/** native/addon/loader.cpp. Its strings hold bytes, as the simulator's do. */
export interface Library {
  version(): string;
  callText(text: string): string;
  callArguments(name: string, ...args: string[]): [output: string, returnCode: number];
  close(): void;
}

export function openLibrary(path: string): Library {
  const loader = shipped("dist", "native", process.platform, "loader.node");
  const addon = createRequire(loader)(loader) as { Library: new (path: string) => Library };
  return new addon.Library(path);
}

const ERRORS = { notLoaded: 400, battlEye: 403, notFound: 404 };

/** Loads the extensions in the mods' folders on their first call, and keeps them until the game ends. */
export class Extensions {
  private readonly loaded = new Map<string, Library>();
  /** Stands between the game and a library that is loaded from now on. */
  wrap = (_name: string, library: Library): Library => library;

  constructor(
    readonly folders: readonly string[],
    private readonly battlEye: boolean,
  ) {}

  /** The library, or the error code that `callExtension` gives. */
  find(name: string): Library | number {
    let library = this.loaded.get(name);
    if (library) return library;
    const path =
      /^\w+$/.test(name) &&
      this.folders.map((folder) => join(folder, libraryName(name, process.platform))).find(existsSync);
    if (!path || this.battlEye) return path ? ERRORS.battlEye : ERRORS.notFound;
    try {
      library = this.wrap(name, openLibrary(path));
    } catch {
      return ERRORS.notLoaded;
    }
    library.version();
    this.loaded.set(name, library);
    return library;
  }

  close(): void {
    for (const library of this.loaded.values()) library.close();
    this.loaded.clear();
  }
}
