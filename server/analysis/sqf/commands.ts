import { commandRegistrars, functionRegistrars } from "../../../runtime/catalog/callbacks";
import { remoteFunction } from "../../../runtime/catalog/callbacks/scripts";
import type { Registrar } from "../../../runtime/catalog/callbacks/model";
import type { Operator } from "../../syntax/sqf/tree";
import { cached } from "../../text/multimap";
import { LIMITS } from "../../text/limits";
import { overloadsFor, unionOf, UNIT } from "../types";
import { literalOf, MISSION_DISPLAY, typed, typeOf, UNKNOWN, type Value } from "../values";
import { argumentRules } from "./arguments";
import { call, callRules } from "./calls";
import { controlFlowRules } from "./control-flow";
import { isSettled, localsBehind, noteDoubts } from "./local-types";
import { momentOf, RAISES } from "./moments";
import { recordOperands } from "./operands";
import { itemSpans, type Operation, type Rule } from "./operation";
import { recordSites } from "./sites";
import { suspensionRules } from "./suspensions";

const RULES = new Map<string, Rule>(
  Object.entries({ ...controlFlowRules, ...argumentRules, ...callRules, ...suspensionRules }),
);

const PURE =
  /^(\W+|min|max|mod|abs|round|floor|ceil|random|count|str|damage|rating|score|name|typeOf|(get|is|to|position|parse)\w*)$/;
/** Run for their effect, these also give true when it took place. */
const REPORTS_SUCCESS = /^(set|remove|delete|save|moveIn|ctrlDelete|serverCommand$)/;

/** All that follows from an operator's name. */
interface Traits {
  readonly registrar: Registrar | undefined;
  readonly rule: Rule | undefined;
  /** False when its operands have a rule of their own. */
  readonly judged: boolean;
  readonly pure: boolean;
  readonly reportsSuccess: boolean;
  readonly raises: boolean;
}

const knownTraits = new Map<string, Traits>();

function traitsOf({ key, command }: Operator): Traits {
  let traits = knownTraits.get(key);
  if (traits) return traits;
  const registrar = commandRegistrars.get(key);
  traits = {
    registrar,
    rule: RULES.get(key),
    judged: !registrar && !(key in remoteFunction),
    pure: command !== undefined && PURE.test(command.name),
    reportsSuccess: command !== undefined && REPORTS_SUCCESS.test(command.name),
    raises: command !== undefined && RAISES.test(key),
  };
  // The names that are no command have no end.
  if (command) knownTraits.set(key, traits);
  return traits;
}

function recordUse({ walker, scope, node, left, right }: Operation, side: "left" | "right"): void {
  const value = side === "left" ? left : right;
  const { command } = node.operator;
  if (value?.kind !== "argument" || !command) return;
  const other = side === "left" ? right : left;
  const operand = side === "left" && node.kind === "binary" ? node.left : node.right;
  value.body.uses.push({
    path: value.path,
    command,
    side,
    other: other && typeOf(other),
    guarded: scope.place.guard !== undefined,
    at: walker.span(operand),
  });
}

/** Only the codebase knows whether the function is one whose result has a type. */
function recordResultUse({ walker, scope, node, left, right }: Operation, side: "left" | "right"): void {
  const value = side === "left" ? left : right;
  const { command } = node.operator;
  if (value?.kind !== "result" || value.callee.kind !== "global" || !command) return;
  const other = side === "left" ? right : left;
  const { resultUses } = walker.recorder.facts;
  const operand = side === "left" && node.kind === "binary" ? node.left : node.right;
  const locals = operand.kind === "variable" ? localsBehind(operand) : [];
  if (resultUses.length >= LIMITS.mentions || !locals.every((key) => isSettled(scope, key))) return;
  // A macro that tests its argument's type has a branch for each.
  if (scope.place.guard && !walker.span(node).map.isTyped(node.operator.start, node.operator.end)) return;
  const { body, place } = scope;
  resultUses.push({
    callee: value.callee,
    command,
    side,
    other: other && (literalOf(other) === undefined ? "Any" : typeOf(other)),
    at: walker.span(operand),
    unlessSet: (place.loop ? locals : []).map((key) => ({ body, key, count: body.locals.get(key) })),
  });
}

const pureResults = new Map<string, Value>();
const otherResults = new Map<string, Value>();

function resultOf({ node, left, right }: Operation, { pure, reportsSuccess }: Traits): Value {
  const { command, key } = node.operator;
  if (!command) return UNKNOWN;
  if (key === "vehicle" && typeOf(right) === UNIT) return right;
  if (key === "finddisplay" && right.kind === "number" && right.value === 46) return MISSION_DISPLAY;
  const overloads = left ? command.binary : command.unary;
  const type =
    overloads.length === 1
      ? overloads[0]!.returns
      : unionOf(overloadsFor(command, left && typeOf(left), typeOf(right)).map(({ returns }) => returns));
  if (reportsSuccess && type.includes("Boolean"))
    return { kind: "typed", type, status: { command: command.name, of: left?.kind === "global" ? left : undefined } };
  if (type === "Any" || type === "Nothing") return typed(type);
  return cached(pure ? pureResults : otherResults, type, (): Value => ({ kind: "typed", type, computed: true, pure }));
}

export function applyCommand(operation: Operation): Value {
  const { walker, scope, node, left, right } = operation;
  const { key } = node.operator;
  const traits = traitsOf(node.operator);
  const { registrar } = traits;
  recordUse(operation, "left");
  recordOperands(operation, traits.judged);
  if (!registrar) {
    recordResultUse(operation, "left");
    recordResultUse(operation, "right");
  }
  noteDoubts(operation);
  // A wrong id has a rule of its own.
  if (registrar?.operands?.right !== "id") recordUse(operation, "right");
  if (key === "spawn" && right.kind === "global" && functionRegistrars.has(right.key)) {
    call(operation);
    return typed("ScriptHandle");
  }
  if (registrar) {
    const head = node.kind === "binary" ? walker.span({ start: node.start, end: node.operator.end }) : undefined;
    const moment = registrar.action === "run" ? undefined : momentOf(operation);
    return recordSites(
      walker.recorder,
      {
        registrar,
        at: walker.span(node.operator),
        head,
        left,
        place: scope.place,
        moment,
        spans: itemSpans(operation, node.right),
      },
      right,
    );
  }
  if (traits.raises) walker.epoch++;
  const value = traits.rule?.(operation);
  if (value) return value;
  if (left) walker.recorder.escape(left);
  walker.recorder.escape(right);
  return resultOf(operation, traits);
}
