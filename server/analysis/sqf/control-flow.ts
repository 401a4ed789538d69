import { elementOf } from "../types";
import { either, itemsOf, NOTHING, typed, typeOf, UNKNOWN, type Value } from "../values";
import type { Operation, Rule } from "./walker";

// The commands whose blocks run in place, and so share the `_this` of the code around them.

function branch({ walker, scope }: Operation, block: Value): Value {
  const result = walker.inline(block, scope, true);
  if (!result) walker.recorder.escape(block);
  return result ?? UNKNOWN;
}

function elementValue(list: Value): Value {
  if (list.kind === "this") return { kind: "argument", body: list.body, path: [EACH_ELEMENT] };
  if (list.kind === "array" && !list.changed) return either(list.items, { list });
  return typed(elementOf(typeOf(list)));
}

/** In a path, stands for whichever element a loop is at. */
export const EACH_ELEMENT = -1;

/** Gives nothing when the block is not a literal, or the command is not used as a loop. */
export function loop(
  { walker, scope }: Operation,
  block: Value | undefined,
  list: Value | undefined,
): Value | undefined {
  if (!list) return undefined;
  return walker.inline(block, scope, true, (inner) => {
    inner.declare("_x", elementValue(list));
    inner.declare("_y", UNKNOWN);
  });
}

const forEach: Rule = (operation) => loop(operation, operation.left, operation.right) && UNKNOWN;

/** Runs the block on the right, and leaves the result to the command table. */
const runsRight: Rule = ({ walker, scope, right }) => void walker.inline(right, scope, true);

const lazy: Rule = (operation) =>
  void (runsRight(operation), operation.walker.inline(operation.left, operation.scope, true));

const switchCase: Rule = (operation) => {
  const result = branch(operation, operation.right);
  operation.scope.cases?.push(result);
  return UNKNOWN;
};

export const controlFlowRules: Readonly<Record<string, Rule>> = {
  else: ({ walker, node, left, right }) => ({
    kind: "array",
    items: [left!, right],
    at: walker.span(node),
    changed: false,
  }),
  then(operation) {
    const blocks = itemsOf(operation.right);
    return either(
      blocks ? blocks.map((block) => branch(operation, block)) : [branch(operation, operation.right), NOTHING],
    );
  },
  exitwith(operation) {
    operation.scope.exits.push(branch(operation, operation.right));
    operation.scope.conditional = true;
    return NOTHING;
  },
  do({ walker, scope, left, right }) {
    const construct = typeOf(left!);
    const result = walker.inline(right, scope, construct !== "WithType", (inner) => {
      if (construct === "SwitchType") inner.cases = [];
    });
    return result && (construct === "SwitchType" || construct === "WithType" ? result : UNKNOWN);
  },
  ":": switchCase,
  default: switchCase,
  try({ walker, scope, left, right }) {
    return void walker.inline(right, scope, true, (inner) => left && inner.declare("_this", left));
  },
  catch: runsRight,
  while: runsRight,
  waituntil: runsRight,
  "&&": lazy,
  "||": lazy,
  and: lazy,
  or: lazy,
  foreach: forEach,
  foreachreversed: forEach,
  apply: (operation) => loop(operation, operation.right, operation.left) && typed("Any[]"),
  findif: (operation) => loop(operation, operation.right, operation.left) && typed("Number"),
  private({ scope, right }) {
    for (const name of itemsOf(right) ?? [right])
      if (name.kind === "text") scope.declare(name.value.toLowerCase(), NOTHING);
    return NOTHING;
  },
};
