import type { Code } from "../language/code";
import { same, type Thing, type Value } from "../language/values";
import { isInArea, type Area } from "./areas";
import { Entity, NULLS, SIDES } from "./entities";
import { directionOf, placeOf, type Vector } from "./geometry";
import { Network } from "./network";
import { crewOf, Relations, sideOf } from "./sides";
import { runStatement } from "./statements";
import type { World } from "./world";

const SIDES_BY_ACTIVATOR: Readonly<Record<string, Thing>> = {
  WEST: SIDES.west,
  EAST: SIDES.east,
  GUER: SIDES.independent,
  CIV: SIDES.civilian,
  LOGIC: SIDES.sideLogic,
};

/** A trigger's settings, which start as `createTrigger` leaves them, and its state. */
export class Trigger {
  size = { a: 50, b: 50, isRectangle: false, c: -1 };
  by = "NONE";
  presence = "PRESENT";
  repeats = false;
  statements = ["this", "", ""];
  /** The least, the usual and the most seconds of delay. */
  timeout = [0, 0, 0];
  /** The condition must hold all through the delay. */
  interruptible = false;
  interval = 0.5;
  text = "";
  type = "NONE";
  attached = NULLS.object;
  list: Entity[] = [];
  activated = false;
  firesAt?: number;
  nextCheck = 0;

  constructor(readonly object: Entity) {}

  get area(): Area {
    return { ...this.size, centre: placeOf(this.object), angle: directionOf(this.object) };
  }
}

/** Checks the mission's triggers, each at its interval. */
export class Triggers {
  private readonly all = new Map<Entity, Trigger>();
  private readonly compiled = new Map<string, Code>();

  constructor(private readonly world: World) {}

  create(className: string, position: Vector): Trigger {
    const object = this.world.add(new Entity("trigger", className, this.world.nextSerial()));
    object.properties.set("position", [...position]);
    return this.of(object)!;
  }

  of(object: Entity): Trigger | undefined {
    if (object.kind !== "trigger" || object.isNull) return undefined;
    return this.all.get(object) ?? this.all.set(object, new Trigger(object)).get(object);
  }

  step(): void {
    const { time } = this.world.game;
    for (const [object, trigger] of [...this.all]) {
      if (object.isNull) this.all.delete(object);
      else if (time >= trigger.nextCheck && (trigger.repeats || !trigger.activated)) {
        trigger.nextCheck = time + trigger.interval;
        this.check(trigger, time);
      }
    }
  }

  /** Those who would set it off, wherever they are. A crew counts as its vehicle. */
  private candidates({ by, attached }: Trigger): Entity[] {
    if (by === "NONE") return [];
    const { world } = this;
    const living = world.ofKind("unit", "vehicle", "logic").filter(({ alive, vehicle }) => alive && !vehicle);
    const carrying = (units: Entity[]): Entity[] =>
      living.filter((object) => units.includes(object) || crewOf(object).some((unit) => units.includes(unit)));
    const side = SIDES_BY_ACTIVATOR[by.replace(" SEIZED", "")];
    if (side)
      return living.filter(
        (object) => crewOf(object).length + Number(object.kind === "logic") > 0 && same(sideOf(object), side),
      );
    if (by === "ANY") return living.filter(({ kind }) => kind !== "logic");
    if (by === "ANYPLAYER") return carrying(world.part(Network).players);
    if (by === "VEHICLE" || by === "STATIC") return carrying([attached]);
    const members = attached.parent ? world.childrenOf(attached.parent) : [];
    if (by === "LEADER") return carrying(attached.parent ? [world.leaderOf(attached.parent)] : []);
    return by === "GROUP" || by === "MEMBER" ? carrying(members) : [];
  }

  /** What the condition reads as `this`. Nobody detects anybody, and nobody uses the radio. */
  private isMet(trigger: Trigger): boolean {
    const { by, presence, area } = trigger;
    const candidates = this.candidates(trigger);
    const isInside = (object: Entity): boolean => isInArea(placeOf(object), area);
    trigger.list = presence.endsWith(" D") ? [] : candidates.filter(isInside);
    if (by === "NONE") return false;
    let present = trigger.list.length > 0 && (by !== "GROUP" || trigger.list.length === candidates.length);
    if (present && by.endsWith(" SEIZED")) {
      const isRival = (unit: Entity): boolean =>
        this.world.part(Relations).isEnemy(sideOf(trigger.list[0]!), sideOf(unit));
      present = !this.world.ofKind("unit").some((unit) => isInside(unit) && isRival(unit));
    }
    return presence === "NOT PRESENT" ? !present : present;
  }

  private run({ object, list }: Trigger, statement = "", met?: boolean): Value {
    const { game } = this.world;
    if (!statement) return undefined;
    if (!this.compiled.has(statement)) this.compiled.set(statement, game.compile(statement));
    return runStatement(game, this.compiled.get(statement)!, { this: met, thislist: [...list], thistrigger: object });
  }

  private delay([least = 0, usual = 0, most = 0]: readonly number[]): number {
    if (least === most) return usual;
    const draw = this.world.game.random() - this.world.game.random();
    return usual + draw * (draw < 0 ? usual - least : most - usual);
  }

  private check(trigger: Trigger, time: number): void {
    const [condition, onActivation, onDeactivation] = trigger.statements;
    const holds = this.run(trigger, condition, this.isMet(trigger)) === true;
    if (trigger.activated) {
      trigger.activated = holds;
      if (!holds) this.run(trigger, onDeactivation);
      return;
    }
    if (holds) trigger.firesAt ??= time + this.delay(trigger.timeout);
    else if (trigger.interruptible) trigger.firesAt = undefined;
    if (trigger.firesAt === undefined || time < trigger.firesAt) return;
    trigger.firesAt = undefined;
    trigger.activated = true;
    this.run(trigger, onActivation);
  }
}
