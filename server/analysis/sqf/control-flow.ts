import type { Node } from "../../syntax/sqf/tree";
import type { Loop } from "../facts";
import type { Scope } from "../scope";
import { EACH_ELEMENT } from "../signatures";
import { elementOf } from "../types";
import { either, itemsOf, listOf, NOTHING, typed, typeOf, UNKNOWN, type Value } from "../values";
import { behind, conditionOf, equality, FLAG, lastOf, negated, WORLD, type Condition } from "./conditions";
import { leftNode, operandOf, type Operation, type Rule } from "./operation";
import { recordWait } from "./suspensions";

// The commands whose blocks run in place, and so share the `_this` of the code around them.

const EACH_ROUND: Condition = { ...WORLD, kind: "loop" };

function branch({ walker, scope }: Operation, block: Value, condition: Condition): Value {
  const result = walker.inline(block, scope, true, (inner) => (inner.place = behind(inner.place, condition)));
  if (!result) walker.recorder.escape(block);
  return result ?? UNKNOWN;
}

const ifOf = (operation: Operation): Condition => conditionOf(operandOf(leftNode(operation), "if"), operation.scope);

function elementValue(list: Value): Value {
  if (list.kind === "this") return { kind: "argument", body: list.body, path: [EACH_ELEMENT] };
  if (list.kind === "array" && !list.changed) return either(list.items, { list });
  if (list.kind === "global") return { kind: "element", key: list.key };
  return typed(elementOf(typeOf(list)));
}

function repeat(
  { walker, scope, node }: Operation,
  block: Value | undefined,
  how: { readonly condition?: Condition; readonly endless?: boolean; readonly prepare?: (scope: Scope) => void },
): Value | undefined {
  const { condition = EACH_ROUND, endless = false, prepare } = how;
  const at = walker.span(node.operator);
  const loop: Loop = { at, endless, assigned: new Set(), outer: scope.place.loop, pauses: false };
  const { epoch } = walker;
  const result = walker.inline(block, scope, true, (inner) => {
    inner.place = { ...behind(inner.place, condition), loop };
    prepare?.(inner);
  });
  loop.pauses = walker.epoch !== epoch;
  return result;
}

/** Gives nothing when the block is not a literal, or the command is not used as a loop. */
export function loop(operation: Operation, block: Value | undefined, list: Value | undefined): Value | undefined {
  if (!list || block?.kind !== "code") return undefined;
  const prepare = (inner: Scope): void => {
    inner.give("_x", elementValue(list));
    inner.give("_y", UNKNOWN);
    if (operation.node.operator.key.startsWith("foreach")) inner.give("_foreachindex", typed("Number"));
  };
  return repeat(operation, block, { prepare });
}

const forEach: Rule = (operation) => loop(operation, operation.left, operation.right) && UNKNOWN;

/** Runs a block whose locals the next block may see, as far as any source says. */
function runAndLend({ walker, scope }: Operation, block: Value, prepare?: (scope: Scope) => void): void {
  let inner: Scope | undefined;
  walker.inline(block, scope, true, (made) => ((inner = made), prepare?.(made)));
  inner?.lendTo(scope);
  if (inner) walker.recorder.detail?.names.lend(inner, scope);
}

/** The `for x` that `from`, `to` and `step` follow. */
function headOf(node: Node | undefined): Node | undefined {
  while (node?.kind === "binary") node = node.left;
  return node;
}

const doBlock: Rule = (operation) => {
  const { walker, scope, left, right } = operation;
  const construct = typeOf(left!);
  const head = headOf(leftNode(operation));
  if (construct === "WithType") return walker.inline(right, scope, false);
  if (construct === "SwitchType") {
    return walker.inline(right, scope, true, (inner) => {
      inner.cases = [];
      inner.switchOn = operandOf(head, "switch");
    });
  }
  const test = lastOf(operandOf(head, "while"));
  if (test) {
    const endless = test.kind === "nular" && test.operator.key === "true";
    return repeat(operation, right, { endless, condition: endless ? EACH_ROUND : conditionOf(test, scope) }) && UNKNOWN;
  }
  const counter = operandOf(head, "for");
  if (counter?.kind !== "string" && counter?.kind !== "array") scope.open = true;
  const prepare = (inner: Scope): void => {
    if (counter?.kind !== "string") return;
    inner.declare(counter.value.toLowerCase(), typed("Number"));
    walker.observe(
      inner,
      "declare",
      counter.value,
      { start: counter.start + 1, end: counter.start + 1 + counter.value.length },
      typed("Number"),
    );
  };
  return repeat(operation, right, { prepare }) && UNKNOWN;
};

