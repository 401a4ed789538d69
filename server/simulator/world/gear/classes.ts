import { lower } from "../../language/values";
import type { Config } from "../config/entry";
import type { Surroundings } from "../surroundings";

/** Each list is in the order of a loadout array. */
export const WEAPON_SLOTS = ["primary", "secondary", "handgun", "binocular"] as const;
export const CONTAINER_SLOTS = ["uniform", "vest", "backpack"] as const;
export const ASSIGNED_SLOTS = ["map", "gps", "radio", "compass", "watch", "hmd"] as const;
export const ATTACHMENT_SLOTS = ["muzzle", "pointer", "optic", "bipod"] as const;
export const WORN_SLOTS = [...ASSIGNED_SLOTS, "headgear", "goggles"] as const;

export type WeaponSlot = (typeof WEAPON_SLOTS)[number];
export type ContainerSlot = (typeof CONTAINER_SLOTS)[number];
export type WornSlot = (typeof WORN_SLOTS)[number];
export type GearKind = WeaponSlot | ContainerSlot | WornSlot | (typeof ATTACHMENT_SLOTS)[number] | "magazine" | "item";

export const isAmong = <T extends string>(slots: readonly T[], kind: string | undefined): kind is T =>
  slots.includes(kind as T);

export const sameName = (one: string, other: string): boolean => lower(one) === lower(other);

/** As `ItemInfo` has them in `type`, and as `getSlotItemName` takes them. */
export const SLOT_NUMBERS: Readonly<Partial<Record<GearKind, number>>> = {
  muzzle: 101,
  optic: 201,
  pointer: 301,
  bipod: 302,
  goggles: 603,
  headgear: 605,
  map: 608,
  compass: 609,
  watch: 610,
  radio: 611,
  gps: 612,
  hmd: 616,
  binocular: 617,
  vest: 701,
  uniform: 801,
  backpack: 901,
};

export const slotNumbered = (number: number): GearKind | undefined =>
  (Object.keys(SLOT_NUMBERS) as GearKind[]).find((kind) => SLOT_NUMBERS[kind] === number);

const WEAPON_TYPES: Readonly<Record<number, GearKind>> = {
  1: "primary",
  2: "handgun",
  4: "secondary",
  4096: "binocular",
};
const UAV_TERMINAL = 621;

const THROWN = /^(HandGrenade|MiniGrenade|SmokeShell|Chemlight_|[BOI]_IR_Grenade)/i;
const PLACED = /(Mine|Charge|Directional|IED\w+)_\w*Mag$/i;
const ROCKET = /^(RPG\d+|NLAW|Titan|MRAWS|Vorona)_/i;
const LAUNCHED_GRENADE = /^(UGL_|[13]Rnd_(HE|Smoke|UGL))/i;
const PISTOL_ROUNDS = /^(\d|1\d)Rnd_(9x21|45ACP|\w+Signal)/i;
const BATTERY = /^Laserbatteries$/i;

/** How the game's own classes are named. The first match counts. */
const HABITS: readonly [GearKind, ...RegExp[]][] = [
  ["primary", /^(arifle|srifle|sgun|LMG|MMG|SMG|Rifle|hgun_PDW2000)_/i],
  ["secondary", /^launch(er)?_/i],
  ["handgun", /^(hgun|Pistol)_/i],
  ["binocular", /^(Binocular|Rangefinder|Laserdesignator)/i],
  ["magazine", /^\d+Rnd_|_mag$|^CA_Magazine$/i, THROWN, ROCKET, LAUNCHED_GRENADE, BATTERY],
  ["uniform", /^(U|Uniform)_/i],
  ["vest", /^(V|Vest)_/i],
  ["headgear", /^H_/i],
  ["goggles", /^G_/i],
  ["muzzle", /^muzzle_/i],
  ["pointer", /^acc_/i],
  ["optic", /^optic_/i],
  ["bipod", /^bipod_/i],
  ["map", /^ItemMap$/i],
  ["gps", /^ItemGPS$|_UavTerminal/i],
  ["radio", /^ItemRadio$/i],
  ["compass", /^ItemCompass$/i],
  ["watch", /^(ItemWatch|ChemicalDetector_01_watch_F)$/i],
  ["hmd", /^(O_)?NVGoggles/i],
  ["backpack", /^B_\w*(Pack|Kitbag|Carryall|Bergen|Parachute|Harness|Bag|Messenger)|^Bag_Base$/i],
  ["item", /^(FirstAidKit|Medikit|ToolKit|MineDetector|ItemCore)$/i],
];

