import { describeThis } from "../../../runtime/catalog/signature";
import { escapeFor } from "../../syntax/embedded";
import type { Cursor } from "../cursor";
import { documentCallback } from "../documentation";
import { handlerArgument } from "./events";
import { NEARNESS, type Completion } from "./item";

/** In a slot that takes code and has none yet: the whole callback, with its parameters. */
export function completeCallback(cursor: Cursor): Completion[] {
  const list = cursor.argumentList();
  const map = cursor.unit?.map;
  const range = cursor.word();
  if (!list || !map || map.inMacro(cursor.offsetIn(map)!) || !"params".startsWith(range.text.toLowerCase())) return [];
  const { site, index } = list;
  const slot = site.registrar.slots[index];
  const callback = site.registrar.callbacks.find((one) => one.slot === slot?.name);
  if (!slot || !callback) return [];
  const { passes } = callback;
  const event =
    passes === "args" ? cursor.flow.passed(site) : passes === "event" ? cursor.flow.events(site)[0] : passes;
  if (!event) return [];
  return [
    {
      label: `params of ${callback.title}`,
      filter: "params",
      rank: NEARNESS.local,
      kind: "parameter",
      detail: describeThis(event),
      documentation: documentCallback(site.registrar, callback),
      range,
      insert: escapeFor(map, handlerArgument(cursor, slot.type, event, map)),
    },
  ];
}
