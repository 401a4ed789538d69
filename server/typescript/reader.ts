import ts from "typescript";
import { templateFault } from "../../runtime/api/template";
import { commandRegistrars } from "../../runtime/catalog/callbacks";
import { handlerOf } from "../../runtime/catalog/callbacks/handlers";
import type { Registrar } from "../../runtime/catalog/callbacks/model";
import { channels } from "../../runtime/catalog/channels";
import { ANYWHERE, TEMPLATE_VALUE, type Body, type Facts, type LambdaCall } from "../analysis/facts";
import { CLASS_HANDLER } from "../analysis/plugin-calls";
import { Recorder, type Detail } from "../analysis/recorder";
import { recordSites } from "../analysis/sqf/sites";
import { walkUnit } from "../analysis/sqf/walker";
import { unionOf, UNIT } from "../analysis/types";
import { either, typed, UNKNOWN, type Text, type Value } from "../analysis/values";
import { locate } from "../text/location";
import { cached } from "../text/multimap";
import { copiesChangedByTemplate, copyChangedByCommand } from "./copies";
import { Crossings } from "./crossings";
import { bodyOf } from "./lambdas";
import { calleeSpanOf, embedLiteral, isLiteral, operandSpanOf, spanOf, type Literal } from "./literals";
import { PACKAGE_NAME } from "./package";
import { descend, isAsync, Symbols, unwrapped, type Lambda } from "./symbols";
import { WaitingCheck } from "./waiting";

export { Compiler } from "./compiler";

const API_REGISTRARS = new Map(
  channels.map((channel): [string, Registrar] => [
    channel.add,
    {
      ...commandRegistrars.get(channel.add.toLowerCase())!,
      language: "typescript",
      slots: [],
      callbacks: [{ ...handlerOf(channel), variables: [] }],
    },
  ]),
).set(CLASS_HANDLER.name, CLASS_HANDLER);

const COMPILES = /^sqf\.compile(Final)?$/;

/** Finds the handlers of one plugin file, and the SQF in its templates and strings. */
class PluginReader {
  private readonly compiledCalls = new Map<ts.Node, Value>();
  private readonly texts = new Map<Literal, Text>();
  private readonly bodies = new Map<Lambda, Body>();

  constructor(
    private readonly symbols: Symbols,
    private readonly recorder: Recorder,
    private readonly source: ts.SourceFile,
  ) {}

  read(): void {
    const { symbols, recorder } = this;
    const { problems } = recorder.facts;
    const crossings = new Crossings(symbols, recorder, this);
    descend(this.source, (node) => {
      crossings.noteName(node);
      if (isLiteral(node))
        recorder.detail?.literals.push({ ...spanOf(node), start: node.getStart() + 1, end: node.end - 1 });
      if (ts.isTaggedTemplateExpression(node) && symbols.apiName(node.tag) === "sqf") {
        this.template(node.template);
        problems.push(...copiesChangedByTemplate(symbols, node));
      }
      if (!ts.isCallExpression(node)) return;
      const name = symbols.apiName(node.expression) ?? "";
      crossings.read(name, node);
      if (node.arguments.some(ts.isSpreadElement)) return;
      const registrar = API_REGISTRARS.get(name);
      if (registrar) this.handler(registrar, node);
      else if (name.startsWith("sqf.")) this.command(name, node);
    });
    problems.push(...new WaitingCheck(this.symbols).run(this.source));
  }

  private template(literal: ts.TemplateLiteral): void {
    const { text, map, holes } = embedLiteral(literal, ` ${TEMPLATE_VALUE} `);
    const fault = templateFault(text, holes);
    if (fault)
      this.recorder.facts.problems.push({
        code: "syntax",
        severity: "error",
        message: fault.message,
        location: map.locate(fault.at, fault.at + TEMPLATE_VALUE.length + 2),
      });
    const { problems } = this.recorder.facts;
    const before = problems.length;
    this.recorder.read(text, map, { allowComments: true });
    problems.push(
      ...problems
        .splice(before)
        .map((problem) => ({ ...problem, message: problem.message.replace(TEMPLATE_VALUE, "${}") })),
    );
  }

  textOf(literal: Literal): Text {
    return cached(this.texts, literal, () => {
      const { text, map } = embedLiteral(literal);
      return this.recorder.text(text, "", { map, start: 0, end: text.length });
    });
  }

  codeOf(expression: ts.Expression | undefined): Value {
    const lambda = expression && this.symbols.lambdaOf(expression);
    if (!lambda) return UNKNOWN;
    const body = cached(this.bodies, lambda, () => {
      const made = bodyOf(this.symbols, lambda);
      this.recorder.detail?.bodies.push(made);
      return made;
    });
    return { kind: "code", body };
  }

