import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { PROBES_FILE } from "../../runtime/debug/protocol";
import { MANIFEST, type Manifest } from "../../runtime/host/manifest";
import { addonName } from "../../runtime/host/native";
import { EXTENSION } from "../../runtime/wire/protocol";
import { causeOf } from "../disk/disk";
import { Failure } from "../failure";
import { shipped } from "../installation";
import { libraryName } from "../simulator/world/extensions";
import type { PluginSettings } from "../workspace/settings";
import { mergeSettings, settingLines, SETTINGS_FILE, SETTINGS_RECORD } from "./admin-settings";
import { bundlePlugins, type Bundle } from "./bundle";
import type { ProjectDefinition } from "./definition";
import { writePbo } from "./pbo";

export interface BuildOptions {
  /** A Node executable to put in the mod, for a server that has none. */
  readonly includeNode?: string;
  /** Lines of intercept_events.cfg, over the project's own. */
  readonly bridge?: Readonly<Record<string, string | number | undefined>>;
  /** The plugins' settings, over the project's own. */
  readonly settings?: PluginSettings;
  /** Adds the debugger's endpoint and scripts. */
  readonly debug?: boolean;
  readonly platforms?: readonly string[];
}

export interface Built {
  readonly platforms: readonly string[];
  /** What `build` should tell the user. */
  readonly notes: readonly string[];
}

const PLATFORMS = ["win32", "linux"];

export const builtPlatforms = (): string[] =>
  PLATFORMS.filter((platform) => existsSync(shipped("dist", "native", platform, "loader.node")));

export function requirePlatform(platform: string): void {
  if (builtPlatforms().includes(platform)) return;
  const tools =
    platform === "win32"
      ? "CMake and Visual Studio's C++ build tools"
      : "CMake and a C++17 compiler (apt install cmake g++ make)";
  const advice = PLATFORMS.includes(platform)
    ? `Install ${tools}, then run \`npm run build\` in ${shipped()}.`
    : "Arma's extensions are for Windows and Linux.";
  throw new Failure(
    `Running plugins needs the native libraries for ${platform}, which this installation lacks. ${advice}`,
  );
}

/** Every file below a folder, by its path with backslashes. */
export function filesBelow(folder: string): Map<string, Buffer> {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  return new Map(names.map((name) => [name.replaceAll("/", "\\"), readFileSync(join(folder, name))]));
}

export function writeFile(path: string, content: string | Buffer): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

export function writePlugins(project: ProjectDefinition, { entries, files }: Bundle, modFolder: string): void {
  const manifest: Manifest = {
    name: project.modName,
    plugins: entries.map((entry) => `plugins/${entry}`),
    events: project.settings.catalog.declared,
  };
  for (const [name, text] of files) writeFile(join(modFolder, "host", "plugins", name), text);
  writeFile(join(modFolder, "host", MANIFEST), JSON.stringify(manifest));
}

function includeNode(executable: string, modFolder: string): void {
  let head: string;
  try {
    head = readFileSync(executable).toString("latin1", 0, 4);
  } catch (error) {
    throw new Failure(`Cannot include ${executable}: ${causeOf(error)}.`);
  }
  const name = head.startsWith("MZ") ? "node.exe" : head === "\x7fELF" ? "node" : undefined;
  if (!name) throw new Failure(`Cannot include ${executable}: it is no Windows or Linux executable.`);
  copyFileSync(executable, join(modFolder, "host", name));
  chmodSync(join(modFolder, "host", name), 0o755);
}

/** Removes what an earlier build wrote, and leaves what the user or a plugin has put beside it. */
function clearEarlierBuild(modFolder: string): void {
  if (!existsSync(modFolder) || readdirSync(modFolder).length === 0) return;
  if (![SETTINGS_FILE, SETTINGS_RECORD].some((name) => existsSync(join(modFolder, name))))
    throw new Failure(`${modFolder} exists and is not a build of this tool, so it is left alone.`);
  const earlier = [
    "host/plugins",
    "host/node",
    "host/node.exe",
    `host/${PROBES_FILE}`,
    ...(existsSync(join(modFolder, "host", PROBES_FILE)) ? ["missions"] : []),
  ];
  for (const name of earlier) rmSync(join(modFolder, name), { recursive: true, force: true });
}

export const defaultModFolder = ({ folder, modName }: ProjectDefinition): string =>
  join(folder, "build", `@${modName}`);

/** Writes a mod folder that the game can load. Nothing is written if a plugin does not build. */
export async function buildMod(
  project: ProjectDefinition,
  modFolder: string,
  options: BuildOptions = {},
): Promise<Built> {
  const { debug = false, platforms = builtPlatforms() } = options;
  for (const platform of platforms.length > 0 ? platforms : [process.platform]) requirePlatform(platform);
  const bundle = await bundlePlugins(project, debug);
  const { written } = project.settings;
  const lines = settingLines(
    { deadline: 100, ...written.bridge, ...options.bridge },
    written.settings,
    options.settings,
  );
  const notes = [...bundle.notes];
  const put = (name: string, content: string | Buffer): void => writeFile(join(modFolder, name), content);
  const packed = (prefix: string, source: string): Buffer =>
    writePbo({ prefix, files: filesBelow(shipped("dist", source)) });
  try {
    clearEarlierBuild(modFolder);
    const settings = mergeSettings(modFolder, lines);
    put(SETTINGS_FILE, settings.text);
    put(SETTINGS_RECORD, settings.record);
    notes.push(...settings.notes);
    put("mod.cpp", `name = "${project.title.replace(/\p{Cc}/gu, " ").replaceAll('"', '""')}";\n`);
    put(`addons/${EXTENSION}.pbo`, packed(EXTENSION, "mod"));
    const debugAddon = `addons/${EXTENSION}_debug.pbo`;
    if (debug) put(debugAddon, packed(`${EXTENSION}_debug`, "debug-mod"));
    else rmSync(join(modFolder, debugAddon), { force: true });
    put("host/host.js", readFileSync(shipped("dist", debug ? "debug-host.js" : "host.js")));
    // A project whose own package is an ES module would otherwise make host.js one.
    put("host/package.json", '{ "type": "commonjs" }\n');
    writePlugins(project, bundle, modFolder);
    for (const platform of platforms) {
      const library = libraryName(EXTENSION, platform);
      put(library, readFileSync(shipped("dist", "native", platform, library)));
      put(`host/${addonName(platform)}`, readFileSync(shipped("dist", "native", platform, "host.node")));
    }
    if (options.includeNode) includeNode(options.includeNode, modFolder);
  } catch (error) {
    throw error instanceof Failure
      ? error
      : new Failure(`Cannot write ${modFolder}: ${causeOf(error)}. If the game is running, close it first.`);
  }
  return { platforms, notes };
}
