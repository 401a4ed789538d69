import ts from "typescript";
import { API_FILE } from "./compiler";

export type Lambda = ts.ArrowFunction | ts.FunctionExpression | ts.FunctionDeclaration | ts.MethodDeclaration;

export const isLambda = (node: ts.Node): node is Lambda =>
  ts.isArrowFunction(node) ||
  ts.isFunctionExpression(node) ||
  ts.isFunctionDeclaration(node) ||
  ts.isMethodDeclaration(node);

export const isAsync = (lambda: Lambda): boolean =>
  Boolean(ts.getCombinedModifierFlags(lambda) & ts.ModifierFlags.Async);

export function unwrapped(node: ts.Expression): ts.Expression {
  const wraps =
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  return wraps ? unwrapped(node.expression) : node;
}

/** Visits a node and all below it, until `visit` says false for one. */
export function descend(node: ts.Node, visit: (node: ts.Node) => boolean | void): void {
  const waiting = [node];
  for (let next; (next = waiting.pop());) {
    const children: ts.Node[] = [];
    if (visit(next) !== false) ts.forEachChild(next, (child) => void children.push(child));
    for (let index = children.length - 1; index >= 0; index--) waiting.push(children[index]!);
  }
}

const PRIMITIVES: readonly [ts.TypeFlags, string][] = [
  [ts.TypeFlags.StringLike, "String"],
  [ts.TypeFlags.NumberLike, "Number"],
  [ts.TypeFlags.BooleanLike, "Boolean"],
  [ts.TypeFlags.VoidLike | ts.TypeFlags.Null | ts.TypeFlags.Never, "Nothing"],
];

const OWNERS = new Map([
  ["Sqf", "sqf"],
  ["Cba", "cba"],
  ["CbaEvent", "cbaEvent"],
]);

/** Says what expressions stand for. It goes by declarations, so no name and no way of importing misleads it. */
export class Symbols {
  constructor(readonly checker: ts.TypeChecker) {}

  /** The name of the API's function, `sqf` for the template, or a method such as `sqf.name`, `cba.on` or `cbaEvent.on`. */
  apiName(callee: ts.Expression): string | undefined {
    const declaration = this.checker.getTypeAtLocation(callee).getCallSignatures()[0]?.declaration;
    if (declaration?.getSourceFile().fileName !== API_FILE) return undefined;
    if (ts.isFunctionDeclaration(declaration)) return declaration.name?.text;
    const owner = ts.isInterfaceDeclaration(declaration.parent) ? OWNERS.get(declaration.parent.name.text) : undefined;
    return owner && ts.isMethodSignature(declaration)
      ? `${owner}.${(declaration.name as ts.StringLiteral).text}`
      : owner;
  }

  declarationOf(node: ts.Expression): ts.Declaration | undefined {
    const symbol = this.checker.getSymbolAtLocation(node);
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
    return target?.declarations?.find((one) => isLambda(one) && one.body) ?? target?.valueDeclaration;
  }

  /** The expression itself, or what the constant that it names was given. */
  valueOf(expression: ts.Expression, depth = 0): ts.Node {
    const node = unwrapped(expression);
    const declaration =
      depth < 10 && (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node))
        ? this.declarationOf(node)
        : undefined;
    if (!declaration) return node;
    if (isLambda(declaration)) return declaration;
    if (ts.isExportAssignment(declaration)) return this.valueOf(declaration.expression, depth + 1);
    const constant = ts.isVariableDeclaration(declaration) && ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const;
    if (ts.isShorthandPropertyAssignment(declaration)) {
      const named = this.checker.getShorthandAssignmentValueSymbol(declaration)?.valueDeclaration;
      const isConstant =
        named && ts.isVariableDeclaration(named) && ts.getCombinedNodeFlags(named) & ts.NodeFlags.Const;
      return isConstant ? this.valueOf(named.name as ts.Identifier, depth + 1) : node;
    }
    const holder =
      constant ||
      ts.isEnumMember(declaration) ||
      ts.isPropertyAssignment(declaration) ||
      ts.isPropertyDeclaration(declaration);
    const initializer = holder && (declaration as ts.VariableDeclaration).initializer;
    return initializer ? this.valueOf(initializer, depth + 1) : node;
  }

  lambdaOf(expression: ts.Expression): Lambda | undefined {
    const value = this.valueOf(expression);
    // A function that came through destructuring or `require` is still known by its type.
    const lambda = isLambda(value)
      ? value
      : ts.isCallExpression(value)
        ? undefined
        : this.checker.getTypeAtLocation(value).getCallSignatures()[0]?.declaration;
    return lambda && isLambda(lambda) && lambda.body ? lambda : undefined;
  }

  /** Whether the options of an add call say `deferred: true`. */
  isDeferred(options: ts.Expression | undefined): boolean {
    const value = options && this.valueOf(options);
    if (!value || !ts.isObjectLiteralExpression(value)) return false;
    return value.properties.some(
      (one) =>
        ts.isPropertyAssignment(one) &&
        /^\W?deferred\W?$/.test(one.name.getText()) &&
        this.valueOf(one.initializer).kind === ts.SyntaxKind.TrueKeyword,
    );
  }

  /** The members of a type, in the catalog's words. */
  typesOf(type: ts.Type): string[] {
    if (type.isUnion()) return [...new Set(type.types.flatMap((member) => this.typesOf(member)))];
    const primitive = PRIMITIVES.find(([flags]) => type.flags & flags);
    if (primitive) return [primitive[1]];
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return ["Any"];
    if (this.checker.isArrayType(type) || this.checker.isTupleType(type)) return ["Any[]"];
    if (type.getProperty("__projectile")) return ["Projectile"];
    const kind = type.getProperty("type");
    const kindType =
      kind?.declarations?.[0]?.getSourceFile().fileName === API_FILE ? this.checker.getTypeOfSymbol(kind) : undefined;
    if (kindType?.isStringLiteral()) return [kindType.value];
    return [{ Map: "HashMap", ReadonlyMap: "HashMap", Promise: "Promise" }[type.symbol?.name as string] ?? "Any"];
  }

  typesAt(node: ts.Node): string[] {
    return this.typesOf(this.checker.getTypeAtLocation(node));
  }
}
