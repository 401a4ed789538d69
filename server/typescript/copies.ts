import ts from "typescript";
import { MUTATING } from "../../runtime/catalog/commands/mutating";
import { TEMPLATE_VALUE } from "../analysis/facts";
import { parse } from "../syntax/sqf/parser";
import { childrenOf, type Node } from "../syntax/sqf/tree";
import type { Finding } from "../text/finding";
import { locate, type Location } from "../text/location";
import { embedLiteral, spanOf } from "./literals";
import type { Symbols } from "./symbols";

// An array or hash map goes to the game as a copy, so a command that changes it in place changes nothing of use.

const BY_KEY = new Map(Object.entries(MUTATING).map(([name, side]) => [name.toLowerCase(), { name, side }]));
const NAMES_ONE = new RegExp(`\\b(${Object.keys(MUTATING).join("|")})\\b`, "i");

/** Of a string, these give a new one. */
const TAKES_STRINGS = new Set(["insert", "reverse"]);

const IN_TYPESCRIPT: Readonly<Record<string, string>> = {
  append: "list.push(...more)",
  deleteAt: "list.splice(index, 1) or map.delete(key)",
  deleteRange: "list.splice(from, count)",
  insert: "list.splice(index, 0, ...values) or map.set(key, value)",
  merge: "new Map([...other, ...map])",
  pushBack: "list.push(value)",
  pushBackUnique: "if (!list.includes(value)) list.push(value)",
  resize: "list.length = size",
  reverse: "list.reverse()",
  set: "list[index] = value or map.set(key, value)",
  sort: "list.sort()",
};

/** A `set`'s operand is a list in SQF, as are those of the others here. */
const RIGHT_OPERANDS: Readonly<Record<string, string>> = {
  set: "[${key}, ${value}]",
  insert: "[${index}, ${values}]",
  deleteRange: "[${from}, ${count}]",
  sort: "true",
};

function finding(lead: string, name: string, location: Location): Finding {
  const kept = '(${owner} getVariable "name")';
  const inGame =
    MUTATING[name] === "right" ? `${name} ${kept}` : `${kept} ${name} ${RIGHT_OPERANDS[name] ?? "${value}"}`;
  const own = IN_TYPESCRIPT[name] ? `Change the plugin's own with ${IN_TYPESCRIPT[name]}, or` : "Change";
  return {
    code: "changes-copy",
    severity: "warning",
    message: `${lead} changes a copy, which is then dropped. ${own} the game's where it is kept: sqf\`${inGame}\`.`,
    location,
  };
}

const isDropped = ({ parent }: ts.Node): boolean => ts.isExpressionStatement(parent);

/** A value of unknown type may be a string, unless nothing takes the new string that the command would give. */
function mayBeString(symbols: Symbols, name: string, operand: ts.Expression, resultDropped: boolean): boolean {
  const types = TAKES_STRINGS.has(name) ? symbols.typesAt(operand) : [];
  return types.includes("String") || (types.includes("Any") && !resultDropped);
}

export function copyChangedByCommand(symbols: Symbols, name: string, call: ts.CallExpression): Finding[] {
  const [operand] = call.arguments;
  if (!Object.hasOwn(MUTATING, name) || !operand || mayBeString(symbols, name, operand, isDropped(call))) return [];
  return [finding(`sqf.${name}`, name, locate(spanOf(call.expression)))];
}

/** These take no result from their blocks, or only hand it on. */
const RUNS_FOR_EFFECT = /^(foreach|foreachreversed|do)$/;
const HANDS_ON = /^(then|else|call|exitwith)$/;

export function copiesChangedByTemplate(symbols: Symbols, tagged: ts.TaggedTemplateExpression): Finding[] {
  const { template } = tagged;
  if (!ts.isTemplateExpression(template)) return [];
  const { text, map, holes } = embedLiteral(template, ` ${TEMPLATE_VALUE} `);
  // The values are the template's `_this` too, through which it can get at a changed one.
  if (!NAMES_ONE.test(text) || /\b_this\b/i.test(text)) return [];
  const { root, sound } = parse(text, { allowComments: true });
  const found: Finding[] = [];
  const waiting: { node: Node; used: boolean; inBlock: boolean }[] = sound
    ? [{ node: root, used: !isDropped(tagged), inBlock: false }]
    : [];
  for (const { node, used, inBlock } of waiting) {
    const key = "operator" in node ? node.operator.key : "";
    const children = childrenOf(node);
    for (const child of children) {
      const isResult = node.kind === "code" ? child === children.at(-1) && used : !HANDS_ON.test(key) || used;
      waiting.push({
        node: child,
        used: isResult && !(child.kind === "code" && RUNS_FOR_EFFECT.test(key)),
        inBlock: inBlock || (node.kind === "code" && node !== root),
      });
    }
    const command = BY_KEY.get(key);
    if (!command || node.kind !== (command.side === "left" ? "binary" : "unary")) continue;
    const [operand] = children;
    const value = operand?.kind === "variable" && template.templateSpans[holes.indexOf(operand.start - 1)]?.expression;
    // In a loop that reads the command's result, the copy serves from one round to the next.
    if (!value || (inBlock && used && /^(deleteat|pushbackunique|set)$/.test(key))) continue;
    if (!mayBeString(symbols, command.name, value, !used))
      found.push(
        finding(`Here ${command.name}`, command.name, map.locate(node.start, Math.max(operand.end, node.operator.end))),
      );
  }
  return found;
}
