import type { Value } from "../../language/values";
import { Config } from "../../world/config/entry";
import type { Entity } from "../../world/entities";
import type { Loadout } from "../../world/gear/loadout";
import { applyArray, toArray } from "../../world/gear/loadout-array";
import { Loadouts } from "../../world/gear/loadouts";
import type { Commands, Script } from "../types";
import { flagIn, loadoutOf, objectIn, reported, seen } from "./operands";

function ofClass(source: string | Config, script: Script): Loadout {
  const loadouts = script.game.world.part(Loadouts);
  if (typeof source === "string") return reported(loadouts.ofClass(source), source, script);
  const unknown = source.unknownPath?.at(-1) ?? source.child("weapons").unknownPath?.at(-2);
  return unknown ? ofClass(unknown, script) : loadouts.ofConfig(source);
}

export const loadouts: Commands = {
  unary: {
    getUnitLoadout(source: Value, script) {
      if (typeof source === "string" || source instanceof Config) return toArray(ofClass(source, script));
      const unit = objectIn(source);
      return unit.isNull || unit.kind !== "unit" ? [] : toArray(seen(unit, script), flagIn(source, 1, false));
    },
  },
  binary: {
    setUnitLoadout(unit: Entity, source: Value[] | string | Config, script) {
      const loadout = loadoutOf(unit, script);
      if (!Array.isArray(source)) applyArray(loadout, toArray(ofClass(source, script)));
      else if (source.length > 2) applyArray(loadout, source);
      else applyArray(loadout, source[0], flagIn(source, 1, false));
    },
  },
};
