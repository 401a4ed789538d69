import type { GameEvent } from "../../runtime/catalog/model";
import { describeParam } from "../../runtime/catalog/signature";
import type { Site } from "../analysis/facts";
import type { Cursor } from "./cursor";
import { describeOverload, documentCallback, documentEvent, plainText } from "./documentation";

export interface Signature {
  readonly label: string;
  /** The range of each parameter in the label. */
  readonly params: readonly [number, number][];
  readonly documentation?: string;
}

export interface SignatureHelp {
  readonly signatures: readonly Signature[];
  readonly activeParam: number;
}

function signature(before: string, params: readonly string[], after: string, documentation?: string): Signature {
  let at = before.length;
  const ranges = params.map((param): [number, number] => [at, (at += param.length + 2) - 2]);
  return { label: before + params.join(", ") + after, params: ranges, documentation };
}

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

function commandHelp(cursor: Cursor): SignatureHelp | undefined {
  const node = cursor.nodes.findLast(({ kind }) => kind === "unary" || kind === "binary" || kind === "code");
  if ((node?.kind !== "unary" && node?.kind !== "binary") || !node.operator.command || !/^\w/.test(node.operator.key))
    return undefined;
  const { name, [node.kind]: overloads } = node.operator.command;
  const signatures = overloads.map((overload): Signature => {
    const rightStart = (overload.left ? overload.left.length + 1 : 0) + name.length + 1;
    const right: [number, number] = [rightStart, rightStart + overload.right!.length];
    return {
      label: describeOverload(name, overload),
      params: overload.left ? [[0, overload.left.length], right] : [right],
    };
  });
  return {
    signatures,
    activeParam: node.kind === "binary" && cursor.offsetIn(cursor.unit!.map)! > node.operator.start ? 1 : 0,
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
  return list
    ? { signatures: [siteSignature(cursor, list.site, list.index)], activeParam: list.index }
    : commandHelp(cursor);
}
