import { VARIABLES } from "../../runtime/catalog/callbacks/variables";
import type { GameEvent } from "../../runtime/catalog/model";
import { describeThis } from "../../runtime/catalog/signature";
import type { Body } from "../analysis/facts";
import { paramAt } from "../analysis/signatures";
import { isAny } from "../analysis/types";
import type { Value } from "../analysis/values";
import { locate } from "../text/location";
import type { Hover } from "./answers";
import { commandHover } from "./commands";
import type { Cursor } from "./cursor";
import { codeBlock, documentCallback, documentEvent, plainText, settingOf } from "./documentation";

const RULE = "\n\n---\n\n";

function origin(cursor: Cursor, body: Body, path: readonly number[]): string[] {
  return cursor.flow.inputsOf(body).flatMap((event) => {
    const param = paramAt(event, path);
    return param
      ? plainText(
          `${param.name}, index ${path.at(-1)} of ${event.name}${param.since ? `, since Arma 3 ${param.since}` : ""}.`,
        )
      : [];
  });
}

function variable(cursor: Cursor, name: string, value: Value): string | undefined {
  const body = cursor.body();
  const set = body ? cursor.flow.callbacksOf(body).flatMap(({ callback }) => callback!.variables ?? []) : [];
  const key = name.toLowerCase();
  // Names such as `_target` mean this only in the callbacks that set them.
  const known = key.startsWith("_this") ? Object.keys(VARIABLES) : body?.locals.has(key) ? [] : set;
  const magicName = known.find((one) => one.toLowerCase() === key);
  const magic = magicName && VARIABLES[magicName];
  if (magic)
    return `${codeBlock(`${magicName}: ${magic.type}`, "text")}\n\n${magic.summary}${magic.since ? ` Since Arma 3 ${magic.since}.` : ""}`;
  if (value.kind === "this") {
    const lines = cursor.flow
      .inputsOf(value.body)
      .map((event: GameEvent) => `${name}: ${describeThis(event)}  (${event.name})`);
    return lines.length > 0 ? codeBlock(lines.join("\n"), "text") : undefined;
  }
  const type = cursor.flow.typeOf(value, false).replace(/Unit|Projectile/g, "Object");
  const from = value.kind === "argument" ? origin(cursor, value.body, value.path) : [];
  if (from.length === 0 && (isAny(type) || type === "Nothing")) return undefined;
  return [codeBlock(`${name}: ${type}`, "text"), ...from].join("\n\n");
}

function eventHover(cursor: Cursor): Hover | undefined {
  const found = cursor.eventName();
  const events = found ? cursor.flow.eventsNamed(found.site, found.name.value) : [];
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
  const command = commandHover(cursor);
  const isOwn = command && command.location.start === locate(site.at).start;
  return { markdown: [...(isOwn ? [command.markdown] : []), ...callbacks].join(RULE), location: locate(site.at) };
}

function macroHover(cursor: Cursor): Hover | undefined {
  const word = cursor.word();
  const macro = cursor.open.preprocessed?.macros.get(word.text);
  if (!macro || cursor.inText()) return undefined;
  return {
    markdown: codeBlock(
      `#define ${macro.name}${macro.params ? `(${macro.params.join(",")})` : ""} ${macro.body.trim()}`,
    ),
    location: word,
  };
}

function variableHover(cursor: Cursor): Hover | undefined {
  const { variables, bodies } = cursor.open.detail;
  const found = variables.find(({ at }) => cursor.isIn(at));
  const markdown = found && variable(cursor, found.name, found.value);
  if (markdown) return { markdown, location: locate(found.at) };
  // The 3 of `_this select 3`.
  const node = cursor.nodes.at(-1);
  for (const body of node?.kind === "number" ? bodies : []) {
    const read = body.reads.find(({ at, list }) => !list && cursor.isIn(at) && at.end - node!.end <= 1);
    const event = read && cursor.flow.inputsOf(body)[0];
    const name = event && paramAt(event, read.path)?.name;
    const text = name && variable(cursor, name, { kind: "argument", body, path: read.path });
    if (text) return { markdown: text, location: locate(read.at) };
  }
  return undefined;
}

export function hover(cursor: Cursor): Hover | undefined {
  if (cursor.inComment()) return undefined;
  return (
    eventHover(cursor) ?? macroHover(cursor) ?? callbackHover(cursor) ?? variableHover(cursor) ?? commandHover(cursor)
  );
}
