import ts from "typescript";
import { Body, type ParamList, type Read } from "../analysis/facts";
import { isAny, unionOf } from "../analysis/types";
import { either, NOTHING, type Value } from "../analysis/values";
import { mapOf, spanOf } from "./literals";
import { descend, isLambda, unwrapped, type Lambda, type Symbols } from "./symbols";

function expectation(symbols: Symbols, parameter: ts.ParameterDeclaration): Read["expects"] {
  const annotation = parameter.type ?? ts.getJSDocType(parameter);
  if (!annotation)
    return ts.isArrayBindingPattern(parameter.name) ? { type: "Any[]|String", at: spanOf(parameter.name) } : undefined;
  const type = unionOf(
    symbols.typesOf(symbols.checker.getTypeFromTypeNode(annotation)).filter((one) => one !== "Nothing"),
  );
  return isAny(type) ? undefined : { type, at: spanOf(annotation), annotated: true };
}

function returnedBy({ body }: Lambda): ts.Expression[] {
  const returned: ts.Expression[] = [];
  const add = (expression: ts.Expression): void => {
    const node = unwrapped(expression);
    if (ts.isConditionalExpression(node)) [node.whenTrue, node.whenFalse].forEach(add);
    else returned.push(expression);
  };
  if (body && !ts.isBlock(body)) add(body);
  else if (body) {
    descend(body, (node) => {
      if (ts.isReturnStatement(node) && node.expression) add(node.expression);
      return !isLambda(node);
    });
  }
  return returned;
}

/** A lambda as the checks see any handler: what it takes from the event, and what it can end in. */
export function bodyOf(symbols: Symbols, lambda: Lambda): Body {
  const body = new Body(spanOf(lambda));
  const parameters = lambda.parameters.filter(({ name }) => name.getText() !== "this");
  const { text } = lambda.getSourceFile();
  const bare = text[lambda.parameters.pos - 1] !== "(";
  const end = bare ? lambda.parameters.end : Math.max(lambda.parameters.end, text.indexOf(")", lambda.parameters.end));
  const at = { map: mapOf(lambda.getSourceFile()), start: lambda.parameters.pos, end };
  const list: ParamList = {
    language: "typescript",
    at,
    entries: parameters.map(spanOf),
    texts: parameters.map((one) => one.getText()),
    bare,
  };
  const words = new Set(lambda.body!.getText().match(/[\w$]+/g));
  if (parameters.length === 0) body.emptyLists.push(list);
  parameters.forEach((parameter, index) => {
    const rest = Boolean(parameter.dotDotDotToken);
    const name = ts.isIdentifier(parameter.name) && !rest ? parameter.name.text : undefined;
    const optional =
      rest ||
      (symbols.checker.isOptionalParameter(parameter) && Boolean(parameter.initializer ?? parameter.questionToken));
    const expects = rest ? undefined : expectation(symbols, parameter);
    body.reads.push({
      path: [index],
      at: spanOf(parameter),
      by: "params",
      list,
      name,
      optional,
      used: !name || words.has(name),
      expects,
    });
  });
  const valueOf = (expression: ts.Expression): Value => {
    const index = parameters.findIndex(
      (one) => !one.type && !one.dotDotDotToken && one === symbols.declarationOf(unwrapped(expression)),
    );
    if (index >= 0) return { kind: "argument", body, path: [index] };
    const type = symbols.checker.getTypeAtLocation(expression);
    return either(
      symbols
        .typesOf(symbols.checker.getAwaitedType(type) ?? type)
        .map((one) => ({ kind: "typed", type: one, pure: true })),
    );
  };
  body.result = either([
    NOTHING,
    ...returnedBy(lambda).map((one): Value => ({ kind: "ending", value: valueOf(one), at: spanOf(one) })),
  ]);
  return body;
}
