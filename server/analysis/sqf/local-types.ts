import { childrenOf, type Node } from "../../syntax/sqf/tree";
import { cached } from "../../text/multimap";
import type { Body } from "../facts";
import type { TypeOf } from "../forms";
import type { Scope } from "../scope";
import { UNIT } from "../types";
import { literalOf, optionsOf, typeOf, type Value } from "../values";
import type { Operation } from "./operation";

// The walker reads a script once and follows no call, so what it takes a local to hold may be out of date.
// This says when that knowledge is good enough to blame the local.

/** What a body has done so far that casts doubt on its locals. */
class Doubts {
  /** A local whose type the code asks about is meant to hold several. */
  readonly tested = new Set<string>();
  /** Called code can set its caller's locals. A named function at most fills a placeholder. */
  callsFunction = false;
  /** A block in a variable, a script or a string is often there to set them. */
  callsHelper = false;
  /** A list that a command gave, such as one of objects, has been given other elements. */
  refilled = false;
}

const FILLERS = new Set(["set", "pushback", "pushbackunique", "append", "insert", "resize"]);

const doubts = new WeakMap<Body, Doubts>();

const doubtsOf = (body: Body): Doubts => cached(doubts, body, () => new Doubts());

export function noteDoubts({ node, scope: { body }, left, right }: Operation): void {
  const { key } = node.operator;
  if (key === "call" && node.right.kind !== "code")
    doubtsOf(body)[right.kind === "global" ? "callsFunction" : "callsHelper"] = true;
  else if (FILLERS.has(key) && /(?<!Any)\[\]/.test(typeOf(left ?? right))) doubtsOf(body).refilled = true;
  else if (key === "typename" || key.startsWith("isequalt") || key === "isnotequalto")
    for (const operand of childrenOf(node)) if (operand.kind === "variable") doubtsOf(body).tested.add(operand.key);
}

/** The locals that the type of an expression depends on. */
export function localsBehind(expression: Node): string[] {
  const keys: string[] = [];
  const nodes: Node[] = expression.kind === "array" || expression.kind === "code" ? [] : [expression];
  for (const node of nodes) {
    if (node.kind === "variable" && node.key[0] === "_") keys.push(node.key);
    const overloads = node.kind === "unary" || node.kind === "binary" ? node.operator.command?.[node.kind] : undefined;
    const isFixed = overloads?.every(({ returns }) => returns !== "Any" && returns === overloads[0]!.returns);
    if (!isFixed) for (const child of childrenOf(node)) nodes.push(child);
  }
  return keys;
}

/** What a script writes to make a variable exist before it has a value: `0`, `""`, `[]`, `objNull` and the like. */
function isPlaceholder(value: Value): boolean {
  if (value.kind === "array") return value.items.length === 0;
  if (value.kind === "code") return value.body.empty;
  const literal = literalOf(value);
  if (literal !== undefined) return !literal || literal === true || literal === -1;
  return value.kind === "typed" && !value.computed && value.type !== "Number" && value.type !== UNIT;
}

const mayBeListOrElement = (value: Value): boolean =>
  value.kind === "typed" && (!value.computed || value.type.includes("[]"));

/** A later assignment in a loop is not seen here: `Fault.unlessSet` is for that. */
export function isSettled(scope: Scope, key: string): boolean {
  const { tested, callsFunction, callsHelper, refilled } = doubtsOf(scope.body);
  if (scope.ownerOf(key) !== "own" || tested.has(key) || [...scope.outwards()].some(({ open }) => open)) return false;
  const options = optionsOf(scope.lookup(key));
  if (refilled && options.some(mayBeListOrElement)) return false;
  if (key === "_x") return true;
  return !callsHelper && !((callsFunction || scope.place.loop) && options.some(isPlaceholder));
}

/** Gives `Any` for what rests on a local that may hold something else by now. */
export const settledIn =
  (scope: Scope): TypeOf =>
  ({ node, value }) =>
    localsBehind(node).every((key) => isSettled(scope, key)) ? typeOf(value) : "Any";
