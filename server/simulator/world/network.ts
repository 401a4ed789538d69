import type { Code } from "../language/code";
import type { Entity } from "./entities";
import type { World } from "./world";

/** The server's network id. */
export const SERVER = 2;

/** A connected player. */
export interface User {
  /** As `getPlayerID` gives it. */
  readonly id: string;
  readonly uid: string;
  readonly name: string;
  /** The network id of the player's machine. */
  readonly owner: number;
  readonly jip: boolean;
}

/** Who is connected, and which machine has what. Other machines are known only by their players. */
export class Network {
  /** By id. The unit that each plays has that id as its property `user`, which a respawn passes on. */
  readonly others = new Map<string, User>();
  /** What `onPlayerConnected` and `onPlayerDisconnected` have set. */
  readonly connectionCode = new Map<"PlayerConnected" | "PlayerDisconnected", Code>();
  private readonly netIds = new WeakMap<Entity, string>();
  private lastJipId = 0;

  constructor(private readonly world: World) {}

  /** This machine's id. Single player counts as a server. */
  get machine(): number {
    return this.world.game.isServer ? SERVER : SERVER + 1;
  }

  /** Whoever sits at this machine. */
  get self(): User | undefined {
    const { game, player } = this.world;
    if (game.role === "dedicated") return undefined;
    const uid = game.role === "single" ? "_SP_PLAYER_" : game.role === "headless" ? "HC1" : uidOf(this.machine);
    const name = String(player.properties.get("name") ?? (game.hasInterface ? "Player" : "headlessclient"));
    return { id: idOf(this.machine), uid, name, owner: this.machine, jip: false };
  }

  get users(): User[] {
    const { self } = this;
    return [...(self ? [self] : []), ...this.others.values()];
  }

  get players(): Entity[] {
    return this.users.flatMap((user) => this.unitOf(user) ?? []);
  }

  nextJipId(): string {
    return `${this.machine}_${++this.lastJipId}`;
  }

  unitOf({ id, owner }: User): Entity | undefined {
    if (owner === this.machine) return this.world.player.isNull ? undefined : this.world.player;
    return this.world.ofKind("unit").findLast(({ properties }) => properties.get("user") === id);
  }

  /** Whose unit this is, or was until it died. */
  identityOf(unit: Entity): User | undefined {
    if (unit.isNull) return undefined;
    return unit === this.world.player ? this.self : this.others.get(unit.properties.get("user") as string);
  }

  /** Who plays this unit now. */
  userOf(unit: Entity): User | undefined {
    const user = this.identityOf(unit);
    return user && this.unitOf(user) === unit ? user : undefined;
  }

  /** A vehicle goes with its driver, and an AI unit with its group. */
  ownerOf(entity: Entity): number {
    const drives = (unit: Entity): boolean => unit.vehicle === entity && unit.properties.get("role") === "driver";
    const holder = (entity.kind === "vehicle" && this.world.ofKind("unit").find(drives)) || entity;
    const given = holder.properties.get("owner") ?? holder.parent?.properties.get("owner");
    return this.identityOf(holder)?.owner ?? (given as number | undefined) ?? this.machine;
  }

  isLocal(entity: Entity): boolean {
    return !entity.isNull && this.ownerOf(entity) === this.machine;
  }

  /** Makes a change, and raises `Local` for all that it moves to or from this machine. */
  moving(change: () => void): void {
    const watched = [...this.world.entities].filter(({ handlers }) => handlers.has("Local"));
    const before = watched.map((entity) => this.isLocal(entity));
    change();
    for (const [index, entity] of watched.entries())
      if (!entity.isNull && this.isLocal(entity) !== before[index])
        this.world.events.raise(entity, "Local", [entity, !before[index]]);
  }

  /** The machine that made it, and its number. */
  netIdOf(entity: Entity): string {
    if (entity.isNull) return "";
    let id = this.netIds.get(entity);
    if (!id) {
      const maker = this.world.game.isMultiplayer ? (this.identityOf(entity)?.owner ?? this.machine) : 0;
      this.netIds.set(entity, (id = `${entity.kind === "terrain" ? 1 : maker}:${entity.number}`));
    }
    return id;
  }

  fromNetId(id: string, typeName: string): Entity | undefined {
    const number = Number(id.split(":")[1]);
    const found = [...this.world.entities].find((entity) => entity.typeName === typeName && entity.number === number);
    return found && this.netIdOf(found) === id ? found : undefined;
  }
}

/** Small enough to be exact as a number, which the game's own ids are not. */
export const idOf = (owner: number): string => String(owner === SERVER ? SERVER : 1000 + owner);

/** Of the shape of a Steam id, but below the first real one. */
export const uidOf = (owner: number): string => `76561190${String(owner).padStart(9, "0")}`;
