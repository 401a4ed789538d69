import type { Config } from "../config/entry";
import { Entity } from "../entities";
import type { World } from "../world";
import {
  ATTACHMENT_SLOTS,
  CONTAINER_SLOTS,
  GearClasses,
  isAmong,
  sameName,
  WEAPON_SLOTS,
  type GearKind,
} from "./classes";

export interface Magazine {
  readonly sort: "magazine";
  readonly name: string;
  rounds: number;
}

export interface Weapon {
  readonly sort: "weapon";
  readonly name: string;
  /** In the order of `ATTACHMENT_SLOTS`, and empty where there is none. */
  attachments: string[];
  /** By muzzle. */
  loaded: (Magazine | undefined)[];
}

export interface Item {
  readonly sort: "item" | "backpack";
  readonly name: string;
  /** The object that holds what is in a uniform, vest or backpack. */
  readonly container?: Entity;
}

export type Piece = Magazine | Weapon | Item;
export type Sort = Piece["sort"];

const LINKED_ITEMS = ["LinkedItemsMuzzle", "LinkedItemsAcc", "LinkedItemsOptic", "LinkedItemsUnder"];
const TRANSPORT: readonly [Sort, list: string, entry: string, kind: GearKind][] = [
  ["weapon", "TransportWeapons", "weapon", "primary"],
  ["magazine", "TransportMagazines", "magazine", "magazine"],
  ["item", "TransportItems", "name", "item"],
  ["backpack", "TransportBackpacks", "backpack", "backpack"],
];

/** A script may ask for millions, which the game only counts. */
const MOST_AT_ONCE = 10_000;

export const times = <T>(count: number, make: () => T): T[] =>
  Array.from({ length: Math.min(Math.round(count), MOST_AT_ONCE) }, make);

export const ofSort = <S extends Sort>(pieces: readonly Piece[], sort: S): (Piece & { sort: S })[] =>
  pieces.filter((piece): piece is Piece & { sort: S } => piece.sort === sort);

export const namesOf = (pieces: readonly { name: string }[]): string[] => pieces.map(({ name }) => name);

export const named =
  (name: string) =>
  (piece: Piece): boolean =>
    sameName(piece.name, name);

/** What an object holds. It takes any amount. */
export class Hold {
  pieces: Piece[] = [];
  /** The sorts of which the game's own config might have put some here. */
  readonly unknown = new Set<Sort>();

  add(pieces: readonly Piece[]): void {
    this.pieces = this.pieces.concat(pieces);
  }

  /** Takes out the first that match, and gives them. */
  take(matches: (piece: Piece) => boolean, most = Infinity): Piece[] {
    const taken = new Set(this.pieces.filter(matches).slice(0, most));
    this.pieces = this.pieces.filter((piece) => !taken.has(piece));
    return [...taken];
  }
}

/** Makes pieces of gear, and keeps what each vehicle, box and container holds. */
export class Cargo {
  readonly classes: GearClasses;
  private readonly holds = new WeakMap<Entity, Hold>();

  constructor(private readonly world: World) {
    this.classes = new GearClasses(world.game);
  }

  magazine(name: string, rounds = Infinity): Magazine {
    return { sort: "magazine", name, rounds: Math.max(0, Math.min(Math.round(rounds), this.classes.roundsIn(name))) };
  }

  weapon(name: string): Weapon {
    const linked = this.classes.config("CfgWeapons", name).child("LinkedItems");
    const attachments = ATTACHMENT_SLOTS.map((_, index) => linked.child(LINKED_ITEMS[index]!).text("item"));
    return { sort: "weapon", name, attachments, loaded: [] };
  }

  /** A container is an object, but no search of the world finds it. */
  container(name: string, kind: GearKind): Item {
    const container = new Entity("effect", name, this.world.nextSerial());
    return { sort: kind === "backpack" ? "backpack" : "item", name, container };
  }

  make(name: string, kind: GearKind): Piece {
    if (kind === "magazine") return this.magazine(name);
    if (isAmong(WEAPON_SLOTS, kind)) return this.weapon(name);
    return isAmong(CONTAINER_SLOTS, kind) ? this.container(name, kind) : { sort: "item", name };
  }

  /** A null object holds nothing, whatever is put in. */
  of(object: Entity): Hold {
    if (object.isNull) return new Hold();
    let hold = this.holds.get(object);
    if (!hold) {
      this.holds.set(object, (hold = new Hold()));
      this.stock(hold, object, this.classes.config("CfgVehicles", object.className));
    }
    return hold;
  }

  private stock(hold: Hold, { kind, className }: Entity, config: Config): void {
    const mayHaveCargo = kind === "vehicle" && !/WeaponHolder/i.test(className) && !this.world.game.configs.complete;
    for (const [sort, list, entry, guess] of TRANSPORT) {
      if (mayHaveCargo && !config.child(list).isClass) hold.unknown.add(sort);
      for (const row of config.child(list).all()) {
        const name = row.text(entry);
        if (name) hold.add(times(row.number("count"), () => this.make(name, this.classes.kindOf(name) ?? guess)));
      }
    }
  }

  /** For a script to read. */
  list<S extends Sort>(object: Entity, sort: S): (Piece & { sort: S })[] {
    const { pieces, unknown } = this.of(object);
    const { className } = object;
    if (unknown.has(sort))
      this.world.game.gaps.assume(
        `the cargo of ${className}`,
        `no loaded config has the cargo of ${className}, so it starts empty`,
      );
    return ofSort(pieces, sort);
  }
}
