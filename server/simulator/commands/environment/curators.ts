import { copy, expect, expectArray, float, lower, type Value } from "../../language/values";
import { NULLS, type Entity } from "../../world/entities";
import { entity, positionOf, propertyCommands } from "../entities";
import type { Commands, Script } from "../types";

/** What one Zeus module allows. Its interface is never open. */
class Curator {
  unit = NULLS.object;
  points = 0;
  readonly editable = new Set<Entity>();
  readonly addons = new Set<string>();
  readonly costs = new Map<string, number>();
  readonly areas = { Camera: new Map<number, Value[]>(), Editing: new Map<number, Value[]>() };
}

class Curators {
  readonly byLogic = new Map<Entity, Curator>();
}

/** The cost of an action that is not allowed. */
const FORBIDDEN = -1e10;

/** Anything but a curator's logic keeps nothing. */
function curatorOf(logic: Entity, { game }: Script): Curator {
  if (logic.isNull || logic.kind !== "curator") return new Curator();
  const { byLogic } = game.world.part(Curators);
  return byLogic.get(logic) ?? byLogic.set(logic, new Curator()).get(logic)!;
}

const logicsWhere = (script: Script, holds: (curator: Curator) => boolean): Entity[] =>
  script.game.world.ofKind("curator").filter((logic) => holds(curatorOf(logic, script)));

const logicOf = (unit: Entity, script: Script): Entity =>
  logicsWhere(script, (curator) => !unit.isNull && curator.unit === unit)[0] ?? NULLS.object;

function objectsIn(row: Value[], { game }: Script): Entity[] {
  const objects = Array.from(expectArray(row[0]), entity);
  const withCrew = expect(row[1] ?? false, "boolean");
  return [
    ...objects,
    ...(withCrew ? game.world.ofKind("unit").filter(({ vehicle }) => objects.includes(vehicle!)) : []),
  ];
}

const addonsIn = (names: Value[]): string[] => Array.from(names, (name) => lower(expect(name, "string")));

const areaCommands = (sort: "Camera" | "Editing"): Commands => ({
  unary: {
    [`curator${sort}Area`]: (logic: Entity, script) => copy([...curatorOf(logic, script).areas[sort].values()]),
    [`removeAllCurator${sort}Areas`]: (logic: Entity, script) => curatorOf(logic, script).areas[sort].clear(),
  },
  binary: {
    [`addCurator${sort}Area`](logic: Entity, row: Value[], script: Script) {
      const id = expect(expectArray(row, 3)[0], "number");
      curatorOf(logic, script).areas[sort].set(id, [id, positionOf(row[1]), expect(row[2], "number")]);
    },
    [`removeCurator${sort}Area`]: (logic: Entity, id: number, script) =>
      void curatorOf(logic, script).areas[sort].delete(id),
  },
});

export const curators: readonly Commands[] = [
  areaCommands("Camera"),
  areaCommands("Editing"),
  propertyCommands([
    ["cameraCeiling", 0, "curatorCameraAreaCeiling", "setCuratorCameraAreaCeiling"],
    ["editsInsideAreas", true, "curatorEditingAreaType", "setCuratorEditingAreaType"],
    ["waypointCost", 0, "curatorWaypointCost", "setCuratorWaypointCost"],
  ]),
  {
    nular: {
      curatorCamera: () => NULLS.object,
      curatorMouseOver: () => [],
      curatorSelected: () => [[], [], [], []],
    },
    unary: {
      getAssignedCuratorLogic: logicOf,
      getAssignedCuratorUnit: (logic: Entity, script) => curatorOf(logic, script).unit,
      unassignCurator: (logic: Entity, script) => void (curatorOf(logic, script).unit = NULLS.object),
      curatorEditableObjects: (logic: Entity, script) =>
        [...curatorOf(logic, script).editable].filter(({ isNull }) => !isNull),
      objectCurators: (object: Entity, script) =>
        logicsWhere(script, ({ editable }) => !object.isNull && editable.has(object)),
      curatorAddons: (logic: Entity, script) => [...curatorOf(logic, script).addons],
      removeAllCuratorAddons: (logic: Entity, script) => curatorOf(logic, script).addons.clear(),
      curatorPoints: (logic: Entity, script) => curatorOf(logic, script).points,
    },
    binary: {
      assignCurator(unit: Entity, logic: Entity, script) {
        curatorOf(logicOf(unit, script), script).unit = NULLS.object;
        curatorOf(logic, script).unit = unit;
      },
      addCuratorEditableObjects: (logic: Entity, row: Value[], script) =>
        objectsIn(row, script).forEach((object) => curatorOf(logic, script).editable.add(object)),
      removeCuratorEditableObjects: (logic: Entity, row: Value[], script) =>
        objectsIn(row, script).forEach((object) => curatorOf(logic, script).editable.delete(object)),
      addCuratorAddons: (logic: Entity, names: Value[], script) =>
        addonsIn(names).forEach((name) => curatorOf(logic, script).addons.add(name)),
      removeCuratorAddons: (logic: Entity, names: Value[], script) =>
        addonsIn(names).forEach((name) => curatorOf(logic, script).addons.delete(name)),
      addCuratorPoints(logic: Entity, points: number, script) {
        const curator = curatorOf(logic, script);
        curator.points = float(Math.min(1, Math.max(0, curator.points + points)));
      },
      setCuratorCoef(logic: Entity, [action, cost]: Value[], script) {
        const amount = typeof cost === "boolean" ? (cost ? 0 : FORBIDDEN) : expect(cost, "number");
        curatorOf(logic, script).costs.set(lower(expect(action, "string")), amount);
      },
      curatorCoef(logic: Entity, action: string, script) {
        const cost = curatorOf(logic, script).costs.get(lower(action));
        if (cost === undefined)
          script.game.gaps.assume("curatorCoef", "what Zeus does is free until a script sets its cost");
        return cost ?? 0;
      },
      allowCuratorLogicIgnoreAreas: () => undefined,
    },
  },
];
