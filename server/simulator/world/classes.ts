import { lower } from "../language/values";
import type { Config } from "./config/entry";
import type { Entity, Kind } from "./entities";
import type { Surroundings } from "./surroundings";

const PROJECTILE = /^(B|G|M|R|Sh|Bo|F)_(\d|.*(Ball|Grenade|_HE|_AT|_AA|Mk82|GBU))|^(Grenade|SmokeShell|MiniGrenade)/i;
const UNIT = /soldier|_man|medic|officer|crew|pilot|sniper|spotter|survivor|engineer|recon/i;

const BANKS = ["CfgVehicles", "CfgAmmo", "CfgNonAIVehicles"];
const KINDS_BY_BASE: readonly (readonly [base: string, kind: Kind])[] = [
  ["modulecurator_f", "curator"],
  ["logic", "logic"],
  ["virtualman_f", "logic"],
  ["man", "unit"],
  ["emptydetector", "trigger"],
];
const PERSON = ["camanbase", "man"];

/** The class that an object of this name is made from. It is null if no loaded config has one. */
export function classNamed({ configs }: Surroundings, name: string): Config {
  const found = BANKS.map((bank) => configs.game.child(bank).child(name));
  return found.find(({ isClass }) => isClass) ?? found[0]!;
}

/** The lower-case names of a class and of its bases, as far as they are known. */
function namesOf(entry: Config): string[] {
  const { lineage } = entry;
  return entry.isClass ? [...lineage.map(({ name }) => name), lineage.at(-1)!.baseName].filter(Boolean).map(lower) : [];
}

/** By the config or, for a class whose bases are unknown, by its name. */
export function kindOfClass(game: Surroundings, className: string): Kind {
  const entry = classNamed(game, className);
  if (entry.parent?.name === "CfgAmmo") return "projectile";
  const names = namesOf(entry);
  const kind = KINDS_BY_BASE.find(([base]) => names.includes(base))?.[1];
  if (kind || (entry.isClass && entry.hasWholeLineage)) return kind ?? "vehicle";
  if (className.startsWith("#")) return "effect";
  if (/curator/i.test(className)) return "curator";
  if (/^Module\w+_F$|^Logic/i.test(className)) return "logic";
  if (/^(Land|Box)_/i.test(className)) return "vehicle";
  return PROJECTILE.test(className) ? "projectile" : UNIT.test(className) ? "unit" : "vehicle";
}

/** Undefined when only the game's own config could tell. */
export function inherits(game: Surroundings, entry: Config, base: string): boolean | undefined {
  if (namesOf(entry).includes(lower(base))) return true;
  if (!base || game.configs.complete) return false;
  if (entry.isClass) return entry.hasWholeLineage ? false : undefined;
  if (!entry.unknownPath) return false;
  return lower(entry.unknownPath.at(-1)!) === lower(base) ? true : undefined;
}

/** The same for an object. Whether one of an unknown class is a person goes by how it was made, with a warning. */
export function isOfClass(game: Surroundings, object: Entity, base: string): boolean | undefined {
  const { kind, className, isNull } = object;
  if (isNull || kind === "terrain") return false;
  const key = lower(base);
  if (key === lower(className)) return true;
  if (kind === "effect" && className.startsWith("#")) return false;
  const answer = inherits(game, classNamed(game, className), base);
  if (answer !== undefined) return answer;
  if (key === "all") return kind !== "projectile" && kind !== "trigger";
  const isLogic = kind === "logic" || kind === "curator";
  const asked = classNamed(game, base);
  const isOtherBranch = asked.isClass && asked.hasWholeLineage && !namesOf(asked).includes(isLogic ? "logic" : "man");
  if (!PERSON.includes(key) && !(isLogic && key === "logic") && !((isLogic || kind === "unit") && isOtherBranch))
    return undefined;
  const guess = isLogic ? "a logic" : kind === "unit" ? "a person" : "no person";
  game.gaps.assume(`the kind of ${className}`, `No loaded config has the bases of ${className}. It counts as ${guess}`);
  return isLogic ? key === "logic" : kind === "unit" && [...PERSON, "land", "allvehicles"].includes(key);
}

/** For a search, which leaves out an object whose class it cannot place, and says so. No bases, or an empty one, fit all. */
export function isAnyOf(game: Surroundings, object: Entity, bases: readonly string[]): boolean {
  if (bases.length === 0 || bases.includes("")) return true;
  const answers = bases.map((base) => isOfClass(game, object, base));
  if (answers.includes(true)) return true;
  if (answers.includes(undefined))
    game.gaps.assume(
      `the bases of ${object.className}`,
      `No loaded config has the bases of ${object.className}, so a search by class passes it over`,
    );
  return false;
}

/** Whether the loaded config says that the object inherits from the class. */
export const isKnownAs = (game: Surroundings, { className }: Entity, base: string): boolean =>
  namesOf(classNamed(game, className)).includes(lower(base));
