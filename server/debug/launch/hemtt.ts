// The launch profiles of a HEMTT project.

import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { toPath } from "../../disk/disk";
import { Failure } from "../../failure";
import { uniqueBy } from "../../text/multimap";
import type { Files } from "../../files/files";
import { readToml, type Table } from "../../workspace/toml";
import { dlcNamed, type Dlc } from "./known-mods";

export interface WorkshopEntry {
  /** Or `pointer:folder`, for a mod from elsewhere. */
  readonly id: string;
  readonly name?: string;
  /** Where the user's own HEMTT settings say that it is. */
  readonly folder?: string;
}

export interface LaunchProfile {
  readonly workshop: readonly WorkshopEntry[];
  readonly dlc: readonly Dlc[];
  readonly optionals: readonly string[];
  readonly parameters: readonly string[];
  readonly mission?: string;
  readonly executable?: string;
}

export const NO_PROFILE: LaunchProfile = { workshop: [], dlc: [], optionals: [], parameters: [] };

/** The profiles in one file, by name. */
interface Profiles {
  readonly path: string;
  readonly text: string;
  readonly table: Table;
}

const PLACES = [
  [".hemtt/launch.toml"],
  [".hemtt/project.toml", "hemtt", "launch"],
  ["hemtt.toml", "hemtt", "launch"],
] as const;

const tableAt = (value: unknown, keys: readonly string[]): Table | undefined => {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return undefined;
  const [key, ...rest] = keys;
  if (key === undefined) return value as Table;
  return Object.hasOwn(value, key) ? tableAt((value as Table)[key], rest) : undefined;
};

function profilesIn(files: Files, path: string, keys: readonly string[]): Profiles {
  const { text, table, fault } = readToml(files, toPath(path));
  if (fault) throw new Failure(fault);
  return { path, text, table: tableAt(table, keys) ?? {} };
}

function projectProfiles(files: Files, root: string): Profiles | undefined {
  for (const [name, ...keys] of PLACES) {
    const path = files.find(root, name);
    const profiles = path && profilesIn(files, resolve(path), keys);
    if (profiles && Object.keys(profiles.table).length > 0) return profiles;
  }
  return undefined;
}

/** A table of the settings that HEMTT keeps for all of a user's projects. */
function userSettings(files: Files, key: "profiles" | "pointers"): Profiles {
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  const home = (process.platform === "win32" ? APPDATA : XDG_CONFIG_HOME) || join(homedir(), ".config");
  const path = join(home, "hemtt", "config.toml");
  return existsSync(path) ? profilesIn(files, path, ["launch", key]) : { path, text: "", table: {} };
}

const overlaid = (base: LaunchProfile, over: Partial<LaunchProfile>): LaunchProfile => ({
  workshop: uniqueBy([...base.workshop, ...(over.workshop ?? [])], ({ id }) => id),
  dlc: [...new Set([...base.dlc, ...(over.dlc ?? [])])],
  optionals: [...new Set([...base.optionals, ...(over.optionals ?? [])])],
  parameters: [...new Set([...base.parameters, ...(over.parameters ?? [])])],
  mission: over.mission ?? base.mission,
  executable: over.executable ?? base.executable,
});

function requireDlc(name: string, where: string): Dlc {
  const dlc = dlcNamed(name);
  if (!dlc) throw new Failure(`${where} names the DLC "${name}", and there is none of that name.`);
  return dlc;
}

/** A list of mods that the game's launcher has exported. */
function readPreset(files: Files, root: string, name: string, where: string): Partial<LaunchProfile> {
  const path = `.hemtt/presets/${name.replace(/\.html$/i, "")}.html`;
  const html = files.get(files.find(root, path))?.text;
  if (html === undefined) throw new Failure(`${where} names the preset "${name}", and there is no ${path}.`);
  const rows = html.split(/<tr\b/i);
  return {
    workshop: rows.flatMap((row) =>
      Array.from(row.matchAll(/href="[^"]*\/filedetails\/\?id=(\d+)"/g), ([, id]) => ({
        id: id!,
        name: /"DisplayName">([^<]+)/.exec(row)?.[1]!.replaceAll("&amp;", "&"),
      })),
    ),
    dlc: [...html.matchAll(/href="[^"]*steampowered\.com\/app\/(\d+)/g)].flatMap(([, id]) => dlcNamed(id!) ?? []),
  };
}

