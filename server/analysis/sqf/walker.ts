import type { AssignmentNode, BinaryNode, CodeNode, Node, Range, UnaryNode, VariableNode } from "../../syntax/sqf/tree";
import type { Span } from "../../text/location";
import { Body } from "../facts";
import type { Recorder, Unit } from "../recorder";
import { MAGIC_VARIABLES } from "../registrars";
import { Scope } from "../scope";
import { UNIT } from "../types";
import { BOOLEAN_LITERAL, either, NOTHING, typed, UNKNOWN, type Value } from "../values";
import { applyCommand } from "./commands";

/** One use of a command, with its operands already evaluated. */
export interface Operation {
  readonly walker: Walker;
  readonly scope: Scope;
  readonly node: UnaryNode | BinaryNode;
  readonly left: Value | undefined;
  readonly right: Value;
}

/** Says what a command does to the facts, and gives its value; or nothing, to be treated as any other command. */
export type Rule = (operation: Operation) => Value | undefined;

const MAGIC = new Set(Object.keys(MAGIC_VARIABLES).map((name) => name.toLowerCase()));
const OWN_ID = new Set(["_thiseventhandler", "_thisid", "_thisscriptedeventhandler"]);

/** Reads SQF once, top to bottom, tracking what each expression is known to be. */
export class Walker {
  /** Blocks that the current statement has not run in place. Each of those gets a `_this` of its own. */
  private pending = new Map<Body, CodeNode>();

  constructor(
    readonly recorder: Recorder,
    readonly unit: Unit,
  ) {}

  span({ start, end }: Range): Span {
    return { map: this.unit.map, start, end };
  }

  /** Where the node stands, without the quotes if it is a string. */
  content(node: Node): Span {
    if (node.kind !== "string") return this.span(node);
    return this.span({ start: node.start + 1, end: node.closed ? node.end - 1 : node.end });
  }

  walkBody(node: CodeNode, body: Body, parent?: Scope): void {
    this.recorder.detail?.bodies.push(body);
    const scope = new Scope(body, parent, false);
    scope.declare("_this", { kind: "this", body });
    body.result = this.block(node, scope);
  }

  /** Runs a block literal as part of the code around it. Gives nothing if the value is no such literal. */
  inline(
    value: Value | undefined,
    outer: Scope,
    conditional: boolean,
    prepare?: (scope: Scope) => void,
  ): Value | undefined {
    const node = value?.kind === "code" && this.pending.get(value.body);
    if (!node) return undefined;
    this.pending.delete(value.body);
    const scope = new Scope(outer.body, outer, conditional);
    prepare?.(scope);
    return this.block(node, scope);
  }

  private block({ statements }: CodeNode, scope: Scope): Value {
    const outer = this.pending;
    this.pending = new Map();
    let last = NOTHING;
    for (const statement of statements) {
      last = this.evaluate(statement, scope);
      if (this.pending.size === 0) continue;
      for (const [body, node] of this.pending) this.walkBody(node, body, scope);
      this.pending.clear();
    }
    this.pending = outer;
    const final = statements.at(-1);
    if (scope.cases) return either([...scope.cases, NOTHING]);
    if (final && last !== NOTHING) last = { kind: "ending", value: last, at: this.span(final) };
    return scope.exits.length > 0 ? either([...scope.exits, last]) : last;
  }

  private evaluate(node: Node, scope: Scope): Value {
    switch (node.kind) {
      case "number":
        return { kind: "number", value: node.value };
      case "string":
        return this.recorder.text(node.value, node.quote, this.content(node));
      case "variable":
        return this.variable(node, scope);
      case "nular": {
        const { key, command } = node.operator;
        if (key === "true" || key === "false") return BOOLEAN_LITERAL;
        if (key === "nil") return NOTHING;
        return typed(key === "player" ? UNIT : command!.nular[0]!.returns);
      }
      case "array":
        return {
          kind: "array",
          items: node.items.map((item) => this.evaluate(item, scope)),
          at: this.span(node),
          changed: false,
        };
      case "code": {
        const body = new Body(this.span(node));
        this.pending.set(body, node);
        return { kind: "code", body };
      }
      case "assignment":
        return this.assignment(node, scope);
      case "unary":
        return applyCommand({ walker: this, scope, node, left: undefined, right: this.evaluate(node.right, scope) });
      case "binary":
        return this.chain(node, scope);
      case "unknown":
        return UNKNOWN;
    }
  }

  /** A loop, since `a + b + c + ...` can be longer than the stack is deep. */
  private chain(last: BinaryNode, scope: Scope): Value {
    const links = [last];
    for (let link = last.left; link.kind === "binary"; link = link.left) links.push(link);
    let left = this.evaluate(links.at(-1)!.left, scope);
    for (let index = links.length - 1; index >= 0; index--) {
      const node = links[index]!;
      left = applyCommand({ walker: this, scope, node, left, right: this.evaluate(node.right, scope) });
    }
    return left;
  }

  private variable(node: VariableNode, scope: Scope): Value {
    const { key } = node;
    let value: Value;
    if (key[0] === "_") {
      value = scope.lookup(key);
      if (value.kind === "argument" && value.read) value.read.used = true;
      if (value === UNKNOWN && MAGIC.has(key)) {
        scope.body.magic.push({ key, at: this.span(node) });
        if (OWN_ID.has(key)) value = { kind: "ownId", body: scope.body };
      }
    } else {
      value = { kind: "global", key };
      this.recorder.mention(key, this.span(node));
    }
    this.observe(node.name, node, value);
    return value;
  }

  observe(name: string, range: Range, value: Value): void {
    this.recorder.detail?.variables.push({ name, at: this.span(range), value });
  }

  private assignment({ target, isPrivate, value: source }: AssignmentNode, scope: Scope): Value {
    const value = this.evaluate(source, scope);
    const local = target.key[0] === "_";
    if (value.kind === "argument" && value.read && !value.read.list && source.kind !== "variable")
      value.read.name ??= target.name;
    if (isPrivate) scope.declare(target.key, value);
    else if (local) scope.assign(target.key, value);
    else if (target.name) this.recorder.define(target.name, this.span(target), value);
    this.observe(target.name, target, local ? value : { kind: "global", key: target.key });
    return NOTHING;
  }
}

export function walkUnit(recorder: Recorder, unit: Unit, body: Body): void {
  new Walker(recorder, unit).walkBody(unit.root, body);
}
