import { commands } from "../../../runtime/catalog/commands";
import { commandRegistrars } from "../registrars";
import { overloadsFor, unionOf, UNIT } from "../types";
import { typed, typeOf, UNKNOWN, type Value } from "../values";
import { argumentRules } from "./arguments";
import { callRules } from "./calls";
import { controlFlowRules } from "./control-flow";
import { recordSites } from "./sites";
import type { Operation, Rule } from "./walker";

const RULES = new Map<string, Rule>(Object.entries({ ...controlFlowRules, ...argumentRules, ...callRules }));

const PURE =
  /^(\W+|min|max|mod|abs|round|floor|ceil|random|count|str|damage|rating|score|name|typeOf|(get|is|to|position|parse)\w*)$/;
const pureCommands = new Set([...commands.values()].filter(({ name }) => PURE.test(name)));

function recordUse({ walker, node, left, right }: Operation, side: "left" | "right"): void {
  const value = side === "left" ? left : right;
  const { command } = node.operator;
  if (value?.kind !== "argument" || !command) return;
  const other = side === "left" ? right : left;
  const operand = side === "left" && node.kind === "binary" ? node.left : node.right;
  value.body.uses.push({ path: value.path, command, side, other: other && typeOf(other), at: walker.span(operand) });
}

function resultOf({ node, left, right }: Operation): Value {
  const { command, key } = node.operator;
  if (!command) return UNKNOWN;
  if (key === "vehicle" && typeOf(right) === UNIT) return right;
  const overloads = left ? command.binary : command.unary;
  const type =
    overloads.length === 1
      ? overloads[0]!.returns
      : unionOf(overloadsFor(command, left && typeOf(left), typeOf(right)).map(({ returns }) => returns));
  return pureCommands.has(command) && type !== "Any" ? { kind: "typed", type, pure: true } : typed(type);
}

export function applyCommand(operation: Operation): Value {
  const { walker, node, left, right } = operation;
  recordUse(operation, "left");
  recordUse(operation, "right");
  const registrar = commandRegistrars.get(node.operator.key);
  if (registrar) {
    const head = node.kind === "binary" ? walker.span({ start: node.start, end: node.operator.end }) : undefined;
    return recordSites(walker.recorder, { registrar, at: walker.span(node.operator), head, target: left }, right);
  }
  const value = RULES.get(node.operator.key)?.(operation);
  if (value) return value;
  if (left) walker.recorder.escape(left);
  walker.recorder.escape(right);
  return resultOf(operation);
}
