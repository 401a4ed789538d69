import { paramAt } from "../analysis/signatures";
import { locate } from "../text/location";
import type { Hover } from "./answers";
import { commandHover } from "./commands";
import type { Cursor } from "./cursor";
import { documentCallback, documentEvent, RULE, settingOf } from "./documentation";
import { functionsNamed } from "./names/functions";
import { argumentHover, documentArgument, macroHover, nameHover } from "./names/hover";
import { parameterHover, wordHover } from "./names/words";

function eventHover(cursor: Cursor): Hover | undefined {
  const found = cursor.eventName();
  const events = found && !found.site.registrar.custom ? cursor.flow.eventsNamed(found.site, found.name.value) : [];
  if (!found || events.length === 0) return undefined;
  const setting = found.site.callback && !found.site.call ? `\n\n${settingOf(found.site.callback)}` : "";
  return { markdown: events.map(documentEvent).join(RULE) + setting, location: locate(found.name.at) };
}

/** On a command, a function or a config key that takes code: how each piece of that code runs. */
function callbackHover(cursor: Cursor): Hover | undefined {
  const site = cursor.open.facts.sites.find(({ at, callback }) => callback && at.end > at.start && cursor.isIn(at));
  if (!site || site.call) return undefined;
  const { registrar } = site;
  const callbacks = (registrar.language ? [site.callback!] : registrar.callbacks).map((one) =>
    documentCallback(registrar, one),
  );
  const command =
    commandHover(cursor) ??
    (functionsNamed(cursor, registrar.name.toLowerCase()).length > 0 || registrar.name === "CfgFunctions"
      ? nameHover(cursor)
      : undefined);
  const isOwn = command && command.location.end === locate(site.at).end;
  return { markdown: [...(isOwn ? [command.markdown] : []), ...callbacks].join(RULE), location: locate(site.at) };
}

/** On the 3 of `_this select 3`. */
function indexHover(cursor: Cursor): Hover | undefined {
  const node = cursor.nodes.at(-1);
  for (const body of node?.kind === "number" ? cursor.open.detail.bodies : []) {
    const read = body.reads.find(({ at, list }) => !list && cursor.isIn(at) && at.end - node!.end <= 1);
    const event = read && cursor.flow.inputsOf(body)[0];
    const name = event && paramAt(event, read.path)?.name;
    if (name)
      return {
        markdown: documentArgument(cursor, name, { kind: "argument", body, path: read.path }).join("\n\n"),
        location: locate(read.at),
      };
  }
  return undefined;
}

const HOVERS = [
  parameterHover,
  macroHover,
  eventHover,
  callbackHover,
  nameHover,
  indexHover,
  commandHover,
  argumentHover,
  wordHover,
];

export function hover(cursor: Cursor): Hover | undefined {
  for (const find of cursor.inComment() ? [] : HOVERS) {
    const found = find(cursor);
    if (found) return found;
  }
  return undefined;
}
