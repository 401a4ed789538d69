import { addEventHandler, definePlugin, sqf } from "intercept-events";

// A plate carrier: it takes most of each hit to the torso until it is worn through.
const COVERED = new Set(["spine1", "spine2", "spine3", "body"]);
const SHARE_ABSORBED = 0.75;
const PLATE_STRENGTH = 1;

export default definePlugin({
  name: "damage-model",
  postInit() {
    if (!sqf.hasInterface()) return;
    let plate = PLATE_STRENGTH;
    const wounds = new Map<string, number>();

    // The engine passes the part's damage as it would be after the hit, and takes the result in its place.
    addEventHandler(sqf.player(), "HandleDamage", (unit, selection, damage) => {
      if (!COVERED.has(selection) || plate === 0) return;
      const hit = Math.max(0, damage - (wounds.get(selection) ?? 0));
      const absorbed = Math.min(plate, hit * SHARE_ABSORBED);
      plate -= absorbed;
      if (plate === 0) sqf.hint("Your plate is broken");
      wounds.set(selection, damage - absorbed);
      return damage - absorbed;
    });

    addEventHandler(sqf.player(), "Respawn", () => {
      plate = PLATE_STRENGTH;
      wounds.clear();
    });
  },
});
