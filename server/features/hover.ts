import type { GameEvent } from "../../runtime/catalog/model";
import { describeThis } from "../../runtime/catalog/signature";
import type { Body } from "../analysis/facts";
import { paramAt } from "../analysis/flow";
import { MAGIC_VARIABLES } from "../analysis/registrars";
import { isAny, UNIT } from "../analysis/types";
import type { Value } from "../analysis/values";
import { locate, type Location } from "../text/location";
import type { Cursor } from "./cursor";
import { codeBlock, documentCommand, documentEvent, plainText } from "./documentation";

export interface Hover {
  readonly markdown: string;
  readonly location: Location;
}

const RULE = "\n\n---\n\n";

function origin(cursor: Cursor, body: Body, path: readonly number[]): string[] {
  return cursor.flow.eventsOfBody(body).flatMap((event) => {
    const param = paramAt(event, path);
    return param
      ? plainText(
          `${param.name}, index ${path.at(-1)} of ${event.name}${param.since ? `, since Arma 3 ${param.since}` : ""}.`,
        )
      : [];
  });
}

function variable(cursor: Cursor, name: string, value: Value): string | undefined {
  const [magicName, magic] =
    Object.entries(MAGIC_VARIABLES).find(([one]) => one.toLowerCase() === name.toLowerCase()) ?? [];
  if (magic)
    return `${codeBlock(`${magicName}: ${magic.type}`, "text")}\n\n${magic.summary}${magic.since ? ` Since Arma 3 ${magic.since}.` : ""}`;
  if (value.kind === "this") {
    const lines = cursor.flow
      .eventsOfBody(value.body)
      .map((event: GameEvent) => `${name}: ${describeThis(event)}  (${event.name})`);
    return lines.length > 0 ? codeBlock(lines.join("\n"), "text") : undefined;
  }
  const type = cursor.flow.typeOf(value, false).replace(UNIT, "Object");
  const from = value.kind === "argument" ? origin(cursor, value.body, value.path) : [];
  if (from.length === 0 && (isAny(type) || type === "Nothing")) return undefined;
  return [codeBlock(`${name}: ${type}`, "text"), ...from].join("\n\n");
}

function eventHover(cursor: Cursor): Hover | undefined {
  const found = cursor.eventName();
  const events = found ? cursor.flow.eventsNamed(found.site, found.name.value) : [];
  return events.length > 0
    ? { markdown: events.map(documentEvent).join(RULE), location: locate(found!.name.at) }
    : undefined;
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
    const event = read && cursor.flow.eventsOfBody(body)[0];
    const name = event && paramAt(event, read.path)?.name;
    const text = name && variable(cursor, name, { kind: "argument", body, path: read.path });
    if (text) return { markdown: text, location: locate(read.at) };
  }
  return undefined;
}

function commandHover(cursor: Cursor): Hover | undefined {
  const map = cursor.unit?.map;
  const node = cursor.nodes.findLast((one) => "operator" in one && cursor.isIn({ ...one.operator, map: map! }));
  const operator = node && "operator" in node ? node.operator : undefined;
  return (
    operator?.command && {
      markdown: documentCommand(operator.command),
      location: map!.locate(operator.start, operator.end),
    }
  );
}

export function hover(cursor: Cursor): Hover | undefined {
  if (cursor.inComment()) return undefined;
  return eventHover(cursor) ?? macroHover(cursor) ?? variableHover(cursor) ?? commandHover(cursor);
}