  valueOf(expression: ts.Expression | undefined): Value {
    if (!expression) return UNKNOWN;
    const node = this.symbols.valueOf(expression);
    // A name that is cast is one that its author knows the catalog lacks.
    const cast = ts.isAsExpression(expression) && /^(any|never)$/.test(expression.type.getText());
    if (isLiteral(node) && !cast) {
      return this.textOf(node);
    }
    if (ts.isArrayLiteralExpression(node) && !node.elements.some(ts.isSpreadElement)) {
      return {
        kind: "array",
        items: node.elements.map((item) => this.valueOf(item)),
        at: spanOf(node),
        changed: false,
      };
    }
    if (ts.isCallExpression(node) && COMPILES.test(this.symbols.apiName(node.expression) ?? ""))
      return this.compiled(node);
    if (ts.isCallExpression(node) && this.symbols.apiName(node.expression) === "sqf.player") return typed(UNIT);
    return (
      this.loopValue(node) ?? typed(unionOf(this.symbols.typesAt(expression).filter((type) => type !== "Nothing")))
    );
  }

  /** The variable of `for (const name of [...])`. */
  private loopValue(node: ts.Node): Value | undefined {
    const loop = ts.isIdentifier(node) ? this.symbols.declarationOf(node)?.parent?.parent : undefined;
    const list = loop && ts.isForOfStatement(loop) ? this.valueOf(loop.expression) : undefined;
    return list?.kind === "array" ? either(list.items, { list }) : undefined;
  }

  private compiled(call: ts.CallExpression): Value {
    if (!this.compiledCalls.has(call))
      this.compiledCalls.set(call, this.recorder.asCode(this.valueOf(call.arguments[0])));
    return this.compiledCalls.get(call)!;
  }

  private command(name: string, call: ts.CallExpression): void {
    if (COMPILES.test(name)) return void this.compiled(call);
    const command = name.slice("sqf.".length);
    this.recorder.facts.problems.push(...copyChangedByCommand(this.symbols, command, call));
    const registrar = commandRegistrars.get(command.toLowerCase());
    const [right, left] = call.arguments.toReversed();
    if (!registrar || !right) return;
    // Without its channel it offers no fix that would have to rewrite the TypeScript around it.
    recordSites(
      this.recorder,
      {
        registrar: { ...registrar, channel: undefined },
        at: spanOf(call.expression),
        left: left && this.valueOf(left),
        place: ANYWHERE,
      },
      this.valueOf(right),
    );
  }

  private handler(registrar: Registrar, call: ts.CallExpression): void {
    const { target, perAction } = registrar.channel ?? {};
    const [name, handler, options] = call.arguments.slice(target || perAction || registrar === CLASS_HANDLER ? 1 : 0);
    if (!name) return;
    const lambda = handler && this.symbols.lambdaOf(handler);
    const callee = unwrapped(call.expression);
    const givesPromise =
      lambda &&
      (isAsync(lambda) ||
        this.symbols.typesOf(this.symbols.checker.getSignatureFromDeclaration(lambda)!.getReturnType()).join() ===
          "Promise");
    const names = this.valueOf(name);
    for (const one of names.kind === "either" ? names.options : [names]) {
      this.recorder.site({
        registrar,
        callback: registrar.callbacks[0],
        place: ANYWHERE,
        at: calleeSpanOf(call),
        operand: operandSpanOf(call),
        name: one,
        target: target ? this.valueOf(call.arguments[0]) : undefined,
        handler: this.codeOf(handler),
        call: {
          late: this.symbols.isDeferred(options) ? "deferred" : givesPromise ? "async" : undefined,
          lacksHandler: !handler,
          target: locate({ ...spanOf(name), start: call.arguments[0]!.getStart(), end: name.getStart() }),
          imports: ts.isIdentifier(callee) ? this.imports() : undefined,
        },
      });
    }
  }

  /** Where another of the API's functions could be imported. */
  private imports(): LambdaCall["imports"] {
    const { statements, fileName: file, text } = this.source;
    const declarations = statements.filter(ts.isImportDeclaration);
    const bindings = declarations.flatMap(({ importClause, moduleSpecifier }) => {
      const named = importClause?.namedBindings;
      return named && ts.isNamedImports(named) && !importClause.isTypeOnly
        ? { named, ours: (moduleSpecifier as ts.StringLiteral).text === PACKAGE_NAME }
        : [];
    });
    const names = bindings.flatMap(({ named }) => named.elements.map(({ name }) => name.text));
    const last = bindings.find(({ ours }) => ours)?.named.elements.at(-1);
    const start = last?.end ?? statements[0]!.getStart();
    const newLine = text.includes("\r\n") ? "\r\n" : "\n";
    const statement =
      declarations.length > 0 ? `import { * } from "${PACKAGE_NAME}";` : `const { * } = require("${PACKAGE_NAME}");`;
    const required =
      declarations.length > 0
        ? []
        : (/\{([^{}]*)\}\s*=\s*require\(["']intercept-events/.exec(text)?.[1]?.match(/\w+/g) ?? []);
    return {
      names: [...names, ...required],
      location: { file, start, end: start },
      pattern: last ? ", *" : statement + newLine,
    };
  }
}

export function readPlugin(program: ts.Program, path: string, detail?: Detail): Facts {
  const recorder = new Recorder(path, walkUnit, {}, detail);
  const source = program.getSourceFile(path);
  if (source) new PluginReader(new Symbols(program.getTypeChecker()), recorder, source).read();
  return recorder.finish();
}
