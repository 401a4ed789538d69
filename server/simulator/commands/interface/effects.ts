import { expect, expectArray, lower, type Value } from "../../language/values";
import { Entity } from "../../world/entities";
import type { Game } from "../../world/game";
import { propertyCommands } from "../entities";
import type { Commands } from "../types";
import { recorded } from "./kept";

const KINDS =
  /^(RadialBlur|ChromAberration|WetDistortion|ColorCorrections|DynamicBlur|FilmGrain|ColorInversion|SSAO|Resolution|LightShafts)$/i;

interface PostEffect {
  readonly priority?: number;
  enabled: boolean;
  arrival: number;
}

class PostEffects {
  /** By handle, or by lower-case name for those that the game always has. */
  readonly all = new Map<number | string, PostEffect>();
  nextHandle = 0;
}

/** No two effects have one priority. */
function create(row: Value, { world, hasInterface }: Game): number {
  const [kind, priority] = [expect(expectArray(row, 2)[0], "string"), expect(expectArray(row)[1], "number")];
  const effects = world.part(PostEffects);
  if (!hasInterface || !KINDS.test(kind) || [...effects.all.values()].some((one) => one.priority === priority))
    return -1;
  effects.all.set(effects.nextHandle, { priority, enabled: false, arrival: 0 });
  return effects.nextHandle++;
}

const handlesIn = (handles: Value): number[] =>
  Array.from(Array.isArray(handles) ? handles : [handles], (one) => expect(one, "number"));

function effectsOf(asked: Value, { world }: Game): PostEffect[] {
  const { all } = world.part(PostEffects);
  if (typeof asked !== "string") return handlesIn(asked).flatMap((handle) => all.get(handle) ?? []);
  if (KINDS.test(asked) && !all.has(lower(asked))) all.set(lower(asked), { enabled: false, arrival: 0 });
  return [all.get(lower(asked)) ?? []].flat();
}

const postEffects: Commands = {
  unary: {
    ppEffectCreate: (row: Value[], { game }) =>
      Array.isArray(row[0]) ? Array.from(row, (one) => create(one, game)) : create(row, game),
    ppEffectDestroy: (handles: Value, { game }) =>
      handlesIn(handles).forEach((handle) => game.world.part(PostEffects).all.delete(handle)),
    ppEffectEnabled: (asked: Value, { game }) => effectsOf(asked, game).some(({ enabled }) => enabled),
    ppEffectCommitted: (asked: Value, { game }) => effectsOf(asked, game).every(({ arrival }) => game.time >= arrival),
  },
  binary: {
    ppEffectEnable: (asked: Value, enabled: boolean, { game }) =>
      effectsOf(asked, game).forEach((one) => (one.enabled = enabled)),
    ppEffectCommit: (asked: Value, seconds: number, { game }) =>
      effectsOf(asked, game).forEach((one) => (one.arrival = game.time + seconds)),
  },
};

const headlights: Commands = {
  unary: {
    isLightOn(asked: Value) {
      const vehicle = Array.isArray(asked) ? asked[0] : asked;
      return vehicle instanceof Entity && !vehicle.isNull && vehicle.properties.get("headlights") === true;
    },
  },
  binary: { setPilotLight: (vehicle: Entity, on: boolean) => void vehicle.properties.set("headlights", on) },
};

export const effects: readonly Commands[] = [
  postEffects,
  headlights,
  propertyCommands([
    ["collisionLight", false, "isCollisionLightOn", "setCollisionLight"],
    ["lamp", "AUTO", "lightIsOn", "switchLight"],
  ]),
  recorded(`ppEffectAdjust ppEffectForceInNVG drop setDropInterval setParticleCircle setParticleClass setParticleFire
    setParticleParams setParticleRandom lightAttachObject lightDetachObject setLightAmbient setLightAttenuation
    setLightBrightness setLightColor setLightConePars setLightDayLight setLightFlareMaxDistance setLightFlareSize
    setLightIntensity setLightIR setLightUseFlare setLightVolumeShape enableGunLights`),
];
