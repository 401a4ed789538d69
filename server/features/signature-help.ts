import type { GameEvent } from "../../runtime/catalog/model";
import { describeParam } from "../../runtime/catalog/signature";
import { passesArgs, type Site, type Way } from "../analysis/facts";
import type { BinaryNode } from "../syntax/sqf/tree";
import { signature, type Signature, type SignatureHelp } from "./answers";
import { commandHelp } from "./commands";
import type { Cursor } from "./cursor";
import { codeBlock, documentCallback, documentEvent, plainText } from "./documentation";
import {
  afterParams,
  describeFunction,
  documentHeader,
  functionsNamed,
  type FunctionDescription,
} from "./names/functions";
import { argumentAt, expand } from "./names/macros";

const eventSignature = (event: GameEvent): Signature =>
  signature(
    `${event.name} [`,
    event.params.map(describeParam),
    `]${event.returns ? ` -> ${event.returns}` : ""}`,
    plainText(event.summary),
  );

function siteSignature(cursor: Cursor, site: Site, index: number): Signature {
  const { registrar } = site;
  const { name, channel, callbacks } = registrar;
  const slots = registrar.slots.map((slot) => slot.name);
  const callback = callbacks.find(({ slot, passes }) => slot === slots[index] && passes !== "event");
  const events = callbacks.every(({ passes }) => passes === "event") ? cursor.flow.events(site) : [];
  const documentation = callback
    ? documentCallback(registrar, callback)
    : events.map(documentEvent).join("\n\n") || undefined;
  if (name.includes("_fnc_")) return signature("[", slots, `] call ${name}`, documentation);
  return signature(`${channel?.target ? `${channel.target} ` : ""}${name} [`, slots, "]", documentation);
}

/** The code that an array is passed to, by `call`, `spawn`, `execVM` or `remoteExec`. */
function calleesOf(cursor: Cursor, use: BinaryNode): FunctionDescription[] {
  const { calls, sites } = cursor.open.facts;
  const { map } = cursor.unit!;
  const isThis = ({ at, registrar }: Way): boolean =>
    at.map === map && at.start === (registrar ? use.operator : use.right).start;
  const handler = [...calls, ...sites].find((way) => passesArgs(way) && isThis(way))?.handler;
  if (handler?.kind === "global") return functionsNamed(cursor, handler.key);
  const name = handler?.kind === "file" ? handler.path : use.right.kind === "variable" ? use.right.name : "{…}";
  return (handler ? cursor.flow.bodies(handler) : []).map((body) => describeFunction(cursor, name, body));
}

const functionSignature = (one: FunctionDescription): Signature =>
  signature("[", one.params, afterParams(one), documentHeader(one) || undefined);

/** On the name after `call`, which is typed last. */
function calleeHelp(cursor: Cursor): SignatureHelp | undefined {
  const [name, use] = cursor.nodes.toReversed();
  const isCalled =
    (use?.kind === "unary" || use?.kind === "binary") && use.right === name && /^(call|spawn)$/.test(use.operator.key);
  const signatures =
    isCalled && name.kind === "variable" ? functionsNamed(cursor, name.key).map(functionSignature) : [];
  return signatures.length > 0 ? { signatures, activeParam: 0 } : undefined;
}

function functionHelp(cursor: Cursor): SignatureHelp | undefined {
  const { nodes, unit } = cursor;
  const offset = unit && cursor.offsetIn(unit.map)!;
  // An element that is itself an array or a command's operand is still that element.
  for (let depth = nodes.length - 1; depth > 0 && nodes[depth]!.kind !== "code"; depth--) {
    const [array, use] = [nodes[depth]!, nodes[depth - 1]!];
    if (use.kind === "unary" || (use.kind === "binary" && use.right === array && array.kind === "array"))
      return undefined;
    if (array.kind !== "array" || use.kind !== "binary" || offset === array.start || offset === array.end) continue;
    const signatures = calleesOf(cursor, use).map(functionSignature);
    const activeParam = array.items.filter(({ end }) => unit!.text.slice(end, offset).includes(",")).length;
    if (signatures.length > 0) return { signatures, activeParam };
  }
  return undefined;
}

/** `direct` when nothing but a word of the argument is typed, so that no other bracket is nearer. */
function macroHelp({ source, open, offset }: Cursor, direct: boolean): SignatureHelp | undefined {
  const macros = open.preprocessed?.macros;
  const found = argumentAt(source, macros, offset);
  if (!found) return undefined;
  const { call, index: activeParam } = found;
  if (direct && !/^\s*\w*$/.test(source.text.slice(call.args[activeParam]!.start, offset))) return undefined;
  const { name, params = [] } = call.macro;
  const expansion = expand(macros!, `${name}(${params.join(",")})`)
    .trim()
    .slice(0, 500);
  return {
    signatures: [signature(`${name}(`, params, ")", expansion ? codeBlock(expansion) : undefined)],
    activeParam,
  };
}

export function signatureHelp(cursor: Cursor): SignatureHelp | undefined {
  if (cursor.inComment()) return undefined;
  const params = cursor.paramList();
  if (params) return { signatures: params.events.map(eventSignature), activeParam: params.index };
  const named = cursor.eventName();
  const events = named?.site.call ? cursor.flow.events(named.site) : [];
  if (events.length > 0) return { signatures: events.map(eventSignature), activeParam: 0 };
  const list = cursor.argumentList();
  if (list)
    return (
      macroHelp(cursor, true) ?? { signatures: [siteSignature(cursor, list.site, list.index)], activeParam: list.index }
    );
  return (
    macroHelp(cursor, true) ??
    calleeHelp(cursor) ??
    functionHelp(cursor) ??
    commandHelp(cursor) ??
    macroHelp(cursor, false)
  );
}
