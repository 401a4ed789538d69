import { commandRegistrars, functionRegistrars } from "../../../runtime/catalog/callbacks";
import { MACHINES, type Machines } from "../../../runtime/catalog/callbacks/model";
import { remoteCall, remoteFunction } from "../../../runtime/catalog/callbacks/scripts";
import { commands } from "../../../runtime/catalog/commands";
import type { Node } from "../../syntax/sqf/tree";
import { marks } from "../facts";
import { isSingle, itemsOf, typed, UNKNOWN } from "../values";
import { operandOf, type Rule } from "./operation";
import { recordSites } from "./sites";

function machinesOf(targets: Node | undefined): Machines {
  const negative = operandOf(targets, "-");
  if (targets?.kind === "number" && targets.value === 2) return MACHINES.server;
  return negative?.kind === "number" && negative.value === 2 ? MACHINES.notServer : MACHINES.all;
}

/** `remoteExec` and `remoteExecCall`: what they name is read as if it stood on the machines that they send it to. */
export const remoteExec: Rule = ({ walker, scope, node, left, right }) => {
  const { recorder } = walker;
  const machines = machinesOf(node.right.kind === "array" ? node.right.items[1] : undefined);
  const place = { ...scope.place, machines, sent: true };
  const registrar = remoteFunction[node.operator.key as keyof typeof remoteFunction];
  const order = itemsOf(right)?.[0];
  const name = order?.kind === "text" && /^\w+$/.test(order.value) ? order : undefined;
  const key = name?.value.toLowerCase() ?? "";
  const isFunction = name && !commands.has(key) && !functionRegistrars.has(key);
  recorder.understood(name);
  if (isFunction) recorder.mention(name.value, name.at);
  // A mission's server may have an addon that this codebase does not hold.
  if (isFunction && machines === MACHINES.server && key.includes("_fnc_"))
    recorder.facts.marks.add(marks.onServer(key));
  recorder.site({
    registrar,
    callback: registrar.callbacks[0],
    at: walker.span(node.operator),
    place,
    given: { left, right },
    operand: right.kind === "array" ? right.at : undefined,
    name: UNKNOWN,
    handler: isFunction ? { kind: "global", key, at: name.at, name: name.value } : undefined,
    args: left ?? UNKNOWN,
  });
  if (!left) return typed("Any");

  const operands = itemsOf(left) ?? (isSingle(left) ? [left] : []);
  const sent = key === "call" ? remoteCall : commandRegistrars.get(key);
  const viaFunction = functionRegistrars.get(key);
  if (name && viaFunction) recordSites(recorder, { registrar: viaFunction, at: name.at, place }, left);
  else if (name && sent && (operands.length === 1 || operands.length === 2))
    recordSites(recorder, { registrar: sent, at: name.at, place, left: operands.at(-2) }, operands.at(-1)!);
  else recorder.escape(left);
  return typed("Any");
};
