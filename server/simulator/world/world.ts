import { copy, type Thing, type Value } from "../language/values";
import { addConfigHandlers, runConfigHandlers } from "./config-handlers";
import { Entity, NULLS, type Kind } from "./entities";
import type { Events } from "./events";
import { carryAlong, movesWith } from "./geometry";
import type { Seat } from "./seats";
import type { Surroundings } from "./surroundings";

const PROJECTILE_FRAMES = 60;
const COMPANIES = [
  "Alpha",
  "Bravo",
  "Charlie",
  "Delta",
  "Echo",
  "Foxtrot",
  "Golf",
  "Hotel",
  "India",
  "Juliet",
  "Kilo",
  "Lima",
];

/** A company has four platoons of six squads. */
const callSign = (count: number): string =>
  `${COMPANIES[Math.floor(count / 24) % COMPANIES.length]} ${(Math.floor(count / 6) % 4) + 1}-${(count % 6) + 1}`;

/** What the world calls on a part that has it: before each frame's events, and as the mission ends. */
export interface Part {
  step?(): void;
  end?(): void;
}

/** The entities of one mission, and the events that changing them raises. */
export class World {
  readonly entities = new Set<Entity>();
  player = NULLS.object;
  private readonly parts = new Map<unknown, Part>();
  private readonly groupCounts = new Map<string, number>();
  private serial = 0;
  private flying: [projectile: Entity, untilFrame: number][] = [];
  private frameNumber = 0;

  constructor(readonly game: Surroundings) {}

  get events(): Events {
    return this.game.events;
  }

  /** More of the mission's state. It is made when first asked for, so the world need not know its kinds. */
  part<T extends object>(kind: new (world: World) => T): T {
    if (!this.parts.has(kind)) this.parts.set(kind, new kind(this));
    return this.parts.get(kind) as T;
  }

  nextSerial(): number {
    return ++this.serial;
  }

  add(entity: Entity, parent?: Entity): Entity {
    entity.parent = parent;
    this.entities.add(entity);
    return entity;
  }

  ofKind(...kinds: Kind[]): Entity[] {
    return [...this.entities].filter(({ kind }) => kinds.includes(kind));
  }

  childrenOf(parent: Entity): Entity[] {
    return [...this.entities].filter((entity) => entity.parent === parent);
  }

  createGroup(side: Thing): Entity {
    const group = this.add(new Entity("group", "", ++this.serial));
    const count = this.groupCounts.get(side.show()) ?? 0;
    this.groupCounts.set(side.show(), count + 1);
    group.properties.set("side", side).set("groupId", callSign(count));
    this.events.raise("mission", "GroupCreated", [group]);
    return group;
  }

  /** `prepare` runs before any handler sees the object. */
  create(kind: Kind, className: string, position: Value, group?: Entity, prepare?: (entity: Entity) => void): Entity {
    const entity = this.add(new Entity(kind, className, ++this.serial), group);
    entity.properties.set("position", position);
    this.number(entity);
    prepare?.(entity);
    addConfigHandlers(this.game, entity);
    runConfigHandlers(this.game, entity, "Init");
    if (kind === "projectile") this.events.raise("mission", "ProjectileCreated", [entity]);
    else this.events.raise("mission", "EntityCreated", entity);
    if (group) this.events.raise(group, "UnitJoined", [group, entity]);
    runConfigHandlers(this.game, entity, "PostInit");
    return entity;
  }

  delete(entity: Entity): void {
    if (entity.kind === "terrain" || !this.entities.delete(entity)) return;
    this.events.raise(entity, "Deleted", [entity]);
    if (entity.kind === "group") this.events.raise("mission", "GroupDeleted", [entity]);
    else if (/^(unit|vehicle|logic)$/.test(entity.kind)) this.events.raise("mission", "EntityDeleted", entity);
    if (entity.parent?.kind === "group") this.join(entity, undefined);
    this.detach(entity);
    entity.vehicle?.carried.delete(entity);
    entity.vehicle = undefined;
    for (const child of entity.carried) Object.assign(child, { vehicle: undefined, attachment: undefined });
    entity.carried.clear();
    entity.deleted = true;
  }

  detach(object: Entity): void {
    const parent = object.attachment?.parent;
    if (!parent) return;
    parent.carried.delete(object);
    object.attachment = undefined;
    this.events.raise(object, "Detached", [object, parent]);
  }

  /** The one who was chosen, while alive and in the group, or else its first living unit. */
  leaderOf(group: Entity): Entity {
    const members = this.childrenOf(group);
    const living = members.filter(({ alive }) => alive);
    return living.find((unit) => unit === group.properties.get("leader")) ?? living[0] ?? members[0] ?? NULLS.object;
  }

  selectLeader(group: Entity, unit: Entity): void {
    if (unit.parent !== group) return;
    const old = this.leaderOf(group);
    group.properties.set("leader", unit);
    if (old !== unit) this.events.raise(group, "LeaderChanged", [group, unit]);
  }

