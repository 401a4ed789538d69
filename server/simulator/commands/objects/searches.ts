import { expect, type Value } from "../../language/values";
import { isAnyOf, isKnownAs } from "../../world/classes";
import type { Entity } from "../../world/entities";
import type { Commands, Script } from "../types";
import { objectsOf, strings } from "./operands";

/** What has a simulation of its own, unlike a building or a simple object. */
const isSimulated = (object: Entity, { game }: Script): boolean =>
  !object.properties.get("simple") && !isKnownAs(game, object, "Static");

const entitiesOf = (script: Script): Entity[] =>
  script.game.world.ofKind("unit", "vehicle", "logic", "curator").filter((object) => isSimulated(object, script));

function entities(filter: string | Value[], script: Script): Entity[] {
  const [types, without, withCrews, aliveOnly] = Array.isArray(filter) ? filter : [[filter]];
  const [included, excluded] = [strings(types ?? []), strings(without ?? [])];
  return entitiesOf(script).filter(
    (object) =>
      (expect(withCrews ?? false, "boolean") || !object.vehicle) &&
      (!expect(aliveOnly ?? false, "boolean") || object.alive) &&
      isAnyOf(script.game, object, included) &&
      !(excluded.length > 0 && isAnyOf(script.game, object, excluded)),
  );
}

export const searches: Commands = {
  nular: {
    vehicles: (script) => script.game.world.ofKind("vehicle").filter((object) => isSimulated(object, script)),
  },
  unary: {
    entities,
    allMissionObjects: (type: string, { game }) =>
      objectsOf(game.world).filter((object) => !object.vehicle && isAnyOf(game, object, [type])),
    allSimpleObjects: (types: Value[], { game }) =>
      objectsOf(game.world).filter(
        (object) => object.properties.get("simple") && isAnyOf(game, object, strings(types)),
      ),
  },
};
