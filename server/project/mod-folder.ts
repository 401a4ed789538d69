import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PROBES_FILE } from "../../runtime/debug/probe-table";
import { EXTENSION } from "../../runtime/wire/protocol";
import { Failure } from "../failure";
import { SETTINGS_FILE } from "./admin-settings";

const BUILD_RECORD = "host/build.json";
const PROGRAM = /^(.ELF|#!)/s;

/** By their paths in the mod's folder, with `/`. */
export type ModFiles = Map<string, string | Buffer>;

interface BuildRecord {
  readonly extension: string;
  /** What the next build removes, unless it writes it again. */
  readonly files: readonly string[];
}

export function writeFile(path: string, content: string | Buffer): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  // Node itself, or a program that a package ships.
  if (typeof content !== "string" && PROGRAM.test(content.toString("latin1", 0, 4))) chmodSync(path, 0o755);
}

function readRecord(modFolder: string): BuildRecord | undefined {
  try {
    const { extension, files } = JSON.parse(readFileSync(join(modFolder, BUILD_RECORD), "utf8")) as BuildRecord;
    if (typeof extension !== "string") return undefined;
    return { extension, files: files.filter((name) => !name.split(/[\\/]/).includes("..")) };
  } catch {
    return undefined;
  }
}

/** The name of the extension of a mod that any release of this tool has built. */
export function extensionIn(modFolder: string): string | undefined {
  const hasFirstName = existsSync(join(modFolder, "addons", `${EXTENSION}.pbo`));
  return readRecord(modFolder)?.extension ?? (hasFirstName ? EXTENSION : undefined);
}

export const isBuiltMod = (folder: string): boolean =>
  [SETTINGS_FILE, BUILD_RECORD].some((name) => existsSync(join(folder, name)));

/** What the first release wrote under the name that all its mods had, with any signatures of it. */
function firstReleaseFiles(modFolder: string): string[] {
  const addons = existsSync(join(modFolder, "addons")) ? readdirSync(join(modFolder, "addons")) : [];
  const fits = new RegExp(`^${EXTENSION}(_debug)?\\.pbo(\\..+\\.bisign)?$`);
  return [
    ...addons.filter((name) => fits.test(name)).map((name) => `addons/${name}`),
    ...["dll", "so"].map((ending) => `${EXTENSION}_x64.${ending}`),
  ];
}

function removeWithEmptyFolders(modFolder: string, name: string): void {
  rmSync(join(modFolder, name), { force: true });
  for (let folder = dirname(name); folder !== "."; folder = dirname(folder)) {
    const path = join(modFolder, folder);
    if (!existsSync(path) || readdirSync(path).length > 0) return;
    rmdirSync(path);
  }
}

/** Puts these files in place of an earlier build's, and leaves what the user or a plugin has put beside them. */
export function replaceBuild(modFolder: string, extension: string, files: ModFiles): void {
  if (existsSync(modFolder) && readdirSync(modFolder).length > 0 && !isBuiltMod(modFolder))
    throw new Failure(`${modFolder} exists and is not a build of this tool, so it is left alone.`);
  const earlier = [...(readRecord(modFolder)?.files ?? []), ...firstReleaseFiles(modFolder)];
  for (const name of earlier) if (!files.has(name)) removeWithEmptyFolders(modFolder, name);
  const unlisted = [
    "host/plugins",
    "host/node",
    "host/node.exe",
    ...(existsSync(join(modFolder, "host", PROBES_FILE)) ? ["missions"] : []),
    `host/${PROBES_FILE}`,
  ];
  for (const name of unlisted) rmSync(join(modFolder, name), { recursive: true, force: true });
  // First, so that a build that fails halfway leaves no file that the next does not know of.
  const record: BuildRecord = { extension, files: [...files.keys()] };
  writeFile(join(modFolder, BUILD_RECORD), JSON.stringify(record));
  for (const [name, content] of files) writeFile(join(modFolder, name), content);
}
