import { commandRegistrars, functionRegistrars } from "../../../runtime/catalog/callbacks";
import { childrenOf, type CodeNode, type Node, type StringNode } from "../../syntax/sqf/tree";

// What the tree alone says about a block or a string.

/** A node with those around it, as far as its statement. */
export interface Path {
  readonly node: Node;
  readonly parent?: Path;
}

export const keyOf = (node: Node | undefined): string => (node && "operator" in node ? node.operator.key : "");

/** Each node of a statement in the order of the text, without the insides of its blocks. `taker` gets its value. */
export function* pathsIn(statement: Node, taker?: Path): Generator<Path> {
  for (const waiting: Path[] = [{ node: statement, parent: taker }]; waiting.length > 0;) {
    const parent = waiting.pop()!;
    yield parent;
    if (parent.node.kind !== "code")
      for (const node of childrenOf(parent.node).toReversed()) waiting.push({ node, parent });
  }
}

/** What `parseSimpleArray` could read. */
export function isConstant(node: Node): boolean {
  if (node.kind === "array") return node.items.every(isConstant);
  if (node.kind === "unary") return /^[-+]$/.test(node.operator.key) && isConstant(node.right);
  return node.kind === "number" || node.kind === "string" || /^(true|false|nil)$/.test(keyOf(node));
}

/** The strings that an expression's own text is written in, leaving out what `format` fills in. */
export function literalsOf(expression: Node): StringNode[] {
  const literals: StringNode[] = [];
  for (const waiting = [expression]; waiting.length > 0;) {
    const node = waiting.pop()!;
    if (node.kind === "string") literals.push(node);
    else if (node.kind === "binary" && node.operator.key === "+") waiting.push(node.right, node.left);
    else if (node.kind === "unary" && node.operator.key === "format" && node.right.kind === "array")
      waiting.push(...node.right.items.slice(0, 1));
  }
  return literals;
}

/** Text that is only known at run time comes first, and may open a string or a bracket. */
export function startsUnknown(expression: Node): boolean {
  let node = expression;
  while (node.kind === "binary") node = node.left;
  return literalsOf(node).length === 0;
}

/** The command that gets the node, by itself or in a list. */
function takerOf({ parent }: Path): Node | undefined {
  while (parent?.node.kind === "array") parent = parent.parent;
  return parent?.node;
}

const COMPILES = /^(compile(final)?|buttonsetaction|cba_fnc_compilefinal)$/;

/** Whether the value goes straight to what runs it, so that nothing else can see its text. */
export function isHandedOver(path: Path): boolean {
  const taker = takerOf(path);
  const callee = taker?.kind === "binary" && keyOf(taker) === "call" ? taker.right : undefined;
  const isCall = callee?.kind === "variable";
  const key = isCall ? callee.key : keyOf(taker);
  const registrar = (isCall ? functionRegistrars : commandRegistrars).get(key);
  if (!registrar) return COMPILES.test(key);
  const list = path.parent!.node;
  const slot = list.kind === "array" ? registrar.slots[list.items.indexOf(path.node)]?.name : registrar.operands?.right;
  return (isCall || isOnRight(path)) && registrar.callbacks.some((callback) => callback.slot === slot);
}

export const isSent = (path: Path): boolean => keyOf(takerOf(path)).startsWith("remoteexec");

function isOnRight(path: Path): boolean {
  const taker = takerOf(path);
  return taker !== undefined && "operator" in taker && taker.operator.end <= path.node.start;
}

/** Whether each read of the local in a block hands it over. */
export function isOnlyCode({ statements }: CodeNode, key: string): boolean {
  const fits = (path: Path): boolean => {
    const { node, parent } = path;
    if (node.kind === "code") return isOnlyCode(node, key);
    const isTarget = parent?.node.kind === "assignment" && parent.node.target === node;
    return node.kind !== "variable" || node.key !== key || isTarget || isHandedOver(path);
  };
  return statements.every((statement) => [...pathsIn(statement)].every(fits));
}

export const isCompared = (path: Path): boolean =>
  /^(is(not)?equalto|in|find|hashvalue|case)$/.test(keyOf(takerOf(path)));

/** It would outlive the session, and its probes with it. */
export function isSaved(path: Path): boolean {
  const taker = takerOf(path);
  return taker?.kind === "binary" && keyOf(taker) === "setvariable" && keyOf(taker.left).endsWith("profilenamespace");
}

/** The variable that gets this code, compiled or as it is. */
export function holderOf({ parent }: Path): string | undefined {
  while (/^compile(final)?$/.test(keyOf(parent?.node))) parent = parent!.parent;
  return parent?.node.kind === "assignment" ? parent.node.target.name : undefined;
}

export const isButtonAction = (path: Path): boolean => keyOf(takerOf(path)) === "buttonsetaction" && isOnRight(path);
