import type { Node } from "../../syntax/sqf/tree";
import type { Suspension } from "../facts";
import type { Scope } from "../scope";
import { NOTHING, typed, type Value } from "../values";
import { conditionOf, lastOf } from "./conditions";
import { operandOf, type Operation, type Rule } from "./operation";

// The commands that make a script wait.

const CLOCK = /^(time|servertime|diag_ticktime|diag_frameno|cba_missiontime)$/;
/** What scripts wait for just in case, and mostly find true. */
const READINESS = /^(isnull|isnil|alive|local|isplayer|player|time|finddisplay|getplayeruid|getclientstate\w*)$/;

/** The time as some clock will show it later. */
export const LATER: Value = { kind: "typed", type: "Number", pure: true };

const keyOf = (node: Node): string =>
  "operator" in node ? node.operator.key : node.kind === "variable" ? node.key : "";

export const isLater = (node: Node): boolean =>
  node.kind === "binary" &&
  node.operator.key === "+" &&
  [node.left, node.right].some((side) => CLOCK.test(keyOf(side)));

function record({ walker, scope, node }: Operation, waits: Suspension["waits"]): void {
  walker.epoch++;
  scope.body.suspensions.push({
    command: node.operator.name,
    at: walker.span(node.operator),
    place: scope.place,
    waits,
  });
}

function isFalseAtFirst(test: Node, scope: Scope): boolean {
  const valueOf = (node: Node | undefined): Value | undefined =>
    node?.kind === "variable" ? scope.lookup(node.key) : undefined;
  if (keyOf(test) === "false" || valueOf(operandOf(test, "scriptdone")) === typed("ScriptHandle")) return true;
  if (test.kind !== "binary" || !/^[<>]=?$/.test(test.operator.key)) return false;
  const [now, then] = test.operator.key[0] === ">" ? [test.left, test.right] : [test.right, test.left];
  return CLOCK.test(keyOf(now)) && (valueOf(then) === LATER || isLater(then));
}

function asksForReadiness(test: Node, depth = 0): boolean {
  if (test.kind === "code") return test.statements.some((one) => asksForReadiness(one, depth + 1));
  if (READINESS.test(keyOf(test)) || depth > 30) return true;
  if ((test.kind !== "unary" && test.kind !== "binary") || !/^(\W+|not|and|or)$/.test(test.operator.key)) return false;
  return asksForReadiness(test.right, depth + 1) || (test.kind === "binary" && asksForReadiness(test.left, depth + 1));
}

/** `sleeps` when the condition itself suspends, which then is the one fault. */
export function recordWait(operation: Operation, sleeps: boolean): void {
  const { node, scope, right } = operation;
  const test = node.right.kind === "code" && !sleeps ? lastOf(node.right) : undefined;
  if (right === typed("ScriptHandle") || (test && isFalseAtFirst(test, scope))) return record(operation, "surely");
  const forTheWorld = test && conditionOf(test, scope).kind === "world" && !asksForReadiness(test);
  record(operation, forTheWorld ? "probably" : "perhaps");
}

const sleep: Rule = (operation) => (record(operation, "surely"), NOTHING);

export const suspensionRules: Readonly<Record<string, Rule>> = { sleep, uisleep: sleep };