  /** Gives a unit the lowest number that is free in its group. The first to come leads it. */
  private number(unit: Entity): void {
    if (!unit.parent) return;
    const others = this.childrenOf(unit.parent).filter((other) => other !== unit);
    const taken = new Set(others.map(({ properties }) => properties.get("groupId")));
    let id = 1;
    while (taken.has(id)) id++;
    unit.properties.set("groupId", id);
    if (others.length === 0) unit.parent.properties.set("leader", unit);
  }

  join(unit: Entity, group: Entity | undefined): void {
    const old = unit.parent;
    const led = old?.properties.get("leader") === unit;
    unit.parent = group;
    this.number(unit);
    if (old) this.events.raise(old, "UnitLeft", [old, unit]);
    if (old?.handlers.has("Empty") && this.childrenOf(old).length === 0) this.events.raise(old, "Empty", [old]);
    const successor = old && led ? this.leaderOf(old) : NULLS.object;
    if (old && !successor.isNull) {
      old.properties.set("leader", successor);
      this.events.raise(old, "LeaderChanged", [old, successor]);
    }
    if (group) this.events.raise(group, "UnitJoined", [group, unit]);
    if (old?.properties.get("deleteWhenEmpty") && this.childrenOf(old).length === 0) this.delete(old);
  }

  /** Like the command, this does not ask `HandleDamage`. */
  setDamage(entity: Entity, damage: number, killer = NULLS.object, instigator = NULLS.object): void {
    const wasAlive = entity.alive;
    if (!wasAlive) return;
    entity.damage = Math.min(1, Math.max(0, damage));
    if (entity.alive) return;
    const death = [entity, killer, instigator, true];
    this.events.raise(entity, "Killed", [...death, NULLS.object, true]);
    this.events.raise(entity, "MPKilled", [...death]);
    if (entity.parent) this.events.raise(entity.parent, "UnitKilled", [entity.parent, ...death]);
    this.events.raise("mission", "EntityKilled", death);
  }

  /** The unit comes back as a new object, with copies of its variables and handlers. */
  respawn(old: Entity): void {
    this.setDamage(old, 1);
    const unit = this.add(new Entity(old.kind, old.className, ++this.serial), old.parent);
    for (const [name, value] of old.properties) unit.properties.set(name, value);
    addConfigHandlers(this.game, unit);
    runConfigHandlers(this.game, unit, "Init");
    runConfigHandlers(this.game, unit, "PostInit");
    for (const [name, value] of old.variables?.entries() ?? []) unit.variables?.set(name, copy(value));
    unit.handlers = old.handlers.copy();
    if (this.player === old) this.player = unit;
    if (unit.parent?.properties.get("leader") === old) unit.parent.properties.set("leader", unit);
    this.events.raise("mission", "EntityCreated", unit);
    this.events.raise(unit, "Respawn", [unit, old]);
    const position = this.events.raise(unit, "MPRespawn", [unit, old]);
    if (Array.isArray(position)) unit.properties.set("position", position);
    this.events.raise("mission", "EntityRespawned", [unit, old]);
  }

  fire(unit: Entity, weapon: string, mode = "Single"): void {
    if (!unit.alive) return;
    const projectile = this.create("projectile", "B_65x39_Caseless", unit.properties.get("position"));
    this.flying.push([projectile, this.frameNumber + PROJECTILE_FRAMES]);
    const shot = [unit, weapon, weapon, mode, projectile.className, "30Rnd_65x39_caseless_mag", projectile];
    this.events.raise(unit, "Fired", [...shot, unit]);
    if (unit.kind === "unit") this.events.raise(unit, "FiredMan", [...shot, unit.vehicle ?? NULLS.object]);
  }

  /** Without a vehicle, the unit gets out. */
  seat(unit: Entity, vehicle: Entity | undefined, role: string, place?: Omit<Seat, "role">): void {
    const [event, seated] = vehicle ? ["GetIn", vehicle] : ["GetOut", unit.vehicle];
    if (!seated || seated.isNull || unit.isNull || Boolean(vehicle) === Boolean(unit.vehicle)) return;
    if (vehicle && movesWith(vehicle, unit)) return;
    if (vehicle) {
      this.detach(unit);
      unit.properties.set("role", role).set("turret", place?.turret).set("cargoIndex", place?.cargoIndex);
    }
    unit.vehicle = vehicle;
    seated.carried[vehicle ? "add" : "delete"](unit);
    carryAlong(seated);
    const turret = [...((unit.properties.get("turret") as number[] | undefined) ?? [])];
    const [told, rest] = [turret.length > 0 ? "gunner" : role, vehicle ? [turret] : [turret, false]];
    this.events.raise(seated, event, [seated, told, unit, ...rest]);
    this.events.raise(unit, `${event}Man`, [unit, told, seated, ...rest]);
  }

  step(): void {
    this.frameNumber++;
    const landed = this.flying.filter(([, until]) => until <= this.frameNumber);
    this.flying = this.flying.slice(landed.length);
    for (const [projectile] of landed) this.delete(projectile);
    for (const part of this.parts.values()) part.step?.();
  }

  end(): void {
    for (const part of this.parts.values()) part.end?.();
    for (const entity of this.entities) entity.deleted = true;
    this.entities.clear();
  }
}
