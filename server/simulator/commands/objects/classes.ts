import { expect, expectArray, ScriptError, typeNameOf, type Value } from "../../language/values";
import { classNamed, inherits, isAnyOf, isOfClass } from "../../world/classes";
import { Config, CONFIG_NULL } from "../../world/config/entry";
import { Entity } from "../../world/entities";
import { entity } from "../entities";
import { known } from "../language/config";
import type { Commands, Script } from "../types";

const hasClass = ({ isNull, kind }: Entity): boolean => !isNull && kind !== "terrain";

export const configOf = (object: Entity, { game }: Script): Config =>
  hasClass(object) ? classNamed(game, object.className) : CONFIG_NULL;

function isKindOf(what: Entity | string, asked: string | Value[], { game }: Script): boolean {
  const [written, bank] = Array.isArray(asked) ? expectArray(asked, 2) : [asked];
  const base = expect(written, "string");
  if (Array.isArray(asked) && !(bank instanceof Config))
    throw new ScriptError(`Type ${typeNameOf(bank)}, expected config`);
  if (what === "") return false;
  const answer =
    what instanceof Entity
      ? isOfClass(game, what, base)
      : inherits(game, bank instanceof Config ? bank.child(what) : classNamed(game, what), base);
  const name = what instanceof Entity ? what.className : what;
  const message = `No loaded config has the bases of ${name}, so the simulator cannot tell whether it is a kind of ${base}`;
  return answer ?? game.gaps.lack("fact", `the bases of ${name}`, message, false);
}

export const classes: Commands = {
  unary: {
    configOf,
    typeOf: (object: Entity) => (hasClass(object) ? object.className : ""),
    faction: (object: Entity, script) => known(configOf(object, script).child("faction"), script.game).value ?? "",
    unitIsUAV: (object: Entity, script) => configOf(object, script).number("isUav") > 0,
  },
  binary: {
    isKindOf,
    countType: (base: string, objects: Value[], { game }) =>
      objects.filter((object) => !entity(object).isNull && isAnyOf(game, entity(object), [base])).length,
  },
};
