import { float } from "../language/values";
import type { Config } from "./config/entry";
import type { World } from "./world";

const SECOND = 1000;

/** The editor's date for a new mission. */
const START = { year: 2035, month: 6, day: 24, hour: 12, minute: 0 };

/** In milliseconds. Parts that are too large carry over. */
export function momentOf([year = 0, month = 1, day = 1, hour = 0, minute = 0]: readonly number[]): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) + (hour * 60 + minute) * 60 * SECOND;
}

export function dateOf(moment: number): number[] {
  const date = new Date(moment);
  return [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate(), date.getUTCHours(), date.getUTCMinutes()];
}

interface Change {
  readonly from: number;
  readonly to: number;
  readonly start: number;
  readonly end: number;
}

const CALM = {
  overcast: 0,
  fog: 0,
  fogDecay: 0,
  fogBase: 0,
  rain: 0,
  rainbow: 0,
  lightnings: 0,
  waves: 0,
  gusts: 0,
  humidity: 0,
  windStr: 0,
  windDir: 0,
  /** In meters a second. */
  windSpeed: 0,
};

export type Weather = keyof typeof CALM;

/** By the word that follows `start` in a mission's Intel. */
const INTEL: Readonly<Record<string, Weather>> = {
  Weather: "overcast",
  Fog: "fog",
  FogDecay: "fogDecay",
  FogBase: "fogBase",
  Rain: "rain",
  Lightnings: "lightnings",
  Waves: "waves",
  Gust: "gusts",
  Wind: "windStr",
  WindDir: "windDir",
};

/** The mission's date and weather. The weather changes only as scripts tell it to. */
export class Climate {
  multiplier = 1;
  /** The setting of `setAccTime`. */
  acceleration = 1;
  private moment = momentOf(Object.values(START));
  /** The mission's time at which the clock was last set. */
  private since = 0;
  private readonly changes = new Map<Weather, Change>();

  constructor(private readonly world: World) {}

  /** Takes the date and the starting weather from the class Intel of mission.sqm. */
  begin(intel: Config): void {
    this.moment = momentOf(Object.entries(START).map(([name, usual]) => intel.number(name, usual)));
    for (const [word, name] of Object.entries(INTEL)) this.change(name, intel.number(`start${word}`));
  }

  /** In milliseconds. */
  get now(): number {
    return this.moment + Math.round((this.world.game.missionTime - this.since) * this.multiplier * SECOND);
  }

  setClock(moment: number, multiplier = this.multiplier): void {
    this.moment = moment;
    this.multiplier = multiplier;
    this.since = this.world.game.missionTime;
  }

  level(name: Weather): number {
    const change = this.changes.get(name);
    if (!change) return CALM[name];
    const { from, to, start, end } = change;
    const time = this.world.game.missionTime;
    return float(time >= end ? to : from + ((to - from) * (time - start)) / (end - start));
  }

  forecast(name: Weather): number {
    return this.changes.get(name)?.to ?? CALM[name];
  }

  change(name: Weather, to: number, seconds = 0): void {
    const start = this.world.game.missionTime;
    this.changes.set(name, { from: this.level(name), to, start, end: start + Math.max(0, seconds) });
  }

  get secondsLeft(): number {
    return float(Math.max(0, ...[...this.changes.values()].map(({ end }) => end - this.world.game.missionTime)));
  }

  finishChanges(): void {
    for (const [name, { to }] of this.changes) this.change(name, to);
  }
}
