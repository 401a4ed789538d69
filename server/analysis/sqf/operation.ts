import type { BinaryNode, Node, Range, UnaryNode } from "../../syntax/sqf/tree";
import type { Span } from "../../text/location";
import type { Value } from "../facts";
import type { Role } from "../names";
import type { Recorder } from "../recorder";
import type { Scope } from "../scope";

/** What a command's rule can ask of the walker. */
export interface Walk {
  readonly recorder: Recorder;
  /** Goes up wherever time may pass or other code may run. */
  epoch: number;
  span(range: Range): Span;
  /** Runs a block literal as part of the code around it. Gives nothing if the value is no such literal. */
  inline(
    value: Value | undefined,
    outer: Scope,
    conditional: boolean,
    prepare?: (scope: Scope) => void,
  ): Value | undefined;
  /** Notes a local for the editor. */
  observe(scope: Scope, role: Role, name: string, range: Range, value: Value): void;
  /** The local is tested with `isNil`, so the body copes without it. */
  expectAbsent(scope: Scope, key: string): void;
}

/** One use of a command, with its operands already evaluated. */
export interface Operation {
  readonly walker: Walk;
  readonly scope: Scope;
  readonly node: UnaryNode | BinaryNode;
  readonly left: Value | undefined;
  readonly right: Value;
}

/** Says what a command does to the facts, and gives its value; or nothing, to be treated as any other command. */
export type Rule = (operation: Operation) => Value | undefined;

export const leftNode = ({ node }: Operation): Node | undefined => (node.kind === "binary" ? node.left : undefined);

export const itemSpans = ({ walker }: Operation, node: Node | undefined): Span[] | undefined =>
  node?.kind === "array" ? node.items.map((item) => walker.span(item)) : undefined;

/** The `x` of `key x`, if the node is that. */
export const operandOf = (node: Node | undefined, key: string): Node | undefined =>
  node?.kind === "unary" && node.operator.key === key ? node.right : undefined;
