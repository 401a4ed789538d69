import { commands } from "../../../runtime/catalog/commands";
import { quote } from "../../../runtime/wire/encode";
import { Failure } from "../../failure";
import { parse } from "../../syntax/sqf/parser";
import type { Node } from "../../syntax/sqf/tree";

/** What an expression reads, in a form that can be set. Both parts of a member are SQF. */
export type Place = { readonly local: string } | { readonly owner: string; readonly key: string };

const MACRO_CALL = /\b[A-Z][A-Z\d_]*\([\w, ]*\)/g;

export const isVariableName = (name: string): boolean => /^[a-z_]\w*$/i.test(name) && !commands.has(name.toLowerCase());

function onlyNodeOf(text: string): Node | undefined {
  const { root, problems } = parse(text);
  return problems.length === 0 && root.statements.length === 1 ? root.statements[0] : undefined;
}

/** SQF that reads what is pointed at. A global goes by its name, since the game may have a command that the table lacks. */
export function readingOf(text: string): string {
  const node = onlyNodeOf(text);
  if (node?.kind === "variable" && isVariableName(node.name))
    return node.key.startsWith("_") ? node.name : `currentNamespace getVariable ${quote(node.name)}`;
  if (node?.kind === "string" || node?.kind === "number") return text;
  throw new Failure("This is not a variable.");
}

/** An editor picks a word, of which a macro around it may make another name. `at` is an offset in the line. */
export const macroCallAt = (line: string, at: number): string | undefined =>
  [...line.matchAll(MACRO_CALL)].find(({ 0: call, index }) => index <= at && at < index + call.length)?.[0];

export function placeOf(text: string): Place {
  const node = onlyNodeOf(text);
  if (node?.kind === "variable")
    return node.key.startsWith("_") ? { local: node.name } : { owner: "currentNamespace", key: quote(node.name) };
  if (node?.kind !== "binary" || !["select", "#", "get", "getvariable"].includes(node.operator.key))
    throw new Failure("Only a variable can be set, or what select, #, get or getVariable gives.");
  const { operator, right } = node;
  // Round brackets leave no node, so the operands are cut from the text. Those around the whole are left over.
  const [before, after] = [text.slice(0, operator.start), text.slice(operator.end)];
  const unclosed = [...before.replace(/"[^"]*"|'[^']*'/g, "")].reduce(
    (open, one) => open + Number(one === "(") - Number(one === ")"),
    0,
  );
  const key = "(".repeat(unclosed) + after;
  const hasDefault = operator.key === "getvariable" && right.kind === "array";
  return { owner: before + ")".repeat(unclosed), key: hasDefault ? `(${key}) select 0` : key };
}

/** The text as the left operand of a command such as `select`. */
export function asOperand(text: string): string {
  const node = onlyNodeOf(text);
  if (!node || node.kind === "assignment") return `call {${text}}`;
  return node.kind === "binary" ? `(${text.trim()})` : text.trim();
}
