import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { MANIFEST, type Manifest } from "../../runtime/host/manifest";
import { addonName } from "../../runtime/host/native";
import { EXTENSION } from "../../runtime/wire/protocol";
import { causeOf } from "../disk/disk";
import { Failure } from "../failure";
import { shipped } from "../installation";
import type { PluginSettings } from "../workspace/settings";
import { mergeSettings, settingLines, SETTINGS_FILE, SETTINGS_RECORD } from "./admin-settings";
import { bundlePlugins, type Bundle } from "./bundle";
import { addOwnAddons, copiedFiles, isWithin } from "./content";
import type { ProjectDefinition } from "./definition";
import { withExposedNames } from "./exposed-names";
import { keyFile, projectKey, readKey, type SigningKey } from "./keys";
import { replaceBuild, writeFile, type ModFiles } from "./mod-folder";
import { extensionOf, libraryName, renamed, renamedShared, shortHash } from "./naming";
import { writePbo, type Pbo } from "./pbo";
import { signatureOf } from "./signature";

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
  /** Signs the addons: with the project's own key, or with the one in this file. */
  readonly sign?: boolean | string;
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

function pluginFiles(project: ProjectDefinition, { entries, files }: Bundle): ModFiles {
  const manifest: Manifest = {
    name: project.modName,
    plugins: entries.map((entry) => `plugins/${entry}`),
    events: project.settings.catalog.declared,
  };
  const all: ModFiles = new Map([...files].map(([name, content]) => [`host/plugins/${name}`, content]));
  return all.set(`host/${MANIFEST}`, JSON.stringify(manifest));
}

export function writePlugins(project: ProjectDefinition, bundle: Bundle, modFolder: string): void {
  for (const [name, content] of pluginFiles(project, bundle)) writeFile(join(modFolder, name), content);
}

function nodeToInclude(executable: string): [name: string, bytes: Buffer] {
  let bytes: Buffer;
  try {
    bytes = readFileSync(executable);
  } catch (error) {
    throw new Failure(`Cannot include ${executable}: ${causeOf(error)}.`);
  }
  const head = bytes.toString("latin1", 0, 4);
  const name = head.startsWith("MZ") ? "node.exe" : head === "\x7fELF" ? "node" : undefined;
  if (!name) throw new Failure(`Cannot include ${executable}: it is no Windows or Linux executable.`);
  return [`host/${name}`, bytes];
}

function shippedAddon(source: string, prefix: string, rename: (text: string) => string): Required<Pbo> {
  const files = filesBelow(shipped("dist", source));
  for (const [name, bytes] of files) files.set(name, Buffer.from(rename(bytes.toString())));
  return { prefix: rename(prefix), files };
}

/** By the names of their PBOs. */
function addonsOf(
  project: ProjectDefinition,
  modFolder: string,
  others: ModFiles,
  debug: boolean,
): Map<string, Required<Pbo>> {
  const extension = extensionOf(project.title);
  const rename = (text: string): string => renamed(text, extension);
  const addons = new Map([
    [extension, shippedAddon("mod", EXTENSION, (text) => withExposedNames(rename(text), others))],
  ]);
  if (debug) addons.set(`${extension}_debug`, shippedAddon("debug-mod", `${EXTENSION}_debug`, rename));
  addOwnAddons(project, addons);
  // Tells two mods of one name apart, and is still the same wherever the same sources are built.
  const content = [...others, ...[...addons.values()].flatMap(({ files }) => [...files])].flat();
  const buildId = shortHash([basename(modFolder), ...content]);
  const shared = `${extension}_shared`;
  if (addons.has(shared)) throw new Failure(`${shared}.pbo is the mod's own. Rename the addon's folder.`);
  return addons.set(
    shared,
    shippedAddon("shared-mod", `${EXTENSION}_build`, (text) => renamedShared(text, extension, buildId)),
  );
}

function signerFor(project: ProjectDefinition, modFolder: string, sign: true | string, notes: string[]): SigningKey {
  if (sign !== true && isWithin(sign, modFolder))
    throw new Failure(`The private key ${sign} lies in the mod, and would be published with it. Move it.`);
  return sign === true
    ? projectKey(project, (path) => notes.push(`Made the private key ${path}. Git ignores it, so back it up.`))
    : readKey(sign);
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
  const extension = extensionOf(project.title);

  const files = pluginFiles(project, bundle);
  const host = readFileSync(shipped("dist", debug ? "debug-host.js" : "host.js"), "utf8");
  files.set("host/host.js", renamed(host, extension));
  // A project whose own package is an ES module would otherwise make host.js one.
  files.set("host/package.json", '{ "type": "commonjs" }\n');
  const addons = addonsOf(project, modFolder, files, debug);
  const signer = options.sign && signerFor(project, modFolder, options.sign, notes);
  if (signer) files.set(`keys/${signer.authority}.bikey`, keyFile(signer, "public"));
  for (const [name, addon] of addons) {
    const pbo = writePbo(addon);
    files.set(`addons/${name}.pbo`, pbo);
    if (signer) files.set(`addons/${name}.pbo.${signer.authority}.bisign`, signatureOf(pbo, signer));
  }
  for (const platform of platforms) {
    const native = (name: string): Buffer => readFileSync(shipped("dist", "native", platform, name));
    files.set(libraryName(extension, platform), native(libraryName(EXTENSION, platform)));
    files.set(`host/${addonName(platform)}`, native("host.node"));
  }
  const node = options.includeNode ? nodeToInclude(options.includeNode) : undefined;
  if (node) files.set(...node);
  const copies = copiedFiles(project, [...files.keys()]);
  // The project's own mod.cpp takes the place of this one.
  files.set("mod.cpp", `name = "${project.title.replace(/\p{Cc}/gu, " ").replaceAll('"', '""')}";\n`);
  for (const [name, bytes] of copies) files.set(name.toLowerCase() === "mod.cpp" ? "mod.cpp" : name, bytes);

  try {
    const settings = mergeSettings(modFolder, lines);
    replaceBuild(modFolder, extension, files);
    writeFile(join(modFolder, SETTINGS_FILE), settings.text);
    writeFile(join(modFolder, SETTINGS_RECORD), settings.record);
    notes.push(...settings.notes);
  } catch (error) {
    throw error instanceof Failure
      ? error
      : new Failure(`Cannot write ${modFolder}: ${causeOf(error)}. If the game is running, close it first.`);
  }
  return { platforms, notes };
}
