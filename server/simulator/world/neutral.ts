import { entryOf, type Command, type Shape } from "../../../runtime/catalog/commands";
import { readType } from "../../../runtime/catalog/commands/notation";
import { builtIn } from "../language/code";
import { overloadFor, typeNamesOf } from "../language/dispatch";
import type { Form } from "../language/machine";
import { HashMap, Plain, type Value } from "../language/values";
import { CONFIG_NULL } from "./config/entry";
import { NULLS, OTHER_NULLS, SIDES } from "./entities";

const BLANKS: Readonly<Record<string, () => Value>> = {
  STRING: () => "",
  SCALAR: () => 0,
  BOOL: () => false,
  ARRAY: () => [],
  HASHMAP: () => new HashMap(),
  CODE: () => builtIn(() => undefined),
  TEXT: () => new Plain("TEXT", ""),
  SIDE: () => SIDES.sideUnknown,
  CONFIG: () => CONFIG_NULL,
  OBJECT: () => NULLS.object,
  GROUP: () => NULLS.group,
  CONTROL: () => NULLS.control,
  DISPLAY: () => NULLS.display,
  TASK: () => OTHER_NULLS.taskNull,
  LOCATION: () => OTHER_NULLS.locationNull,
  SCRIPT: () => OTHER_NULLS.scriptNull,
  DIARY_RECORD: () => OTHER_NULLS.diaryRecordNull,
  TEAM_MEMBER: () => OTHER_NULLS.teamMemberNull,
};

function neutralShape({ written, type, items, repeats }: Shape): Value {
  if (written === "Position2D") return [0, 0];
  if (items && !repeats) return items.map(({ shapes }) => neutralShape(shapes[0]!));
  return BLANKS[typeNamesOf(type)[0]!]?.();
}

/** False, zero, empty or null, for a type as the catalog writes it. An array of a fixed shape keeps that. */
export const neutralOf = (type: string): Value => neutralShape(readType(type)[0]!);

/** The neutral result of the form of a command that takes these operands. */
export function neutralResult(command: Command, form: Form, left: Value, right: Value): Value {
  const typeOf = (part: { shapes: readonly Shape[] } | undefined): string | undefined =>
    part?.shapes.map(({ type }) => type).join("|");
  const written = entryOf(command)
    .forms.filter((one) => form === (one.left ? "binary" : one.right ? "unary" : "nular"))
    .map((one) => ({ left: typeOf(one.left), right: typeOf(one.right), returns: one.returns }));
  return neutralOf((overloadFor(written, left, right) ?? written[0]!).returns);
}
