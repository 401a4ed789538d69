import type { Command } from "../../../runtime/catalog/commands";

/** Offsets are in the text that was parsed. Round brackets leave no node. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface NumberNode extends Range {
  readonly kind: "number";
  readonly value: number;
}

export interface StringNode extends Range {
  readonly kind: "string";
  readonly value: string;
  readonly quote: string;
  readonly closed: boolean;
}

export interface VariableNode extends Range {
  readonly kind: "variable";
  readonly name: string;
  /** The name in lower case, as the game compares it. */
  readonly key: string;
}

export interface Operator extends Range {
  readonly name: string;
  readonly key: string;
  /** Absent for a command that the table lacks. */
  readonly command: Command | undefined;
}

export interface NularNode extends Range {
  readonly kind: "nular";
  readonly operator: Operator;
}

export interface UnaryNode extends Range {
  readonly kind: "unary";
  readonly operator: Operator;
  readonly right: Node;
}

export interface BinaryNode extends Range {
  readonly kind: "binary";
  readonly operator: Operator;
  readonly left: Node;
  readonly right: Node;
}

export interface ArrayNode extends Range {
  readonly kind: "array";
  readonly items: readonly Node[];
  readonly closed: boolean;
}

export interface CodeNode extends Range {
  readonly kind: "code";
  readonly statements: readonly Node[];
}

export interface AssignmentNode extends Range {
  readonly kind: "assignment";
  readonly target: VariableNode;
  readonly isPrivate: boolean;
  readonly value: Node;
}

/** Something missing or broken, a macro that is not defined, or text known only at run time. */
export interface UnknownNode extends Range {
  readonly kind: "unknown";
  /** The name of the macro, when it is one. */
  readonly macro?: string;
}

export type Node =
  | NumberNode
  | StringNode
  | VariableNode
  | NularNode
  | UnaryNode
  | BinaryNode
  | ArrayNode
  | CodeNode
  | AssignmentNode
  | UnknownNode;

export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case "unary":
      return [node.right];
    case "binary":
      return [node.left, node.right];
    case "array":
      return node.items;
    case "code":
      return node.statements;
    case "assignment":
      return [node.target, node.value];
    default:
      return [];
  }
}

/** The nodes around an offset, outermost first. */
export function pathTo(root: Node, offset: number): Node[] {
  const path: Node[] = [];
  for (let node: Node | undefined = root; node;) {
    path.push(node);
    node = childrenOf(node).findLast((child) => child.start <= offset && offset <= child.end);
  }
  return path;
}
