import type { Node } from "../../syntax/sqf/tree";
import type { Cursor } from "../cursor";

/** What a string names. */
export type StringKind = "key" | "variable" | "order" | "script";

const KINDS: readonly [RegExp, StringKind][] = [
  [/^[gs]etvariable$/, "key"],
  [/^(isnil|publicvariable(server|client)?)$/, "variable"],
  [/^remoteexec(call)?$/, "order"],
  [/^(exec(vm|fsm)?|preprocessfile(linenumbers)?|loadfile|compilescript|fileexists)$/, "script"],
];

/** For the string at the cursor, when it is a command's operand or the first element of that. */
export function stringKindAt({ nodes }: Cursor): StringKind | undefined {
  const [text, parent, grandparent] = nodes.toReversed();
  const isFirst = parent?.kind === "array" && parent.items[0] === text;
  const [operand, use]: (Node | undefined)[] = isFirst ? [parent, grandparent] : [text, parent];
  if (text?.kind !== "string" || (use?.kind !== "unary" && use?.kind !== "binary")) return undefined;
  const { key } = use.operator;
  if (use.right !== operand) return key === "addpublicvariableeventhandler" ? "variable" : undefined;
  return KINDS.find(([pattern]) => pattern.test(key))?.[1];
}
