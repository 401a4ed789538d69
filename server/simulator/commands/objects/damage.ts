import { expect, expectArray, lower, type Value } from "../../language/values";
import { NULLS, type Entity } from "../../world/entities";
import { entity } from "../entities";
import type { Commands, Script } from "../types";
import { configOf } from "./classes";
import { each } from "./operands";

const INJURED_FROM = 0.1;
const PART = "hit ";

type HitPoint = readonly [name: string, selection: string];

function setDamage(object: Entity, damage: Value, { game }: Script): void {
  const [amount, , killer, instigator] = Array.isArray(damage) ? damage : [damage];
  for (const name of object.properties.keys()) if (name.startsWith(PART)) object.properties.delete(name);
  game.world.setDamage(
    object,
    expect(amount, "number"),
    entity(killer ?? NULLS.object),
    entity(instigator ?? NULLS.object),
  );
}

const hitPointsOf = (object: Entity, script: Script): HitPoint[] =>
  configOf(object, script)
    .child("HitPoints")
    .all()
    .flatMap((entry): HitPoint[] => (entry.isClass ? [[lower(entry.name), lower(entry.text("name"))]] : []));

/** A part goes by its hit point where a config ties that to the selection or index. */
function keyOf(object: Entity, part: Value, script: Script): string {
  const points = hitPointsOf(object, script);
  const asked = typeof part === "number" ? String(part) : lower(expect(part, "string"));
  return (
    PART +
    ((typeof part === "number" ? points[part] : points.find(([, selection]) => selection === asked))?.[0] ?? asked)
  );
}

const getHit = (object: Entity, part: Value, script: Script): Value =>
  object.isNull ? 0 : (object.properties.get(keyOf(object, part, script)) ?? object.damage);

function setHit(object: Entity, row: Value[], script: Script): void {
  const damage = Math.min(1, Math.max(0, expect(expectArray(row, 2)[1], "number")));
  if (!object.isNull) object.properties.set(keyOf(object, row[0], script), damage);
}

function getAllHitPointsDamage(object: Entity, script: Script): Value {
  const { gaps, configs } = script.game;
  const points = hitPointsOf(object, script);
  if (points.length > 0)
    return [
      points.map(([name]) => name),
      points.map(([, selection]) => selection),
      points.map(([name]) => getHit(object, name, script)),
    ];
  if (object.isNull || configs.complete) return [];
  return gaps.lack(
    "fact",
    `the hit points of ${object.className}`,
    `No loaded config has the hit points of ${object.className}`,
    [[], [], []],
  );
}

function lifeState(unit: Entity): string {
  if (unit.isNull) return "";
  if (!unit.alive) return "DEAD";
  return unit.properties.get("unconscious") ? "INCAPACITATED" : unit.damage >= INJURED_FROM ? "INJURED" : "HEALTHY";
}

export const damage: Commands = {
  unary: {
    ...each("alive canMove canStand canFire", (object: Entity) => object.alive),
    ...each("damage getDammage", (object: Entity) => object.damage),
    getAllHitPointsDamage,
    lifeState,
    incapacitatedState: (unit: Entity) => (lifeState(unit) === "INCAPACITATED" ? "UNCONSCIOUS" : ""),
  },
  binary: {
    ...each("setDamage setDammage", setDamage),
    setVehicleArmor: (object: Entity, health: number, script) => setDamage(object, Math.fround(1 - health), script),
    ...each("getHit getHitIndex getHitPointDamage", getHit),
    ...each("setHit setHitIndex setHitPointDamage", setHit),
    setUnconscious: (unit: Entity, out: boolean) => void unit.properties.set("unconscious", out),
  },
};
