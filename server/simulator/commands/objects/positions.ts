import { expect, expectArray, float, type Value } from "../../language/values";
import { NULLS, type Entity } from "../../world/entities";
import {
  carryAlong,
  compass,
  directionOf,
  forwardOf,
  headingOf,
  minus,
  modelToWorld,
  movesWith,
  moveTo,
  orient,
  plus,
  rounded,
  times,
  towards,
  turnTo,
  UP,
  upOf,
  vectorToModel,
  vectorToWorld,
  worldToModel,
  type Vector,
} from "../../world/geometry";
import { entity, ORIGIN, positionOf } from "../entities";
import { vector } from "../language/vectors";
import type { Commands, Script } from "../types";
import { chosenPlace } from "./objects";
import { distanceBetween, each, placeOf } from "./operands";

const KILOMETRES_AN_HOUR = 3.6;
/** What the game gives as the distance to a null object. */
const NO_DISTANCE = 1e10;

const triple = (value: Value): number[] => vector(value).slice(0, 3);
const at = (value: Value): number[] =>
  Array.isArray(value) || !entity(value).isNull ? positionOf(value) : [...ORIGIN];
const bearing = (from: Value, to: Value): number => headingOf(minus(at(to), at(from)));
const velocityOf = (object: Entity): Vector =>
  (object.isNull ? undefined : ((object.vehicle ?? object).properties.get("velocity") as Vector | undefined)) ?? ORIGIN;
const setVelocity = ({ properties }: Entity, velocity: Vector): void =>
  void properties.set("velocity", rounded(velocity));

function away(origin: Value, row: Value, turn = 0): number[] {
  const [distance = 0, heading = 0] = vector(row);
  const [x = 0, y = 0] = plus(at(origin), times(towards(heading + turn), distance));
  return rounded([x, y, 0]);
}

const distance =
  (in2D: boolean, power = 1) =>
  (from: Value, to: Value): number =>
    [from, to].some((end) => !Array.isArray(end) && entity(end).isNull)
      ? NO_DISTANCE
      : float(distanceBetween(at(from), at(to), in2D) ** power);

/** A unit that is moved leaves its vehicle. */
function setPos(object: Entity, position: Vector, { game }: Script): void {
  if (object.vehicle) game.world.seat(object, undefined, object.properties.get("role") as string);
  moveTo(object, position);
}

function attachTo(object: Entity, row: Value[], { game }: Script): void {
  const target = entity(expectArray(row, 1)[0]);
  const parent = target.kind === "group" ? game.world.leaderOf(target) : target;
  if (object.isNull || parent.isNull || object.vehicle || movesWith(parent, object)) return;
  const offset = row[1] ? triple(row[1]) : rounded(worldToModel(parent, at(object)));
  if (row[2])
    game.gaps.assume("memory points", "Models are not loaded, so attachTo takes a memory point as the model's centre");
  const again = object.attachment?.parent === parent;
  if (!again) game.world.detach(object);
  object.attachment = { forward: [0, 1, 0], up: UP, ...object.attachment, parent, offset };
  parent.carried.add(object);
  carryAlong(parent);
  game.events.raise(object, "Attached", [object, parent, again, [...offset], -1, row[3] === true]);
}

function setVelocityTransformation(object: Entity, row: Value[], script: Script): void {
  const share = expect(expectArray(row, 9)[8], "number");
  const between = (index: number): Vector =>
    plus(times(triple(row[index]), 1 - share), times(triple(row[index + 1]), share));
  setPos(object, between(0), script);
  setVelocity(object, between(2));
  orient(object, between(4), between(6));
}

// The ground is flat and at sea level, and a model's centre is on its base, so the kinds of position agree.
export const positions: Commands = {
  unary: {
    ...each(
      `position getPos getPosATL getPosASL getPosASLW getPosWorld getPosVisual getPosATLVisual getPosASLVisual
      getPosWorldVisual visiblePosition visiblePositionASL`,
      at,
    ),
    ...each("AGLToASL ASLToAGL ATLToASL ASLToATL", triple),
    ...each("getDir getDirVisual direction", directionOf),
    ...each("vectorDir vectorDirVisual eyeDirection getCameraViewDirection", (object: Entity) =>
      rounded(object.isNull ? ORIGIN : forwardOf(object)),
    ),
    ...each("vectorUp vectorUpVisual", (object: Entity) => rounded(object.isNull ? ORIGIN : upOf(object))),
    velocity: (object: Entity) => [...velocityOf(object)],
    velocityModelSpace: (object: Entity) => rounded(vectorToModel(object, velocityOf(object))),
    speed: (object: Entity) => rounded(times(vectorToModel(object, velocityOf(object)), KILOMETRES_AN_HOUR))[1],
    isTouchingGround: (object: Entity) => !object.isNull && at(object)[2]! <= 0,
    attachedTo: (object: Entity) => object.attachment?.parent ?? NULLS.object,
    attachedObjects: (parent: Entity) => [...parent.carried].filter((child) => child.attachment?.parent === parent),
    detach: (object: Entity, { game }) => game.world.detach(object),
  },
  binary: {
    ...each("setPos setPosATL setPosASL setPosASLW setPosWorld", (object: Entity, position: Value, script: Script) =>
      setPos(object, triple(position), script),
    ),
    setVehiclePosition(object: Entity, row: Value[], script) {
      const place = chosenPlace(expectArray(row, 1), script);
      setPos(object, /^(CAN_COLLIDE|FLY)$/i.test(expect(row[3] ?? "", "string")) ? place : place.with(2, 0), script);
      return !object.isNull;
    },
    getPos: (origin: Value, row: Value[]) => away(origin, row),
    getRelPos: (object: Entity, where: Value) =>
      Array.isArray(where) ? away(object, where, directionOf(object)) : rounded(worldToModel(object, at(where))),
    ...each("getDir getDirVisual", bearing),
    getRelDir: (object: Entity, to: Value) => compass(bearing(object, to) - directionOf(object)),
    distance: distance(false),
    distance2D: distance(true),
    distanceSqr: distance(false, 2),
    ...each(
      "modelToWorld modelToWorldVisual modelToWorldWorld modelToWorldVisualWorld",
      (object: Entity, offset: Value) => (object.isNull ? [] : rounded(modelToWorld(object, triple(offset)))),
    ),
    ...each("worldToModel worldToModelVisual", (object: Entity, position: Value, script: Script) =>
      object.isNull ? [] : rounded(worldToModel(object, placeOf(position, script))),
    ),
    ...each("vectorModelToWorld vectorModelToWorldVisual", (object: Entity, along: Value) =>
      rounded(vectorToWorld(object, triple(along))),
    ),
    ...each("vectorWorldToModel vectorWorldToModelVisual", (object: Entity, along: Value) =>
      rounded(vectorToModel(object, triple(along))),
    ),
    setDir: (object: Entity, heading: number) => turnTo(object, heading),
    setVectorDir: (object: Entity, forward: Value) =>
      orient(object, triple(forward), object.attachment?.up ?? upOf(object)),
    setVectorUp: (object: Entity, up: Value) =>
      orient(object, object.attachment?.forward ?? forwardOf(object), triple(up), "up"),
    setVectorDirAndUp: (object: Entity, row: Value[]) => orient(object, triple(expectArray(row, 2)[0]), triple(row[1])),
    setVelocity: (object: Entity, velocity: Value) => setVelocity(object, triple(velocity)),
    setVelocityModelSpace: (object: Entity, velocity: Value) =>
      setVelocity(object, vectorToWorld(object, triple(velocity))),
    setVelocityTransformation,
    attachTo,
  },
};
