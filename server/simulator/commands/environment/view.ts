import { expect, expectArray, type Value } from "../../language/values";
import type { Commands, Script } from "../types";

/** These start as on a server. A player's own come from the video options. */
class View {
  distance = 1600;
  objects = 1600;
  shadows = 100;
  terrainGrid = 10;
  ambient: [life: boolean, sound: boolean, windiness: number] = [true, true, 1];
}

const viewOf = ({ game }: Script): View => game.world.part(View);

/** A negative value brings back the default. */
const setter =
  (name: Exclude<keyof View, "ambient">) =>
  (value: number, script: Script): void =>
    void (viewOf(script)[name] = value < 0 ? new View()[name] : value);

export const view: Commands = {
  nular: {
    viewDistance: (script) => viewOf(script).distance,
    getObjectViewDistance: (script) => [viewOf(script).objects, viewOf(script).shadows],
    getShadowDistance: (script) => viewOf(script).shadows,
    getTerrainGrid: (script) => viewOf(script).terrainGrid,
    environmentEnabled: (script) => [...viewOf(script).ambient],
  },
  unary: {
    setViewDistance: setter("distance"),
    setShadowDistance: setter("shadows"),
    setTerrainGrid: setter("terrainGrid"),
    setObjectViewDistance(value: Value, script) {
      const [objects, shadows] = Array.isArray(value) ? value : [value];
      setter("objects")(expect(objects, "number"), script);
      setter("shadows")(expect(shadows ?? viewOf(script).shadows, "number"), script);
    },
    enableEnvironment(value: Value, script) {
      const [life, sound, windiness] = Array.isArray(value) ? expectArray(value, 1) : [value, value];
      const [, oldSound, oldWindiness] = viewOf(script).ambient;
      viewOf(script).ambient = [
        expect(life, "boolean"),
        expect(sound ?? oldSound, "boolean"),
        expect(windiness ?? oldWindiness, "number"),
      ];
    },
  },
};
