import { expect, expectArray, float, type Value } from "../../language/values";
import type { Entity } from "../../world/entities";
import type { Game } from "../../world/game";
import { MainMap } from "../../world/main-map";
import { positionOf } from "../entities";
import type { Commands } from "../types";
import { controlCommands, numbers } from "./addressing";
import { perControl, stateOf } from "./control-state";
import { recorded } from "./kept";

/** How many meters one unit of the screen's width covers at a scale of 1. The game's figure depends on the terrain. */
const METERS_ACROSS = 10_000;
const SCREEN_ASPECT = 4 / 3;

interface View {
  readonly scale: number;
  readonly center: readonly number[];
}

const mapOf = perControl((control) => ({
  view: { scale: stateOf(control).config.number("scaleDefault"), center: [0, 0] } as View,
  steps: [] as (View & { readonly seconds: number })[],
  arrival: 0,
}));

function scaleOf(control: Entity, { gaps }: Game): number {
  const { scale } = mapOf(control).view;
  if (scale > 0 || control.isNull) return scale;
  gaps.assume("a map's scale", "A map's scale reads as 0.16 until a script sets it, since only the game knows it");
  return float(0.16);
}

/** Meters for each unit of the screen, across and down. */
function metersPerUnit(control: Entity, game: Game): number[] {
  game.gaps.assume("a map's projection", "Where a map shows a position is an estimate, since only the game draws it");
  const across = scaleOf(control, game) * METERS_ACROSS;
  return [across, -across / SCREEN_ASPECT];
}

function toWorld(control: Entity, point: Value, game: Game): number[] {
  const [screen, { center }] = [numbers(point, 2), mapOf(control).view];
  if (control.isNull) return [0, 0];
  return metersPerUnit(control, game).map((meters, axis) => float(center[axis]! + (screen[axis]! - 0.5) * meters));
}

function toScreen(control: Entity, position: Value, game: Game): number[] {
  const [place, { center }] = [numbers(position, 2), mapOf(control).view];
  if (control.isNull) return [0, 0];
  return metersPerUnit(control, game).map((meters, axis) => float(0.5 + (place[axis]! - center[axis]!) / meters));
}

function addStep(control: Entity, row: Value): void {
  const [seconds, scale, center] = expectArray(row, 3);
  mapOf(control).steps.push({
    seconds: expect(seconds, "number"),
    scale: expect(scale, "number"),
    center: positionOf(center),
  });
}

/** The view goes to the last step at once, and only `ctrlMapAnimDone` waits. */
function commit(control: Entity, { time }: Game): void {
  const map = mapOf(control);
  map.view = map.steps.at(-1) ?? map.view;
  map.arrival = map.steps.splice(0).reduce((sum, { seconds }) => sum + seconds, time);
}

const clear = (control: Entity): void => void Object.assign(mapOf(control), { steps: [], arrival: 0 });
const isDone = (control: Entity, { time }: Game): boolean => time >= mapOf(control).arrival;
const mainMap = ({ world }: Game): MainMap => world.part(MainMap);

const views = controlCommands({
  bare: {
    ctrlMapScale: scaleOf,
    ctrlMapAnimCommit: commit,
    ctrlMapAnimClear: clear,
    ctrlMapAnimDone: isDone,
    ctrlMapMouseOver: () => [],
  },
  withValue: {
    ctrlMapAnimAdd: addStep,
    ctrlMapScreenToWorld: toWorld,
    posScreenToWorld: toWorld,
    ctrlMapWorldToScreen: toScreen,
    posWorldToScreen: toScreen,
  },
});

const main: Commands = {
  nular: {
    visibleMap: ({ game }) => mainMap(game).isOpen,
    forcedMap: ({ game }) => [mainMap(game).covers, mainMap(game).isForced],
    mapAnimCommit: ({ game }) => commit(mainMap(game).control, game),
    mapAnimClear: ({ game }) => clear(mainMap(game).control),
    mapAnimDone: ({ game }) => isDone(mainMap(game).control, game),
  },
  unary: {
    openMap(asked: boolean | Value[], { game }) {
      const [open, forced] = Array.isArray(asked) ? asked : [asked];
      return mainMap(game).open(
        expect(open, "boolean"),
        Array.isArray(asked) ? expect(forced ?? false, "boolean") : undefined,
      );
    },
    forceMap: (covers: boolean, { game }) => void (mainMap(game).covers = covers),
    mapAnimAdd: (row: Value[], { game }) => addStep(mainMap(game).control, row),
  },
};

export const mapControl: readonly Commands[] = [
  views,
  main,
  recorded("drawArrow drawEllipse drawIcon drawLine drawPolygon drawRectangle drawTriangle drawXPolygon ctrlMapCursor"),
];
