import { OWN_IDS } from "../../../runtime/catalog/callbacks/variables";
import type {
  ArrayNode,
  AssignmentNode,
  BinaryNode,
  CodeNode,
  Node,
  NularNode,
  Range,
  VariableNode,
} from "../../syntax/sqf/tree";
import { HOLE } from "../../syntax/characters";
import { LIMITS } from "../../text/limits";
import type { Span } from "../../text/location";
import { Body } from "../facts";
import type { Role } from "../names";
import type { Recorder, Unit } from "../recorder";
import { Scope } from "../scope";
import { UNIT } from "../types";
import { either, FALSE, listOf, NOTHING, optionsOf, TRUE, typed, UNKNOWN, type Value } from "../values";
import { applyCommand } from "./commands";
import { jump } from "./control-flow";
import type { Walk } from "./operation";
import { recordVersion } from "./versions";

/** CBA's macros for logging, which set no local. */
const ONLY_LOGS = /^(TRACE|LOG|INFO|WARNING|ERROR|MESSAGE|SCRIPT)(_|$)/;

/** A macro of such a name may define a function. */
const MAY_DEFINE = /PREP|COMPILE|FU?NC/;

/** Whether the statement is, or begins with, text that could set a local. */
function startsUnknown(statement: Node): boolean {
  let node = statement;
  while (node.kind === "binary") node = node.left;
  return node.kind === "unknown" && !ONLY_LOGS.test(node.macro ?? "");
}

/** Reads SQF once, top to bottom, tracking what each expression is known to be. */
class Walker implements Walk {
  epoch = 0;
  private readonly mayLack = new Map<Body, Set<string>>();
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
    this.recorder.detail?.names.enter(scope, body.at);
    scope.give("_this", { kind: "this", body });
    // The block runs at another time, so it puts no time between the statements around it.
    const { epoch } = this;
    body.result = this.block(node, scope);
    this.epoch = epoch;
    body.opaque ||= scope.open || node.end > this.unit.doubtFrom;
    body.empty = node.statements.length === 0;
    const mayLack = this.mayLack.get(body);
    const free = body.free.splice(0).filter(({ key }) => !mayLack?.has(key));
    for (const local of free) body.free.push(local);
    if (body.free.length + body.suspensions.length > 0) this.recorder.facts.bodies.push(body);
  }

  expectAbsent({ body }: Scope, key: string): void {
    this.mayLack.set(body, (this.mayLack.get(body) ?? new Set<string>()).add(key));
  }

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
    this.recorder.detail?.names.enter(scope, this.span(node));
    prepare?.(scope);
    const result = this.block(node, scope);
    scope.body.opaque ||= scope.open;
    return result;
  }

  private block({ statements }: CodeNode, scope: Scope): Value {
    const outer = this.pending;
    this.pending = new Map();
    let last = NOTHING;
    for (const statement of statements) {
      if (startsUnknown(statement)) {
        scope.open = true;
        this.epoch++;
        if (statement.kind === "unknown" && MAY_DEFINE.test(statement.macro ?? "")) this.recorder.buildsName(HOLE);
      }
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
      case "nular":
        return this.nular(node, scope);
      case "array":
        return this.array(node, scope);
      case "code": {
        const body = new Body(this.span(node));
        body.isBlock = true;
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

  private nular({ operator }: NularNode, scope: Scope): Value {
    const { key, command } = operator;
    recordVersion(this, operator);
    if (key === "true" || key === "false") return key === "true" ? TRUE : FALSE;
    if (key === "nil") return NOTHING;
    if (key === "cansuspend") scope.body.testsSuspension = true;
    else if (key === "break" || key === "continue") jump({ scope });
    return typed(key === "player" ? UNIT : command!.nular[0]!.returns);
  }

  private array(node: ArrayNode, scope: Scope): Value {
    const list = listOf(
      node.items.map((item) => this.evaluate(item, scope)),
      this.span(node),
    );
    list.loose = this.unit.doubtFrom === 0 || node.items.some(({ kind }) => kind === "unknown");
    const nameOf = (item: Node): string | undefined =>
      item.kind === "variable" && item.key[0] === "_" ? item.name : undefined;
    if (node.items.some(nameOf)) list.names = node.items.map(nameOf);
    return list;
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
      if (value.kind === "argument" && value.read) {
        value.read.used = true;
        value.read.always ||= !scope.place.guard;
      }
      // Any other value was found in this body.
      if (value === UNKNOWN || value.kind === "code" || value.kind === "file") this.noteIfFree(node, scope);
      if (value === UNKNOWN && OWN_IDS.has(key)) value = { kind: "ownId", body: scope.body };
    } else {
      const at = this.span(node);
      value = { kind: "global", key, at, name: node.name };
      this.recorder.mention(node.name, at, key);
    }
    this.observe(scope, "read", node.name, node, value);
    return value;
  }

  private noteIfFree(node: VariableNode, scope: Scope): void {
    const { key, name } = node;
    const { body, place } = scope;
    const owner = scope.ownerOf(key);
    if (owner === "own" || node.start >= this.unit.doubtFrom) return;
    if (scope.probing) return this.expectAbsent(scope, key);
    const known = body.free.find((local) => local.key === key);
    if (known && known.uses.length < LIMITS.mentions) known.uses.push(this.span(node));
    else if (!known && body.free.length < LIMITS.mentions)
      body.free.push({
        key,
        name,
        uses: [this.span(node)],
        place,
        outer: owner === "outer",
        ended: body.locals.has(key),
      });
  }

  observe(scope: Scope, role: Role, name: string, range: Range, value: Value): void {
    if (name[0] === "_") this.recorder.detail?.names.local(scope, name, this.span(range), role, value);
  }

  private assignment({ target, isPrivate, value: source }: AssignmentNode, scope: Scope): Value {
    const value = this.evaluate(source, scope);
    const local = target.key[0] === "_";
    if (value.kind === "argument" && value.read && !value.read.list && source.kind !== "variable")
      value.read.name ??= target.name;
    for (const option of value.kind === "typed" ? [] : optionsOf(value)) {
      if (option.kind === "array") option.loose = true;
      else if (option.kind === "id") option.site.kept = true;
    }
    if (local && target.name !== target.key) this.recorder.facts.spellings.set(target.key, target.name);
    this.observe(scope, isPrivate ? "declare" : "write", target.name, target, value);
    if (isPrivate) scope.declare(target.key, value);
    else if (local) scope.assign(target.key, value);
    else if (target.name) this.recorder.define(target.name, this.span(target), value);
    return NOTHING;
  }
}

export function walkUnit(recorder: Recorder, unit: Unit, body: Body): void {
  new Walker(recorder, unit).walkBody(unit.root, body);
}
