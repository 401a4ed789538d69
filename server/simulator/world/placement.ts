import { Run } from "../language/flow";
import { float, lower, type Thing, type Value } from "../language/values";
import { kindOfClass } from "./classes";
import { Climate } from "./climate";
import { Config } from "./config/entry";
import { merge } from "./config/merge";
import { itemsIn, linksIn, type Item } from "./sqm/items";
import { placeMarker, placeTrigger, placeWaypoint } from "./sqm/map-items";
import { Entity, LOCKS, SIDES } from "./entities";
import type { Game } from "./game";
import { turnTo } from "./geometry";
import { readConfig } from "./loading";
import { SERVER } from "./network";
import { assignSeat, freeSeat } from "./seats";
import { synchronize } from "./synchronization";
import { runInit } from "./statements";
import { Triggers } from "./triggers";

const SIDES_BY_NAME = new Map<string, Thing>([
  ["west", SIDES.west],
  ["east", SIDES.east],
  ["independent", SIDES.independent],
  ["guer", SIDES.independent],
  ["logic", SIDES.sideLogic],
]);
/** By the number that a crew link has. */
const ROLES = ["cargo", "driver", "turret"];
const LEADER_FLAG = 2;
const PLAYER_NAME = "Player";

/** Makes what a mission.sqm holds, links it, and then runs its code. */
class Placement {
  private readonly made = new Map<Item, Entity>();
  private readonly byId = new Map<number, Entity>();
  private readonly items: Item[];
  private readonly playerSlot: Item | undefined;
  private readonly slotsHaveAI: boolean;

  constructor(
    private readonly game: Game,
    private readonly file: Config,
  ) {
    this.items = itemsIn(file.child("Mission"));
    const all = this.items.flatMap((item) => [item, ...item.members]);
    const slot =
      all.find(({ isPlayer }) => isPlayer) ??
      all.find((item) => item.isPlayable && kindOfClass(game, item.className) !== "logic");
    this.playerSlot = game.hasInterface ? slot : undefined;
    this.slotsHaveAI =
      !game.isMultiplayer ||
      !game.configs.mission.number("disabledAI", file.child("ScenarioData").number("disabledAI"));
  }

  place(): void {
    const { game, items } = this;
    for (const item of items) if (item.type === "marker") placeMarker(game.world, item);
    if (game.hasInterface && !this.playerSlot) placeDefaultPlayer(game);
    for (const item of items) {
      if (item.type === "group") this.placeGroup(item);
      else if (item.type === "object" && this.isPresent(item)) this.placeObject(item);
      else if (item.type === "trigger" && (game.isServer || !item.number("isServerOnly")))
        this.note(item, placeTrigger(game.world, item));
    }
    for (const { entry } of items) for (const link of linksIn(entry.child("CrewLinks"))) this.seat(...link);
    for (const link of linksIn(this.file.child("Mission").child("Connections"))) this.connect(...link);
    if (game.isServer) for (const [item, entity] of this.made) this.applyAttributes(item, entity);
    for (const [item, entity] of this.made)
      if (item.text("init") && !entity.isNull) runInit(game, game.compile(item.text("init")), entity);
  }

  private isPresent(item: Item): boolean {
    const { game } = this;
    if (item === this.playerSlot) return true;
    if ((item.isPlayer || item.isPlayable) && !this.slotsHaveAI) return false;
    const [chance, condition] = [item.number("presence", 1), item.text("presenceCondition")];
    return (
      (chance >= 1 || game.random() < chance) && (!condition || game.run(new Run(game.compile(condition))) !== false)
    );
  }

  private note(item: Item, entity: Entity): void {
    this.made.set(item, entity);
    // A client has only its own group. A unit goes with its group.
    const isOwn = item === this.playerSlot || item.members.includes(this.playerSlot!);
    if (!this.game.isServer && !isOwn && entity.kind !== "unit") entity.properties.set("owner", SERVER);
    this.byId.set(item.number("id", -1), entity);
    if (!item.variableName) return;
    entity.properties.set("varName", item.variableName);
    this.game.namespaces.mission.variables.set(lower(item.variableName), entity);
  }

