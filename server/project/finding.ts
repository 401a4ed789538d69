// Tells missions, mods and plugin projects by their files, wherever they lie in or around a folder.

import { ancestorsOf, baseName, childOf } from "../text/paths";
import { addonsIn, isModFolder, marksAddon } from "../workspace/addons";
import type { Files } from "../files/files";
import { PROJECT_FILE, readSettings } from "../workspace/settings";
import { saysWhatRuns } from "./definition";

export interface Found {
  readonly kind: "project" | "mission" | "mod";
  readonly folder: string;
}

const MISSION_MARKS = ["mission.sqm", "description.ext"];
/** Any folder of scripts may have one of these. */
const EVENT_SCRIPTS = ["init.sqf", "initServer.sqf", "initPlayerLocal.sqf"];
const DEEPEST = 4;
/** Tools' folders, other people's headers, and the launcher's links. */
const NOT_SEARCHED = /^[.!]|^(node_modules|include)$/i;
const TEST_MISSIONS = /^((mp|test_?)?missions|tests?)$/i;
const PART_OF_A_MOD = /^(addons|optionals|(mp)?missions)$/i;

/** A mission's folder ends in its world. A download or a copy has something after that. */
export const worldInName = (folder: string): string | undefined =>
  /[^.]\.(?!git$)([a-z]\w*)([- ][^.]*)?$/i.exec(baseName(folder))?.[1];

const hasAny = (files: Files, folder: string, names: readonly string[]): boolean =>
  names.some((name) => files.find(folder, name));

const hasAddonsFolder = (files: Files, folder: string): boolean => Boolean(files.find(folder, "addons", "folder"));

/** Missions too keep scripts in a folder named `addons`, and a mod has no init.sqf beside that. */
const isSurelyMission = (files: Files, folder: string): boolean =>
  hasAny(files, folder, MISSION_MARKS) ||
  (hasAny(files, folder, EVENT_SCRIPTS) &&
    (worldInName(folder) !== undefined || hasAddonsFolder(files, folder)) &&
    !files.list(folder).some(({ name }) => marksAddon(name)));

/** Has addons as folders, or is one. */
export const isSourceMod = (files: Files, folder: string): boolean =>
  addonsIn(files, folder).some(({ isPacked }) => !isPacked);

/** A broken intercept.json counts, so that its fault is told. */
function isProject(files: Files, folder: string): boolean {
  const file = files.get(files.find(folder, PROJECT_FILE));
  const settings = file && readSettings(file);
  return Boolean(settings && (settings.problem || saysWhatRuns(settings.written)));
}

function kindOfFolder(files: Files, folder: string): Found["kind"] | undefined {
  if (isProject(files, folder)) return "project";
  if (isSurelyMission(files, folder)) return "mission";
  if (isSourceMod(files, folder)) return "mod";
  return hasAny(files, folder, EVENT_SCRIPTS) ? "mission" : undefined;
}

const foldersIn = (files: Files, folder: string): string[] =>
  files.list(folder).flatMap((one) => (one.folder && !NOT_SEARCHED.test(one.name) ? childOf(folder, one.name) : []));

/** The folder itself or, failing that, what is below it. Nothing is looked for inside what was found. */
function foundBelow(files: Files, folder: string, depth = DEEPEST): Found[] {
  const kind = kindOfFolder(files, folder);
  if (kind) return [{ kind, folder }];
  // A built mod holds only copies. The game's folder has PBOs too, beside its missions.
  if (depth === 0 || (isModFolder(files, folder) && !files.find(folder, "dta", "folder"))) return [];
  return foldersIn(files, folder).flatMap((inner) => foundBelow(files, inner, depth - 1));
}

/** The missions that a mod keeps for trying it. */
export function testMissionsOf(files: Files, mod: string): string[] {
  const places = foldersIn(files, mod).filter(
    (folder) => TEST_MISSIONS.test(baseName(folder)) || worldInName(folder) !== undefined,
  );
  return [files.find(mod, ".hemtt/missions", "folder") ?? [], places]
    .flat()
    .flatMap((place) => foundBelow(files, place, 2))
    .flatMap(({ folder }) => (isSurelyMission(files, folder) ? folder : []));
}

/** A folder and those above it, as far as its repository goes. */
function upFrom(files: Files, start: string): string[] {
  const folders = [start, ...ancestorsOf(start)];
  const top = folders.findIndex((folder) => files.entry(folder, ".git"));
  return top < 0 ? folders : folders.slice(0, top + 1);
}

/** The nearest mission that a folder is or lies in. */
export const missionAround = (files: Files, start: string): string | undefined =>
  upFrom(files, start).find((folder) => isSurelyMission(files, folder));

/** The mod that a folder is or lies in. A mission's own folders are none, whatever they hold. */
function modAround(files: Files, start: string): string | undefined {
  const all = upFrom(files, start);
  const mission = missionAround(files, start);
  const mods = all.slice(mission ? all.indexOf(mission) + 1 : 0).filter((folder) => isSourceMod(files, folder));
  const holdsStart = (mod: string): boolean =>
    mod === start || Boolean(files.entry(mod, ".hemtt")) || PART_OF_A_MOD.test(baseName(all[all.indexOf(mod) - 1]!));
  // An addon's subfolders may have configs of their own.
  return (
    mods.find((mod) => hasAddonsFolder(files, mod) && holdsStart(mod)) ??
    mods.findLast((mod) => !hasAddonsFolder(files, mod))
  );
}

/** The folder that a user would have opened to work on a file. */
export function homeOf(files: Files, file: string): string | undefined {
  const [start] = ancestorsOf(file);
  if (start === undefined) return undefined;
  const folders = upFrom(files, start);
  return (
    folders.find((folder) => isProject(files, folder)) ??
    modAround(files, start) ??
    missionAround(files, start) ??
    folders.findLast((folder) => hasAny(files, folder, EVENT_SCRIPTS))
  );
}

/** What there is to run for someone who has opened this folder. A mod's test missions are not listed. */
export function findIn(files: Files, start: string): Found[] {
  const below = foundBelow(files, start);
  const isSure = ({ kind, folder }: Found): boolean =>
    kind === "project" || (kind === "mod" ? hasAddonsFolder(files, folder) : isSurelyMission(files, folder));
  const sure = below.filter(isSure);
  if (sure.some(({ kind, folder }) => kind === "project" && folder === start)) return sure;
  const mod = sure.some(({ kind }) => kind === "mod") ? undefined : modAround(files, start);
  const mission = sure.length > 0 ? undefined : missionAround(files, start);
  const around: Found[] = [
    ...(mod ? [{ kind: "mod", folder: mod } as const] : []),
    ...(mission ? [{ kind: "mission", folder: mission } as const] : []),
  ];
  if (around.length > 0) return [...around, ...sure];
  const hasMission = sure.some(({ kind }) => kind === "mission");
  const found = below.filter((one) => !hasMission || one.kind !== "mission" || isSure(one));
  return found.length === 0 && isModFolder(files, start) ? [{ kind: "mod", folder: start }] : found;
}