const byHabit = (name: string): GearKind | undefined =>
  HABITS.find(([, ...patterns]) => patterns.some((pattern) => pattern.test(name)))?.[0];

const texts = (config: Config, name: string): string[] => config.list(name).map(String);

/** What is known of weapons, magazines and items: from the loaded config, or else from their names. */
export class GearClasses {
  constructor(private readonly game: Surroundings) {}

  config(root: string, name: string): Config {
    return this.game.configs.game.child(root).child(name);
  }

  kindOf(name: string): GearKind | undefined {
    if (this.config("CfgMagazines", name).isClass) return "magazine";
    if (this.config("CfgGlasses", name).isClass) return "goggles";
    const config = this.config("CfgWeapons", name);
    if (!config.isClass) return this.config("CfgVehicles", name).number("isBackpack") ? "backpack" : byHabit(name);
    const itemType = config.child("ItemInfo").number("type");
    const simulation = config.text("simulation");
    return (
      (/^(Item|NVGoggles)/i.test(simulation) ? byHabit(simulation) : undefined) ??
      WEAPON_TYPES[config.number("type")] ??
      (itemType === UAV_TERMINAL ? "gps" : slotNumbered(itemType)) ??
      (config.hasWholeLineage ? "item" : config.lineage.map((base) => byHabit(base.name)).find(Boolean))
    );
  }

  /** The kind, or a guess that is reported. With the game's own config loaded, an unknown class does not exist. */
  kindOr(name: string, guess: GearKind, outcome: string): GearKind | undefined {
    const kind = this.kindOf(name);
    if (kind || name === "" || this.game.configs.complete) return kind;
    this.game.gaps.assume(name, `no loaded config says what ${name} is, so ${outcome}`);
    return guess;
  }

  roundsIn(magazine: string): number {
    const config = this.config("CfgMagazines", magazine);
    const count = config.number("count", Number(/(\d+)Rnd/i.exec(magazine)?.[1] ?? -1));
    if (count >= 0) return count;
    if (![THROWN, PLACED, ROCKET, LAUNCHED_GRENADE, BATTERY].some((pattern) => pattern.test(magazine)))
      this.game.gaps.assume(magazine, `no loaded config says how much ${magazine} holds, so it holds one round`);
    return 1;
  }

  /** The first goes by the weapon's name. A second is a grenade launcher. */
  muzzlesOf(weapon: string): string[] {
    const muzzles = texts(this.config("CfgWeapons", weapon), "muzzles");
    return muzzles.length > 0 ? muzzles.map((muzzle) => (sameName(muzzle, "this") ? weapon : muzzle)) : [weapon];
  }

  /** Empty where no loaded config lists any. */
  magazinesFor(weapon: string, muzzle: string): string[] {
    const own = this.config("CfgWeapons", weapon);
    const config = sameName(weapon, muzzle) ? own : own.child(muzzle);
    const wells = texts(config, "magazineWell").map((well) => this.config("CfgMagazineWells", well));
    const fromWells = wells.flatMap((well) => well.all().flatMap(({ name }) => texts(well, name)));
    return [...new Set([...texts(config, "magazines"), ...fromWells])];
  }

  /** The index of the muzzle that takes the magazine, or -1. */
  muzzleFor(weapon: string, slot: WeaponSlot, magazine: string): number {
    const lists = this.muzzlesOf(weapon).map((muzzle) => this.magazinesFor(weapon, muzzle));
    if (lists.some((list) => list.length > 0))
      return lists.findIndex((list) => list.some((name) => sameName(name, magazine)));
    if (THROWN.test(magazine) || PLACED.test(magazine)) return -1;
    this.game.gaps.assume(
      "which magazines fit",
      `no loaded config lists the magazines of ${weapon}, so what fits a weapon is guessed from names`,
    );
    if (LAUNCHED_GRENADE.test(magazine)) return /_GL_/i.test(weapon) ? 1 : -1;
    const sorts = { secondary: ROCKET, handgun: PISTOL_ROUNDS, binocular: BATTERY };
    return (Object.entries(sorts).find(([, pattern]) => pattern.test(magazine))?.[0] ?? "primary") === slot ? 0 : -1;
  }

  isThrowable(magazine: string): boolean {
    const listed = this.muzzlesOf("Throw").flatMap((muzzle) => this.magazinesFor("Throw", muzzle));
    return THROWN.test(magazine) || listed.some((name) => sameName(name, magazine));
  }
}
