import ts from "typescript";
import { ANYWHERE, Body, marks, type Site } from "../analysis/facts";
import { CALL_FUNCTION, CBA_METHODS } from "../analysis/plugin-calls";
import type { Recorder } from "../analysis/recorder";
import { unionOf } from "../analysis/types";
import { FALSE, listOf, optionsOf, SETTING, TRUE, typed, UNKNOWN, type Text, type Value } from "../analysis/values";
import { HOLE } from "../syntax/characters";
import { locate } from "../text/location";
import { cached } from "../text/multimap";
import { calleeSpanOf, isLiteral, mapOf, operandSpanOf, spanOf, type Literal } from "./literals";
import { declaredBy, exposedBy, takenBy } from "./signatures";
import { unwrapped, type Symbols } from "./symbols";

const FUNCTION_NAME = /^\w+_fnc_\w+$/i;

const placeOf = (call: ts.CallExpression): Pick<Site, "at" | "place" | "operand"> => ({
  at: calleeSpanOf(call),
  place: ANYWHERE,
  operand: operandSpanOf(call),
});

export interface Reading {
  /** The same value each time. */
  textOf(literal: Literal): Text;
  valueOf(expression: ts.Expression | undefined): Value;
  /** A lambda as a handler's code. */
  codeOf(expression: ts.Expression | undefined): Value;
}

/** Records the names that a plugin shares with SQF: functions in both directions, CBA's events and its settings. */
export class Crossings {
  private readonly texts = new Map<ts.Node, Value>();

  constructor(
    private readonly symbols: Symbols,
    private readonly recorder: Recorder,
    private readonly reading: Reading,
  ) {}

  /** `api` is what `Symbols.apiName` gives for the callee. */
  read(api: string, call: ts.CallExpression): void {
    const [owner, method = ""] = api.split(".");
    if (api === "expose") this.expose(call);
    else if (api === "callFunction") this.callFunction(call);
    else if (api === "cba.setting") this.setting(call);
    else if ((owner === "cba" || owner === "cbaEvent") && CBA_METHODS.has(method))
      this.event(method, call, owner === "cbaEvent");
  }

  /** A function's name may get to `expose` or `callFunction` by ways that cannot be followed, such as a helper. */
  noteName(node: ts.Node): void {
    if (!(ts.isIdentifier(node) || ts.isStringLiteralLike(node)) || !FUNCTION_NAME.test(node.text)) return;
    if (ts.isIdentifier(node)) this.recorder.facts.marks.add(marks.optional(node.text.toLowerCase()));
    else this.textOf(node);
  }

  private textOf(node: ts.Node): Value {
    return cached(this.texts, node, () => {
      const type = this.symbols.checker.getTypeAtLocation(node);
      if (!ts.isStringLiteralLike(node) && type.isStringLiteral()) {
        // It is known, but written nowhere in one piece.
        const at = spanOf(node);
        const map = { ...mapOf(node.getSourceFile()), isTyped: () => false, offsetOf: () => undefined };
        return this.recorder.text(type.value, "", { ...at, map });
      }
      if (!isLiteral(node)) return UNKNOWN;
      const whole = this.reading.textOf(node);
      const { value: text, at } = whole;
      if (!text.includes(HOLE)) return whole;
      // As a template, its known parts count and the whole is no name.
      return { kind: "template", parts: [{ text: whole, from: 0, to: text.length }], at };
    });
  }

  /** One value for each name that the expression can give. */
  private namesOf(expression: ts.Expression | undefined): Value[] {
    if (!expression || ts.isSpreadElement(expression)) return [UNKNOWN];
    const own = this.textOf(this.symbols.valueOf(expression));
    const names = own === UNKNOWN ? optionsOf(this.reading.valueOf(expression)) : [own];
    for (const name of names) this.recorder.understood(name.kind === "template" ? wholeOf(name) : name);
    return names;
  }

