import { Run } from "../language/flow";
import { ScriptError, type Thing, type Value } from "../language/values";
import { Entity, SIDES } from "./entities";
import type { Game } from "./game";
import { idOf, Network, SERVER, uidOf, type User } from "./network";
import { runEventScript } from "./start-up";

export interface UnitOptions {
  readonly type?: string;
  readonly side?: Thing;
  readonly group?: Entity;
  readonly position?: number[];
  readonly name?: string;
}

export interface PlayerOptions extends UnitOptions {
  readonly uid?: string;
}

/** What a joining client goes through after `CREATED`, which is 1. */
const CLIENT_STATES = [
  "CONNECTED",
  "LOGGED IN",
  "MISSION SELECTED",
  "MISSION ASKED",
  "ROLE ASSIGNED",
  "MISSION RECEIVED",
  "GAME LOADED",
  "BRIEFING SHOWN",
  "BRIEFING READ",
].map((state, index) => [index + 2, state] as const);
const LAST_STATE_IN_LOBBY = 6;

const SOLDIERS: Readonly<Record<string, string>> = { EAST: "O_Soldier_F", GUER: "I_Soldier_F", CIV: "C_man_1" };
const SIDES_BY_PREFIX: Readonly<Record<string, Thing>> = { o_: SIDES.east, i_: SIDES.independent, c_: SIDES.civilian };

const CONNECTION_VARIABLES = ["_id", "_uid", "_name", "_jip", "_owner", "_idstr"];

/** Units and players that a test brings into the mission, and takes out of it. */
export class Connections {
  /** Machine ids are never used again, so a unit from an earlier mission is nobody's. */
  private lastOwner = 0;
  private readonly left = new WeakMap<Entity, PlayerOptions>();

  constructor(private readonly game: Game) {}

  private get network(): Network {
    return this.game.world.part(Network);
  }

  /** The side and the class each follow the other where only one is given. */
  addUnit({ type, side, group, position = [0, 0, 0], name }: UnitOptions, user?: User): Entity {
    const { world } = this.game;
    side ??= (group?.properties.get("side") as Thing) ?? SIDES_BY_PREFIX[type?.slice(0, 2).toLowerCase() ?? ""];
    if (!group) {
      group = world.createGroup(side ?? SIDES.west);
      if (user) group.properties.set("owner", user.owner);
    }
    const className = type ?? SOLDIERS[side?.show() ?? ""] ?? "B_Soldier_F";
    return world.create("unit", className, [...position], group, ({ properties, number }) => {
      properties.set("name", user?.name ?? name ?? `Unit ${number}`);
      if (user) properties.set("user", user.id).set("playable", true);
    });
  }

  private admit({ uid, name }: PlayerOptions, jip: boolean): User {
    const { network } = this;
    if (network.users.some((user) => user.uid === uid))
      throw new ScriptError(`A player with the uid ${uid} is connected already`);
    if (this.game.role === "single") this.game.role = "host";
    const owner = (this.lastOwner = Math.max(this.lastOwner, network.machine) + 1);
    const user = { id: idOf(owner), uid: uid ?? uidOf(owner), name: name ?? `Player ${owner}`, owner, jip };
    network.others.set(user.id, user);
    return user;
  }

  /** A player who has been there from the start. */
  addPlayer(options: PlayerOptions): Entity {
    return this.addUnit(options, this.admit(options, false));
  }

  /** Only a server hears of players who come and go. */
  private raise(name: string, args: Value[]): Value {
    return this.game.isServer ? this.game.events.raise("mission", name, args) : undefined;
  }

  private announce(event: "PlayerConnected" | "PlayerDisconnected", { id, uid, name, jip, owner }: User): void {
    const args = [Number(id), uid, name, jip, owner, id];
    const variables = new Map<string, Value>(CONNECTION_VARIABLES.map((key, index) => [key, args[index]]));
    const code = this.network.connectionCode.get(event);
    if (code && this.game.isServer) this.game.run(new Run(code, variables.set("_this", [...args])));
    this.raise(event, args);
  }

  /** A player who comes back has the same name and uid, on a new machine id and in a new unit. */
  connect(who: PlayerOptions | Entity): Entity {
    const { game } = this;
    const options = who instanceof Entity ? this.left.get(who) : who;
    if (!options) throw new ScriptError("This is not the unit of a player who has disconnected");
    const user = this.admit(options, true);
    this.raise("OnUserConnected", [user.id, 1, "CREATED"]);
    const pass = (states: typeof CLIENT_STATES): void =>
      states.forEach((state) => this.raise("OnUserClientStateChanged", [user.id, ...state]));
    pass(CLIENT_STATES.filter(([number]) => number <= LAST_STATE_IN_LOBBY));
    this.announce("PlayerConnected", user);
    const unit = this.addUnit(options, user);
    this.raise("OnUserSelectedPlayer", [user.id, unit, 1]);
    pass(CLIENT_STATES.filter(([number]) => number > LAST_STATE_IN_LOBBY));
    if (game.isServer) runEventScript(game, "initPlayerServer.sqf", [unit, true]);
    return unit;
  }

  /** The player on another machine whose unit this is. A body from before a respawn will do. */
  remoteUser(unit: Value): User {
    const user = unit instanceof Entity && this.network.others.get(unit.properties.get("user") as string);
    if (!user) throw new ScriptError("This is not the unit of a connected player on another machine");
    return user;
  }

  disconnect(player: Value): void {
    const { network, game } = this;
    const user = this.remoteUser(player);
    const unit = network.unitOf(user);
    const { className: type, parent } = unit ?? (player as Entity);
    const options = { type, side: parent?.properties.get("side") as Thing, name: user.name, uid: user.uid };
    for (const known of [player as Entity, unit]) if (known) this.left.set(known, options);
    network.moving(() => {
      network.others.delete(user.id);
      for (const { properties } of game.world.entities)
        if (properties.get("owner") === user.owner) properties.set("owner", SERVER);
    });
    if (unit && this.raise("HandleDisconnect", [unit, Number(user.id), user.uid, user.name]) !== true)
      game.world.delete(unit);
    this.announce("PlayerDisconnected", user);
    this.raise("OnUserDisconnected", [user.id, 0, "NONE"]);
  }
}