/** By habit, a comment after an id gives the mod's name. */
function commentAfter(id: string, text: string): string | undefined {
  const comments = text.matchAll(/([^\s"'[,]+)["']?[ \t,\]]*#[ \t]*(.*\S)/g);
  return [...comments].find(([, before]) => before === id)?.[2]!.replace(/('s)? Workshop ID\b.*/i, "");
}

function readProfile(files: Files, root: string, from: Profiles, name: string, heirs: string[] = []): LaunchProfile {
  const table = tableAt(from.table, [name]);
  const where = `The launch profile "${name}" in ${from.path}`;
  if (heirs.includes(name)) throw new Failure(`${where} extends itself.`);
  if (!table) {
    const known = Object.keys(from.table).join(", ") || "none";
    throw new Failure(`There is no launch profile "${name}" in ${from.path}. It has ${known}.`);
  }
  const list = (key: string): string[] => {
    const value = table[key] ?? [];
    if (Array.isArray(value) && value.every((one) => /string|number/.test(typeof one))) return value.map(String);
    throw new Failure(`${where} must have a list of strings as "${key}".`);
  };
  const text = (key: string): string | undefined => {
    const value = table[key];
    if (value === undefined || typeof value === "string") return value;
    throw new Failure(`${where} must have a string as "${key}".`);
  };
  const base = text("extends");
  return [
    {
      workshop: list("workshop").map((id) => ({ id, name: commentAfter(id, from.text) })),
      dlc: list("dlc").map((one) => requireDlc(one, where)),
      optionals: list("optionals"),
      parameters: list("parameters"),
      mission: text("mission"),
      executable: text("executable"),
    },
    ...list("presets").map((preset) => readPreset(files, root, preset, where)),
  ].reduce(overlaid, base === undefined ? NO_PROFILE : readProfile(files, root, from, base, [...heirs, name]));
}

function withPointers(files: Files, entries: readonly WorkshopEntry[]): WorkshopEntry[] {
  const { path, table } = entries.length > 0 ? userSettings(files, "pointers") : { path: "", table: {} as Table };
  return entries.map((entry) => {
    const [, pointer = entry.id, below] = /^([^:]{2,}):(.*)/.exec(entry.id) ?? [];
    const target = table[pointer];
    if (typeof target === "string") return { ...entry, folder: join(target, below ?? "") };
    return below === undefined ? entry : { ...entry, name: `no pointer "${pointer}" is in ${path}` };
  });
}

/** The profiles of these names, each over the one before. Without names it is `default`, if there is one. */
export function launchProfile(files: Files, root: string, names: readonly string[]): LaunchProfile {
  const own = projectProfiles(files, root);
  const named = (name: string): Partial<LaunchProfile> => {
    if (name === "+ace_arsenal") return { mission: name.slice(1) };
    if (name.startsWith("+")) return { dlc: [requireDlc(name.slice(1), '"hemttProfile"')] };
    if (name.startsWith("@")) return readProfile(files, root, userSettings(files, "profiles"), name.slice(1));
    if (!own) throw new Failure(`"hemttProfile" is "${name}", but ${resolve(root)} has no HEMTT launch profiles.`);
    return readProfile(files, root, own, name);
  };
  const onlyAdd = names.every((name) => /^[+@]/.test(name));
  const profile = [...(onlyAdd && own?.table.default ? ["default"] : []), ...names]
    .map(named)
    .reduce<LaunchProfile>(overlaid, NO_PROFILE);
  return { ...profile, workshop: withPointers(files, profile.workshop) };
}
