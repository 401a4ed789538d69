import { expect, expectArray, float, type Thing, type Value } from "../../language/values";
import type { Entity } from "../../world/entities";
import type { Commands, Script } from "../types";
import { networkOf } from "./locality";

/** What each of infantry, soft, armored and air kills, and a death, adds to the total. */
const POINTS = [1, 2, 3, 5, -1];
const TOTAL = POINTS.length;

/** Only what scripts add: a kill scores nothing by itself. */
class Scores {
  readonly players = new Map<string, number[]>();
  readonly sides = new Map<string, number>();
}

/** The row of the score table, which only players in multiplayer have. */
function rowOf(unit: Entity, script: Script): number[] | undefined {
  const user = script.game.isMultiplayer && networkOf(script).identityOf(unit);
  if (!user) return undefined;
  const { players } = script.game.world.part(Scores);
  return players.get(user.uid) ?? players.set(user.uid, [0, 0, 0, 0, 0, 0]).get(user.uid);
}

const scoreSide = (side: Thing, { game }: Script): number => game.world.part(Scores).sides.get(side.show()) ?? 0;

function addScoreSide(side: Thing, points: number, script: Script): void {
  const { isServer, isMultiplayer, world } = script.game;
  if (isServer && isMultiplayer) world.part(Scores).sides.set(side.show(), float(scoreSide(side, script) + points));
}

function addScore(unit: Entity, points: number, script: Script): void {
  const row = script.game.isServer && rowOf(unit, script);
  if (row) row[TOTAL] = float(row[TOTAL]! + points);
}

export const scores: Commands = {
  unary: {
    score: (unit: Entity, script) => rowOf(unit, script)?.[TOTAL] ?? 0,
    getPlayerScores: (unit: Entity, script) => [...(rowOf(unit, script) ?? [])],
    scoreSide,
  },
  binary: {
    addScore,
    addScoreSide,
    addPlayerScores(unit: Entity, given: Value[], script) {
      const counts = POINTS.map((_, index) => expect(expectArray(given, TOTAL)[index], "number"));
      const row = script.game.isServer && rowOf(unit, script);
      if (!row) return;
      for (const [index, count] of counts.entries()) {
        row[index] = float(row[index]! + count);
        addScore(unit, count * POINTS[index]!, script);
      }
    },
  },
};
