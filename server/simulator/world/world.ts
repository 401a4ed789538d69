import { copy, type Thing, type Value } from "../language/values";
import { addConfigHandlers, runConfigHandlers } from "./config-handlers";
import { Entity, NULLS, type Kind } from "./entities";
import type { Events } from "./events";
import type { Surroundings } from "./surroundings";

const PROJECTILE_FRAMES = 60;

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
    group.properties.set("side", side);
    this.events.raise("mission", "GroupCreated", [group]);
    return group;
  }

  /** `prepare` runs before any handler sees the object. */
  create(kind: Kind, className: string, position: Value, group?: Entity, prepare?: (entity: Entity) => void): Entity {
    const entity = this.add(new Entity(kind, className, ++this.serial), group);
    entity.properties.set("position", position);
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
    entity.deleted = true;
  }

  join(unit: Entity, group: Entity | undefined): void {
    const old = unit.parent;
    unit.parent = group;
    if (old) this.events.raise(old, "UnitLeft", [old, unit]);
    if (old?.handlers.has("Empty") && this.childrenOf(old).length === 0) this.events.raise(old, "Empty", [old]);
    if (group) this.events.raise(group, "UnitJoined", [group, unit]);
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

  seat(unit: Entity, vehicle: Entity | undefined, role: string): void {
    const [event, seated] = vehicle ? ["GetIn", vehicle] : ["GetOut", unit.vehicle];
    if (!seated || seated.isNull || unit.isNull || Boolean(vehicle) === Boolean(unit.vehicle)) return;
    unit.vehicle = vehicle;
    unit.properties.set("role", role);
    const rest = vehicle ? [[]] : [[], false];
    this.events.raise(seated, event, [seated, role, unit, ...rest]);
    this.events.raise(unit, `${event}Man`, [unit, role, seated, ...rest]);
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
