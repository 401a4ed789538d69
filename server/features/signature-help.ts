import type { GameEvent } from "../../runtime/catalog/model";
import { describeParam } from "../../runtime/catalog/signature";
import type { Site } from "../analysis/facts";
import { signature, type Signature, type SignatureHelp } from "./answers";
import { commandHelp } from "./commands";
import type { Cursor } from "./cursor";
import { documentCallback, documentEvent, plainText } from "./documentation";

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