  private argumentOf(expression: ts.Expression): Value {
    const node = unwrapped(expression);
    if (node.kind === ts.SyntaxKind.TrueKeyword) return TRUE;
    if (node.kind === ts.SyntaxKind.FalseKeyword) return FALSE;
    if (ts.isNumericLiteral(node)) return { kind: "number", value: Number(node.text) };
    return ts.isStringLiteralLike(node) ? this.textOf(node) : typed(unionOf(this.symbols.typesAt(expression)));
  }

  /** The `_this` that the arguments from an index on become. */
  private passed(call: ts.CallExpression, from: number): Value {
    if (call.arguments.some(ts.isSpreadElement)) return typed("Any[]");
    const given = call.arguments.slice(from);
    const items = given.map((one) => this.argumentOf(one));
    const names = given.map((one) => (ts.isIdentifier(one) ? `_${one.text}` : undefined));
    return { ...listOf(items, operandSpanOf(call)), names };
  }

  private expose(call: ts.CallExpression): void {
    const [name, lambda] = call.arguments;
    const body = new Body(spanOf(lambda ?? call));
    body.exposed = exposedBy(this.symbols, call, lambda);
    body.result = typed(body.exposed.result);
    for (const one of this.namesOf(name)) {
      if (one.kind !== "text") this.recorder.buildsName(one.kind === "template" ? wholeOf(one).value : HOLE);
      else if (/^\w+$/.test(one.value)) this.recorder.define(one.value, one.at, { kind: "code", body });
    }
  }

  private callFunction(call: ts.CallExpression): void {
    for (const name of this.namesOf(call.arguments[0])) {
      if (name.kind !== "text") continue;
      this.recorder.detail?.functionNames.push(name.at);
      if (!/^\w+$/.test(name.value)) continue;
      this.recorder.mention(name.value, name.at);
      this.recorder.site({
        ...placeOf(call),
        registrar: CALL_FUNCTION,
        callback: CALL_FUNCTION.callbacks[0],
        name: UNKNOWN,
        handler: { kind: "global", key: name.value.toLowerCase(), at: name.at, name: name.value },
        args: this.passed(call, 1),
        call: { lacksHandler: false, target: locate(name.at) },
      });
    }
  }

  private setting(call: ts.CallExpression): void {
    for (const name of this.namesOf(call.arguments[0]))
      if (name.kind === "text" && /^\w+$/.test(name.value)) this.recorder.define(name.value, name.at, SETTING);
  }

  /** The argument of the `cba.event` that made the object whose method is called. */
  private nameBehind({ expression }: ts.CallExpression): ts.Expression | undefined {
    const callee = unwrapped(expression);
    const made = ts.isPropertyAccessExpression(callee) ? this.symbols.valueOf(callee.expression) : undefined;
    const isEvent = made && ts.isCallExpression(made) && this.symbols.apiName(made.expression) === "cba.event";
    return isEvent ? made.arguments[0] : undefined;
  }

  private event(method: string, call: ts.CallExpression, byEvent: boolean): void {
    const registrar = CBA_METHODS.get(method)!;
    const from = (byEvent ? 0 : 1) + (method === "emitTarget" ? 1 : 0);
    const lambda = method === "on" ? call.arguments[from] : undefined;
    const takes = method === "event" ? declaredBy(this.symbols, call) : takenBy(this.symbols, lambda);
    for (const name of this.namesOf(byEvent ? this.nameBehind(call) : call.arguments[0])) {
      this.recorder.site({
        ...placeOf(call),
        registrar,
        callback: registrar.callbacks[0],
        name,
        takes,
        handler: method === "on" ? this.reading.codeOf(lambda) : undefined,
        args: registrar.action === "raise" ? this.passed(call, from) : undefined,
        call: { lacksHandler: method === "on" && !lambda, target: locate(spanOf(call)), byEvent },
      });
    }
  }
}

const wholeOf = ({ parts }: Extract<Value, { kind: "template" }>): Text => (parts[0] as { text: Text }).text;
