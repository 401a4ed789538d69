import ts from "typescript";
import type { Exposed, TypedList, TypedParam } from "../analysis/typed-lists";
import { unionOf } from "../analysis/types";
import { plainComment } from "../text/comments";
import { descend, isLambda, type Symbols } from "./symbols";

// TypeScript's types of lambdas and events, reduced to facts that hold on to nothing of the compiler's.

type Params = Pick<TypedList, "params" | "rest">;

const oneLine = (text: string): string => text.replace(/\s+/g, " ");

function paramOf(symbols: Symbols, name: string, type: ts.Type, marked: boolean, written?: ts.Node): TypedParam {
  const { checker } = symbols;
  const members = symbols.typesOf(type);
  const inGame = unionOf(members.filter((one) => one !== "Nothing"));
  const shown = written?.getText() ?? checker.typeToString(marked ? checker.getNonNullableType(type) : type);
  const isUntyped = type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.TypeParameter);
  return {
    name,
    type: inGame,
    // A type that this compiler cannot find is `any` to it, and may allow `undefined`.
    optional: marked || members.includes("Nothing") || Boolean(isUntyped),
    text: oneLine(`${name}${marked ? "?" : ""}${written || !isUntyped ? `: ${shown}` : ""}`),
  };
}

/** The elements of a tuple up to the first that repeats. Of any other list, only that it repeats. */
function elementsOf(symbols: Symbols, type: ts.Type, name: string): Params {
  const { checker } = symbols;
  const rest = `...${name}: ${checker.typeToString(type)}`;
  if (!checker.isTupleType(type)) return { params: [], rest };
  const { elementFlags, fixedLength, labeledElementDeclarations: labels } = (type as ts.TupleTypeReference).target;
  const types = checker.getTypeArguments(type as ts.TypeReference);
  const params = types.slice(0, fixedLength).map((element, index) => {
    const optional = Boolean(elementFlags[index]! & ts.ElementFlags.Optional);
    return paramOf(symbols, labels?.[index]?.name.getText() ?? `value${index}`, element, optional);
  });
  return { params, rest: elementFlags.length > fixedLength ? `...${name}` : undefined };
}

function readsArguments(declaration: ts.Node | undefined): boolean {
  let reads = false;
  if (declaration && isLambda(declaration) && !ts.isArrowFunction(declaration))
    descend(declaration, (node) => void (reads ||= ts.isIdentifier(node) && node.text === "arguments"));
  return reads;
}

function paramsOf(symbols: Symbols, signature: ts.Signature): Params {
  const params: TypedParam[] = [];
  for (const [index, symbol] of signature.parameters.entries()) {
    const type = symbols.checker.getTypeOfSymbol(symbol);
    const node =
      symbol.valueDeclaration && ts.isParameter(symbol.valueDeclaration) ? symbol.valueDeclaration : undefined;
    if (!node) return { params, rest: "...more" };
    const name = ts.isIdentifier(node.name) ? symbol.name : `value${index}`;
    if (node.dotDotDotToken) {
      const more = elementsOf(symbols, type, name);
      return { params: [...params, ...more.params], rest: more.rest };
    }
    const marked = Boolean(node.initializer) || symbols.checker.isOptionalParameter(node);
    // What a generic function was written with says less than what it was given.
    const written =
      node.type && symbols.checker.getTypeFromTypeNode(node.type).isTypeParameter() ? undefined : node.type;
    // The API gives `any` to a parameter without a type, even if it has a default.
    const byDefault = !node.type && node.initializer && symbols.checker.getTypeAtLocation(node.initializer);
    const literal = byDefault && type.flags & ts.TypeFlags.Any && symbols.checker.getBaseTypeOfLiteralType(byDefault);
    // A default says what is usual, and not what is allowed.
    params.push({ ...paramOf(symbols, name, literal || type, marked, written), ...(literal && { type: "Any" }) });
  }
  return { params, rest: readsArguments(signature.declaration) ? "...arguments" : undefined };
}

/** The comments right above the statement or member that a node is part of. */
function commentsAbove(node: ts.Node | undefined): string[] {
  const owner = ts.findAncestor(
    node,
    (one) => ts.isStatement(one) || ts.isClassElement(one) || ts.isObjectLiteralElementLike(one),
  );
  if (!owner || owner.getSourceFile().isDeclarationFile) return [];
  const { text } = owner.getSourceFile();
  const above: string[] = [];
  let next = owner.getStart();
  for (const { pos, end } of (ts.getLeadingCommentRanges(text, owner.pos) ?? []).toReversed()) {
    if (text.slice(end, next).split("\n").length > 2) break;
    above.unshift(text.slice(pos, end));
    next = pos;
  }
  return above;
}

/** A doc comment of any of the nodes, or else a plain one. */
function commentOf(...nodes: (ts.Node | undefined)[]): string {
  const all = nodes.map(commentsAbove);
  const doc = all.map((comments) => comments.findLast((one) => one.startsWith("/**"))).find(Boolean);
  return plainComment(doc ? [doc] : (all.find(({ length }) => length > 0) ?? []));
}

function signatureOf({ checker }: Symbols, lambda: ts.Expression | undefined): ts.Signature | undefined {
  const signatures = lambda ? checker.getTypeAtLocation(lambda).getCallSignatures() : [];
  return signatures.length === 1 ? signatures[0] : undefined;
}

/** What a handler takes. Nothing for an overloaded function, or one whose type is not known. */
export function takenBy(symbols: Symbols, lambda: ts.Expression | undefined): TypedList | undefined {
  const signature = signatureOf(symbols, lambda);
  return signature && { ...paramsOf(symbols, signature), comment: "" };
}

/** What `cba.event<[...]>` says that its event passes. */
export function declaredBy(symbols: Symbols, call: ts.CallExpression): TypedList | undefined {
  const [written] = call.typeArguments ?? [];
  const type = written && symbols.checker.getTypeFromTypeNode(written);
  return type && { ...elementsOf(symbols, type, "more"), comment: commentOf(call) };
}

export function exposedBy(symbols: Symbols, call: ts.CallExpression, lambda: ts.Expression | undefined): Exposed {
  const { checker } = symbols;
  const signature = signatureOf(symbols, lambda);
  const comment = commentOf(call, lambda && symbols.lambdaOf(lambda));
  if (!signature) return { params: [], rest: "...values", comment, result: "Any", isAsync: false };
  const returned = signature.getReturnType();
  const awaited = checker.getAwaitedType(returned) ?? returned;
  const shown = awaited.isUnion() ? awaited : checker.getBaseTypeOfLiteralType(awaited);
  return {
    ...paramsOf(symbols, signature),
    comment,
    result: unionOf(symbols.typesOf(awaited)),
    resultText: awaited.flags & ts.TypeFlags.Any ? undefined : checker.typeToString(shown),
    isAsync: symbols.typesOf(returned).join() === "Promise",
  };
}