function lazy(holds: boolean): Rule {
  return (operation) => {
    const { walker, scope, left, right } = operation;
    if (right.kind === "code") {
      const condition = conditionOf(leftNode(operation), scope);
      branch(operation, right, holds ? condition : negated(condition));
    }
    return void walker.inline(left, scope, true);
  };
}

const switchCase: Rule = (operation) => {
  const { scope } = operation;
  const [subject, value] = [scope.switchOn, operandOf(leftNode(operation), "case")];
  let condition = FLAG;
  if (subject && value) {
    const onTrue = subject.kind === "nular" && subject.operator.key === "true";
    condition = onTrue ? conditionOf(value, scope) : equality(subject, value, scope);
  }
  const result = branch(operation, operation.right, condition);
  scope.cases?.push(result);
  return UNKNOWN;
};

/** It leaves blocks that cannot be told here, so whatever follows in any of them may not run. */
export function jump({ scope }: Pick<Operation, "scope">): undefined {
  for (const outer of scope.outwards()) outer.place = behind(outer.place, FLAG);
}

const declares =
  (value: Value): Rule =>
  ({ walker, scope, right }) => {
    for (const name of itemsOf(right) ?? [right]) {
      if (name.kind !== "text") scope.open = true;
      else {
        scope.declare(name.value.toLowerCase(), value);
        walker.observe(scope, "declare", name.value, name.at, value);
      }
    }
    return NOTHING;
  };

export const controlFlowRules: Readonly<Record<string, Rule>> = {
  else: ({ walker, node, left, right }) => listOf([left!, right], walker.span(node)),
  then(operation) {
    const condition = ifOf(operation);
    const blocks = itemsOf(operation.right);
    if (!blocks) return either([branch(operation, operation.right, condition), NOTHING]);
    return either(blocks.map((block, index) => branch(operation, block, index === 0 ? condition : negated(condition))));
  },
  exitwith(operation) {
    const { walker, scope, node, right } = operation;
    const condition = ifOf(operation);
    scope.exits.push({ kind: "ending", value: branch(operation, right, condition), at: walker.span(node), exit: true });
    scope.conditional = true;
    scope.place = behind(scope.place, negated(condition));
    return NOTHING;
  },
  do: doBlock,
  ":": switchCase,
  default: switchCase,
  try(operation) {
    const { left, right } = operation;
    return void runAndLend(operation, right, (inner) => left && inner.give("_this", left));
  },
  catch({ walker, scope, right }) {
    return void walker.inline(right, scope, true, (inner) => {
      inner.place = behind(inner.place, FLAG);
      inner.give("_exception", UNKNOWN);
    });
  },
  while: (operation) => void runAndLend(operation, operation.right),
  for(operation) {
    for (const block of itemsOf(operation.right) ?? []) runAndLend(operation, block);
    return undefined;
  },
  waituntil(operation) {
    const before = operation.scope.body.suspensions.length;
    repeat(operation, operation.right, {});
    return void recordWait(operation, operation.scope.body.suspensions.length > before);
  },
  "&&": lazy(true),
  "||": lazy(false),
  and: lazy(true),
  or: lazy(false),
  foreach: forEach,
  foreachreversed: forEach,
  apply: (operation) => loop(operation, operation.right, operation.left) && typed("Any[]"),
  findif: (operation) => loop(operation, operation.right, operation.left) && typed("Number"),
  private: declares(NOTHING),
  import: declares(UNKNOWN),
  ...Object.fromEntries(["breakout", "breakto", "breakwith", "continuewith", "throw"].map((key) => [key, jump])),
};