  private placeGroup(item: Item): void {
    const { world } = this.game;
    const present = item.members.filter((member) => member.type === "object" && this.isPresent(member));
    if (present.length === 0) return;
    const group = world.createGroup(SIDES_BY_NAME.get(lower(item.text("side"))) ?? SIDES.civilian);
    this.note(item, group);
    for (const name of ["behaviour", "combatMode", "formation", "speedMode"])
      if (item.text(name)) group.properties.set(name, item.text(name));
    for (const member of present) this.placeObject(member, group);
    for (const member of item.members) if (member.type === "waypoint") placeWaypoint(world, member, group);
  }

  private placeObject(item: Item, group?: Entity): void {
    const { game } = this;
    const found = kindOfClass(game, item.className);
    const isLogic = found === "logic" || item.entry.text("dataType") === "Logic" || item.text("side") === "LOGIC";
    // In Eden only people are in groups. The 2D editor also has vehicles there, whose crews are not in the file.
    const isPerson = (group && (item.isEden || found === "unit")) || item === this.playerSlot;
    const kind =
      found === "curator" ? found : isLogic ? "logic" : isPerson ? "unit" : found === "unit" ? "vehicle" : found;
    game.world.create(kind, item.className, item.position, kind === "vehicle" ? undefined : group, (object) => {
      const { properties } = object;
      this.note(item, object);
      turnTo(object, item.heading);
      object.damage = float(1 - item.number("health", 1));
      for (const name of ["rank", "skill", "fuel", "description"])
        if (!item.setting(name).isNull) properties.set(name, item.setting(name).value);
      if (LOCKS.includes(item.text("lock"))) properties.set("lock", LOCKS.indexOf(item.text("lock")));
      if (item.number("disableSimulation")) properties.set("simulated", false);
      if (item.isPlayer || item.isPlayable) properties.set("playable", true);
      if (item.number("flags") & LEADER_FLAG || item.number("leader")) group?.properties.set("leader", object);
      if (item !== this.playerSlot) return;
      properties.set("name", PLAYER_NAME);
      game.world.player = object;
    });
  }

  private seat(unitId: number, vehicleId: number, details: Config): void {
    const [unit, vehicle] = [this.byId.get(unitId), this.byId.get(vehicleId)];
    if (!unit || !vehicle) return;
    const role = ROLES[details.number("role")] ?? "cargo";
    const where =
      role === "turret"
        ? details.list("turretPath").map(Number)
        : role === "cargo"
          ? details.number("cargoIndex")
          : undefined;
    const seat = freeSeat(this.game, vehicle, role, where);
    if (!seat) return;
    assignSeat(this.game, unit, vehicle, seat);
    this.game.world.seat(unit, vehicle, seat.role, seat);
  }

  private connect(oneId: number, otherId: number, details: Config): void {
    const [one, other] = [this.byId.get(oneId), this.byId.get(otherId)];
    if (!one || !other) return;
    if (details.text("type") === "Sync") synchronize(one, other, true);
    if (details.text("type") !== "TriggerOwner") return;
    const [object, owner] = one.kind === "trigger" ? [one, other] : [other, one];
    const trigger = this.game.world.part(Triggers).of(object);
    if (trigger) trigger.attached = owner;
  }

  /** The editor wrote this code, so one that needs the game is no fault of the mission's. */
  private applyAttributes(item: Item, entity: Entity): void {
    const { game } = this;
    for (const [expression, value] of item.attributes) {
      const lacking = expression
        .match(/\bbi[sn]_fnc_\w+/gi)
        ?.find((name) => !game.namespaces.mission.variables.get(lower(name)));
      if (lacking)
        game.gaps.assume(
          lacking,
          `Attributes from the editor that need ${lacking} are left out, since only the game has it`,
        );
      else
        game.run(new Run(game.compile(expression), new Map<string, Value>().set("_this", entity).set("_value", value)));
    }
  }
}

function placeDefaultPlayer({ world }: Game): void {
  world.create("unit", "B_Soldier_F", [0, 0, 0], world.createGroup(SIDES.west), (unit) => {
    unit.properties.set("name", PLAYER_NAME);
    world.player = unit;
  });
}

/** Puts in the world what a mission starts with. */
export function populate(game: Game): void {
  const { world, files } = game;
  for (let count = 0; count < 3; count++) world.add(new Entity("terrain", "tree", world.nextSerial()));
  const written = files.exists("mission.sqm") ? readConfig(game, "mission.sqm") : undefined;
  const file = new Config("mission.sqm");
  if (written) merge(file, written);
  world.part(Climate).begin(file.child("Mission").child("Intel"));
  new Placement(game, file).place();
}
