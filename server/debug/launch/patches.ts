// Which addons a mod has and needs, and which a mission needs.

import { toPath } from "../../disk/disk";
import { inLoadOrder, isGameAddon, patchesOf, type AddonConfig } from "../../simulator/world/config/load-order";
import { filesNamed } from "../../simulator/world/files/mods";
import { parseConfig } from "../../syntax/config/parser";
import { preprocess } from "../../syntax/preprocessor/preprocess";
import type { SourceFile } from "../../text/location";
import { baseName, childOf } from "../../text/paths";
import { addonsIn } from "../../workspace/addons";
import { isEncrypted } from "../../files/archives";
import type { Files } from "../../files/files";
import { Layout } from "../../workspace/layout";
import { Mounts } from "../../workspace/mounts";

const CONFIG = /(^|\/)config\.(cpp|bin)$/i;

/** What a config includes after its CfgPatches is nearly all of it, and takes long to read. */
function withoutLaterIncludes({ path, text }: SourceFile): SourceFile {
  const at = text.search(/^[ \t]*class\s+CfgPatches\b/im);
  return { path, text: at < 0 ? text : text.slice(0, at) + text.slice(at).replace(/^#include.*/gm, "") };
}

function packedPatches(files: Files, pbo: string, name: string): string | undefined {
  try {
    return files.archives.glance(pbo).archive?.readClass(name, "cfgpatches");
  } catch {
    // Whoever loads the PBO tells of its fault.
    return "";
  }
}

/** The configs of a mod, built or as source, as far as their CfgPatches go. */
export function configsOf(files: Files, mod: string): AddonConfig[] {
  const folder = toPath(mod);
  const addons = addonsIn(files, folder);
  const layout = new Layout(files, folder, { includePaths: [], installed: [], loaded: new Mounts(files, addons) });
  const read = (path: string): string => {
    const file = files.get(path);
    return file ? preprocess(withoutLaterIncludes(file), layout.resolver()).text : "";
  };
  const textsIn = (pbo: string): string[] =>
    files.archives
      .glance(pbo)
      .names.filter((name) => CONFIG.test(name))
      .map((name) => packedPatches(files, pbo, name) ?? read(childOf(pbo, name)));
  return addons
    .filter(({ path }) => !isEncrypted(path))
    .flatMap(({ path, isPacked }) => (isPacked ? textsIn(path) : filesNamed(files, path, CONFIG).map(read)))
    .map((text) => ({ root: parseConfig(text, { incomplete: true }), mod: baseName(folder) }));
}

/** In lower case. */
export const patchNames = (configs: readonly AddonConfig[]): string[] =>
  configs.flatMap(patchesOf).map(({ name }) => name.key);

/** What these configs require of others than the game, each with an addon that does. An optional addon requires nothing. */
export function requiredBy(configs: readonly AddonConfig[]): Map<string, string> {
  const required = new Map<string, string>();
  inLoadOrder(configs, (addon, patch) => required.set(patch, required.get(patch) ?? `the addon ${addon}`));
  return required;
}

/** The addons that a mission.sqm lists, of Eden or of the 2D editor, in lower case. */
export function addonsListedIn(files: Files, mission: string): string[] {
  const text = files.get(files.find(toPath(mission), "mission.sqm"))?.text ?? "";
  const lists = text.matchAll(/^[ \t]*addons\[\]\s*=\s*\{([^{}]*)\}/gim);
  return [...new Set([...lists].flatMap(([, list]) => list!.toLowerCase().match(/\w+/g) ?? []))];
}

export const requiredByMission = (files: Files, mission: string): string[] =>
  addonsListedIn(files, mission).filter((patch) => !isGameAddon(patch));
