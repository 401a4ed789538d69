import { expectArray, type Value } from "../../language/values";
import { NULLS, type Entity } from "../../world/entities";
import { minus, plus, rounded, times, UP } from "../../world/geometry";
import { entity, positionOf } from "../entities";
import { vector } from "../language/vectors";
import type { Commands, Script } from "../types";
import { each } from "./operands";

const GRID_METRES = 100;
const EYE_HEIGHT = 1.6;
const AIM_HEIGHT = 1.2;

const onGround = (position: Value): number[] => [...positionOf(position).slice(0, 2), 0];

/** Where a line goes through the ground. */
function groundHit(line: Value): number[] | undefined {
  const [from, to] = [vector(expectArray(line, 2)[0]), vector((line as Value[])[1])];
  const [above, below] = [from[2]!, to[2]!];
  if (above * below > 0 || above === below) return undefined;
  return rounded(plus(from, times(minus(to, from), above / (above - below)))).with(2, 0);
}

function shapeless<T>({ game }: Script, result: T): T {
  game.gaps.assume("the shapes of objects", "Models are not loaded, so no object is in the way of anything");
  return result;
}

/** The form with many lines gives a list of what the form with one gives. */
const casting =
  (cast: (line: Value) => Value) =>
  (row: Value[], script: Script): Value =>
    shapeless(script, row.length === 1 ? expectArray(row[0]).map(cast) : cast(row));

/** For what is read from a model. A null object gives the neutral value. */
const fromModel =
  (what: string, neutral: () => Value) =>
  (operand: Value, { game }: Script): Value => {
    const first = Array.isArray(operand) ? operand[0] : operand;
    if (typeof first !== "string" && entity(first).isNull) return neutral();
    const name = typeof first === "string" ? first : entity(first).className;
    return game.gaps.lack("fact", `the model of ${name}`, `Only the game knows the ${what} of ${name}`, neutral());
  };

const box = fromModel("size", () => [[0, 0, 0], [0, 0, 0], 0]);
const point = fromModel("model's points", () => [0, 0, 0]);
const parts = fromModel("model's parts", () => []);

const raisedBy =
  (height: number) =>
  (object: Entity, { game }: Script): number[] => {
    if (object.isNull) return [0, 0, 0];
    game.gaps.assume(
      "the height of a unit",
      "Models are not loaded, so eyes and aiming points are those of someone standing",
    );
    return rounded(plus(positionOf(object), [0, 0, height]));
  };

// The world is flat and dry, and has no roads or buildings of its own.
export const terrain: Commands = {
  nular: {
    ...each("cursorObject cursorTarget", () => NULLS.object),
    getCursorObjectParams: () => [NULLS.object, [], 1e10],
  },
  unary: {
    ...each("getTerrainHeight getTerrainHeightASL insideBuilding", () => 0),
    ...each("surfaceIsWater isOnRoad underwater", () => false),
    ...each("roadAt nearestBuilding", () => NULLS.object),
    roadsConnectedTo: () => [],
    getRoadInfo: () => ["", 0, false, "", "", "", [0, 0, 0], [0, 0, 0], false, 0],
    surfaceNormal: () => [...UP],
    nearestTerrainObjects: (_search: Value[], { game }) => game.world.ofKind("terrain"),
    mapGridPosition(where: Value, { game }) {
      game.gaps.assume("the map's grid", "No terrain is loaded, so the grid has squares of 100 m from the origin");
      const square = (metres: number): string =>
        String(((Math.floor(metres / GRID_METRES) % 1000) + 1000) % 1000).padStart(3, "0");
      return positionOf(where).slice(0, 2).map(square).join("");
    },
    ...each("terrainIntersect terrainIntersectASL", (line: Value[]) => groundHit(line) !== undefined),
    terrainIntersectAtASL: (line: Value[]) => groundHit(line) ?? [0, 0, 0],
    lineIntersects: casting(() => false),
    ...each(
      "lineIntersectsObjs lineIntersectsWith",
      casting(() => []),
    ),
    lineIntersectsSurfaces: casting((line) => {
      const hit = groundHit(line);
      return hit ? [[hit, [...UP], NULLS.object, NULLS.object, [], ""]] : [];
    }),
    ...each("boundingBox boundingBoxReal", box),
    ...each("boundingCenter selectionPosition getCenterOfMass", point),
    ...each("selectionNames animationNames", parts),
    sizeOf: fromModel("size", () => 0),
    getMass: (object: Entity, script) => object.properties.get("mass") ?? fromModel("mass", () => 0)(object, script),
    eyePos: raisedBy(EYE_HEIGHT),
    ...each("aimPos unitAimPosition unitAimPositionVisual", raisedBy(AIM_HEIGHT)),
  },
  binary: {
    nearRoads: () => [],
    ...each("nearObjectsReady findEmptyPositionReady preloadObject", () => true),
    ...each("findEmptyPosition isFlatEmpty", (centre: Value, _limits: Value, script: Script) =>
      shapeless(script, onGround(centre)),
    ),
    checkVisibility: (_ignored: Value, line: Value[], script) => shapeless(script, groundHit(line) ? 0 : 1),
    ...each("boundingBox boundingBoxReal", (_clipping: number, object: Entity, script: Script) => box(object, script)),
    ...each("selectionPosition buildingExit", (object: Entity, _part: Value, script: Script) => point(object, script)),
    selectionNames: (object: Entity, _level: Value, script) => parts(object, script),
    buildingPos: (building: Entity, index: number, script) => (index < 0 ? parts : point)(building, script),
    setMass: (object: Entity, mass: Value) =>
      void (object.isNull || object.properties.set("mass", Array.isArray(mass) ? mass[0] : mass)),
  },
};
