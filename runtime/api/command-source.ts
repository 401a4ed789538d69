import { GameHandle } from "../wire/handles";
import { fnc } from "../wire/protocol";
import { written } from "./commands";
import { entityBy } from "./entity-ids";

// The SQF of one command that finds its own objects and encodes its own result, so that the mod's `fn_serve` can run it
// directly, with no `try` around it. Its text comes from the catalog and the operands' types alone.

/** They throw, run a string as code, or work on the scope that they stand in. */
const NEVER_DIRECT = new Set([
  ...["throw", "configClasses", "configProperties"],
  ...["import", "param", "params", "private", "privateAll"],
]);
const MOST_DEPTH = 4;

/** Whether it certainly holds no code, which the command might run and which might throw. */
function isInert(value: unknown, depth = 0): boolean {
  if (Array.isArray(value)) return depth < MOST_DEPTH && value.every((item) => isInert(item, depth + 1));
  if (value instanceof GameHandle) return value.type !== "Code";
  return value === null || (typeof value !== "object" && typeof value !== "function");
}

/** The game skips a command that is given nil, so the catalog then says nothing of its result. */
export const canRunDirectly = (name: string, operands: readonly unknown[]): boolean =>
  !NEVER_DIRECT.has(name) && operands.every((operand) => operand !== undefined && operand !== null && isInert(operand));

/** Gives what follows `_ie_outcome = [result]`. Nil, or another type than the catalog's, goes the general way. */
function encodingOf(type: string): string {
  const general = ` apply ${fnc("encode")}`;
  const asItIs = (sample: string): string =>
    `; _ie_outcome isEqualTypeAll ${sample} || {_ie_outcome = _ie_outcome${general}; true}`;
  const where = (list: string, sample: string, encode: string): string =>
    ` apply {if (${list} isEqualTypeAll ${sample}) then [${encode}, ${fnc("encode")}]}`;
  const items = "[_x] param [0, []]";
  const entity = `{_x call ${fnc("entity")}}`;

  if (type === "String") return asItIs('""');
  if (type === "Boolean") return asItIs("true");
  if (type === "Number") return where("[_x]", "0", `{_x call ${fnc("number")}}`);
  if (type === "Object") return where("[_x]", "objNull", entity);
  if (type === "Group") return where("[_x]", "grpNull", entity);
  if (type === "Object[]") return where(items, "objNull", `{_x apply ${entity}}`);
  if (/^(Position|Vector|Color|Number\[\]$)/.test(type)) return where(items, "0", fnc("print"));
  return type.endsWith("]") ? where("[_x]", "[]", fnc("array")) : general;
}

/** `nulls` has what `nullOf` gives for each operand. The mod's `fn_run` knows such a source by its start. */
export function directSource(name: string, returns: string, nulls: readonly (string | undefined)[]): string {
  const words = nulls.map((nullCommand, index) =>
    nullCommand ? entityBy(`_ie_values select ${index}`, nullCommand) : `(_ie_values select ${index})`,
  );
  return `_ie_outcome = [${written(name, words)}]${encodingOf(returns)}`;
}
