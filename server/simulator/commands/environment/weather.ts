import { expect, expectArray, float, type Value } from "../../language/values";
import type { Weather } from "../../world/climate";
import { vector } from "../language/vectors";
import type { Binary, Commands, Nular, Script } from "../types";
import { climateOf } from "./clock";

const FOG = ["fog", "fogDecay", "fogBase"] as const;
const LEVELS = [
  "overcast",
  "fog",
  "rain",
  "rainbow",
  "lightnings",
  "waves",
  "gusts",
  "humidity",
  "windStr",
  "windDir",
] as const;
const DEGREES = 180 / Math.PI;

const share = (value: number): number => Math.min(1, Math.max(0, value));
const bearing = (degrees: number): number => float(((degrees % 360) + 360) % 360);
const level =
  (name: Weather): Nular =>
  (script) =>
    climateOf(script).level(name);
const setter =
  (name: Weather, limit = share): Binary =>
  (seconds: number, value: number, script) =>
    climateOf(script).change(name, limit(value), seconds);

function setWind(row: Value[], script: Script): void {
  const [x, y] = vector(row.slice(0, 2)) as [number, number];
  climateOf(script).change("windDir", bearing(Math.atan2(x, y) * DEGREES));
  climateOf(script).change("windSpeed", Math.hypot(x, y));
}

function wind(script: Script): number[] {
  const [speed, angle] = [climateOf(script).level("windSpeed"), climateOf(script).level("windDir") / DEGREES];
  // Rounding takes away what the way through an angle adds.
  return [Math.sin(angle), Math.cos(angle), 0].map((part) => float(Math.round(part * speed * 1e4) / 1e4 + 0));
}

const nothing = (): undefined => undefined;

export const weather: Commands = {
  nular: {
    ...Object.fromEntries(LEVELS.map((name) => [name, level(name)])),
    overcastForecast: (script) => climateOf(script).forecast("overcast"),
    fogForecast: (script) => climateOf(script).forecast("fog"),
    fogParams: (script) => FOG.map((name) => climateOf(script).level(name)),
    wind,
    nextWeatherChange: (script) => climateOf(script).secondsLeft,
    forceWeatherChange: (script) => climateOf(script).finishChanges(),
    simulWeatherSync: nothing,
    initAmbientLife: nothing,
  },
  unary: {
    setWind,
    setWindDir: setWind,
    setHumidity: (value: number, script) => climateOf(script).change("humidity", share(value)),
    setRain: nothing,
    setSimulWeatherLayers: nothing,
    setLocalWindParams: nothing,
    setTIParameter: nothing,
  },
  binary: {
    setOvercast: setter("overcast"),
    setRain: setter("rain"),
    setRainbow: setter("rainbow"),
    setLightnings: setter("lightnings"),
    setWaves: setter("waves"),
    setGusts: setter("gusts"),
    setWindStr: setter("windStr"),
    setWindDir: setter("windDir", bearing),
    setWindForce: nothing,
    setFog(seconds: number, fog: Value, script) {
      const values =
        typeof fog === "number" ? [fog] : FOG.map((_, index) => expect(expectArray(fog, 3)[index], "number"));
      values.forEach((value, index) => climateOf(script).change(FOG[index]!, index ? value : share(value), seconds));
    },
  },
};
