import { MACHINES, type Machines } from "../../../runtime/catalog/callbacks/model";
import { childrenOf, type Node } from "../../syntax/sqf/tree";
import type { Guard, Place } from "../facts";
import type { Scope } from "../scope";

/** What a condition says about the code that it leads to. */
export interface Condition extends Pick<Guard, "kind" | "test"> {
  readonly whenTrue: Machines;
  readonly whenFalse: Machines;
}

const { all } = MACHINES;
const MOST_DEPTH = 30;
const MACHINE_TESTS = new Map<string, Machines>([
  ["isserver", MACHINES.server],
  ["isdedicated", MACHINES.dedicated],
  ["hasinterface", MACHINES.interface],
]);

/** Commands whose result is as much a flag as their operands are. */
const PASSES_ON =
  /^(\W+|not|and|or|in|count|select|find|str|to(lower|upper)\w*|is(not)?equal\w+|isnull|typename|min|max)$/;
const READS_A_FLAG = /^(isnil|getvariable|call|params?|get|getordefault|cansuspend|scriptdone)$/;

export const FLAG: Condition = { kind: "flag", whenTrue: all, whenFalse: all };
export const WORLD: Condition = { ...FLAG, kind: "world" };

export const lastOf = (node: Node | undefined): Node | undefined =>
  node?.kind === "code" ? node.statements.at(-1) : node;

function restsOnFlag(node: Node, depth = 0): boolean {
  if (node.kind === "unknown" || node.kind === "variable" || depth > MOST_DEPTH) return true;
  if ("operator" in node && !PASSES_ON.test(node.operator.key)) return READS_A_FLAG.test(node.operator.key);
  return childrenOf(node).some((child) => restsOnFlag(child, depth + 1));
}

function constantIn(node: Node): string | number | boolean | undefined {
  if (node.kind === "string" || node.kind === "number") return node.value;
  const key = node.kind === "nular" && node.operator.key;
  return key === "true" ? true : key === "false" ? false : undefined;
}

/** The index into `_this` that the node reads. */
function argumentIn(node: Node, scope: Scope): number | undefined {
  const value = node.kind === "variable" && scope.lookup(node.key);
  if (value) return value.kind === "argument" && value.path.length === 1 ? value.path[0] : undefined;
  if (node.kind !== "binary" || node.left.kind !== "variable" || node.right.kind !== "number") return undefined;
  return /^(select|#)$/.test(node.operator.key) && scope.lookup(node.left.key).kind === "this"
    ? node.right.value
    : undefined;
}

export function equality(subject: Node, other: Node, scope: Scope): Condition {
  const [index, value] = [argumentIn(subject, scope), constantIn(other)];
  if (index !== undefined && value !== undefined) return { ...FLAG, test: { index, value, holds: true } };
  return restsOnFlag(subject) || restsOnFlag(other) ? FLAG : WORLD;
}

export const negated = ({ kind, test, whenTrue, whenFalse }: Condition): Condition => ({
  kind,
  test: test && { ...test, holds: !test.holds },
  whenTrue: whenFalse,
  whenFalse: whenTrue,
});

function both(one: Condition, other: Condition): Condition {
  const kinds = [one.kind, other.kind];
  return {
    kind: kinds.includes("flag") ? "flag" : kinds.includes("world") ? "world" : "machine",
    whenTrue: one.whenTrue & other.whenTrue,
    whenFalse: one.whenFalse | other.whenFalse,
  };
}

export function conditionOf(written: Node | undefined, scope: Scope, depth = 0): Condition {
  const node = lastOf(written);
  if (!node || depth > MOST_DEPTH) return FLAG;
  const key = "operator" in node ? node.operator.key : "";
  const machines = MACHINE_TESTS.get(key);
  if (machines) return { kind: "machine", whenTrue: machines, whenFalse: all & ~machines };
  const part = (child: Node): Condition => conditionOf(child, scope, depth + 1);
  if (node.kind === "unary" && (key === "!" || key === "not")) return negated(part(node.right));
  if (node.kind === "binary") {
    if (key === "&&" || key === "and") return both(part(node.left), part(node.right));
    if (key === "||" || key === "or") return negated(both(negated(part(node.left)), negated(part(node.right))));
    if (key === "==" || key === "isequalto") return equality(node.left, node.right, scope);
    if (key === "!=" || key === "isnotequalto") return negated(equality(node.left, node.right, scope));
  }
  const index = argumentIn(node, scope);
  if (index !== undefined) return { ...FLAG, test: { index, value: true, holds: true } };
  // `if (false)` and `if (DEBUG)` are switched by the author.
  return constantIn(node) === false || restsOnFlag(node, depth) ? FLAG : WORLD;
}

/** The place behind a condition that holds. */
export const behind = (place: Place, { kind, test, whenTrue }: Condition): Place =>
  ({
    body: place.body,
    machines: place.machines & whenTrue,
    sent: place.sent,
    guard: { kind, test, outer: place.guard },
    loop: place.loop,
    atomic: place.atomic,
  }) satisfies Record<keyof Place, unknown>;
