import { expect, expectArray, float, type Value } from "../../language/values";
import { Climate, dateOf, momentOf } from "../../world/climate";
import type { Commands, Script } from "../types";

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
/** A leap year goes past 1. */
const YEAR = 365 * DAY;

export const climateOf = ({ game }: Script): Climate => game.world.part(Climate);

const numbers = (list: Value, least: number): number[] =>
  Array.from(expectArray(list, least), (part) => expect(part, "number"));
const dayTime = (script: Script): number => float((((climateOf(script).now % DAY) + DAY) % DAY) / HOUR);
const withSeconds = (moment: number): number[] => [...dateOf(moment), Math.floor(moment / 1000) % 60, moment % 1000];

export const clock: Commands = {
  nular: {
    date: (script) => dateOf(climateOf(script).now),
    dayTime,
    uiTime: ({ game }) => float(game.missionTime),
    accTime: (script) => climateOf(script).acceleration,
    timeMultiplier: (script) => climateOf(script).multiplier,
    systemTime: () => withSeconds(Date.now() - new Date().getTimezoneOffset() * MINUTE),
    systemTimeUTC: () => withSeconds(Date.now()),
    sunOrMoon(script) {
      script.game.gaps.assume("sunOrMoon", "the terrain has no latitude, so it is day from 6 to 18");
      return Number(dayTime(script) >= 6 && dayTime(script) < 18);
    },
  },
  unary: {
    setAccTime(factor: number, script) {
      if (script.game.isMultiplayer) return;
      if (factor !== 1) script.game.gaps.assume("setAccTime", "setAccTime does not change how fast time passes");
      climateOf(script).acceleration = factor;
    },
    setDate: (date: Value[], script) => climateOf(script).setClock(momentOf(numbers(date, 5))),
    skipTime: (hours: number, script) =>
      climateOf(script).setClock(climateOf(script).now + Math.round((hours * HOUR) / 1000) * 1000),
    setTimeMultiplier: (factor: number, script) =>
      climateOf(script).setClock(climateOf(script).now, float(Math.min(120, Math.max(0.1, factor)))),
    dateToNumber(value: Value[]) {
      const date = numbers(value, 5);
      return float((momentOf(date) - momentOf(date.slice(0, 1))) / YEAR);
    },
    numberToDate(row: Value[]) {
      const [year, share] = numbers(row, 2) as [number, number];
      // A 32-bit share of a year is only good to a second or two.
      return dateOf(momentOf([year]) + Math.round((share * YEAR) / MINUTE) * MINUTE);
    },
  },
};
