import { defineFamily } from "../model";

export const mpEvents = defineFamily("mp", "Arma_3:_Event_Handlers#*", {
  MPHit: {
    summary: "The object was hurt. The handler runs on every machine.",
    params: { unit: "Object", causedBy: "Object", damage: "Number", instigator: "Object@1.66" },
  },
  MPKilled: {
    summary: "The object died or was destroyed. The handler runs on every machine.",
    params: { unit: "Object", killer: "Object", instigator: "Object@1.66", useEffects: "Boolean@1.68" },
  },
  MPRespawn: {
    summary: "The unit respawned; a returned position moves it. Runs where the unit is local.",
    params: { unit: "Object", corpse: "Object" },
    returns: "Position2D|Position3D",
  },
});
