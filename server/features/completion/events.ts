import { lambdaName } from "../../../runtime/api/declarations";
import { slotIndex } from "../../../runtime/catalog/callbacks";
import { eventForms } from "../../../runtime/catalog/callbacks/config";
import type { GameEvent, Param } from "../../../runtime/catalog/model";
import { describeThis } from "../../../runtime/catalog/signature";
import { ANYWHERE, type Site } from "../../analysis/facts";
import { constantOf } from "../../analysis/strings";
import { typedEvent } from "../../analysis/typed-events";
import { UNKNOWN, type Text } from "../../analysis/values";
import { versionNumber } from "../../checks/versions";
import { escapeFor, quoteFor } from "../../syntax/embedded";
import type { Edit } from "../../text/finding";
import { linesOf } from "../../text/lines";
import { locate, type Location, type PositionMap } from "../../text/location";
import { append, uniqueBy } from "../../text/multimap";
import type { Cursor, Document } from "../cursor";
import { documentCallback, documentEvent } from "../documentation";
import { CARET, type Completion } from "./item";

/** Those that the oldest game of the codebase passes. */
export function usableParams({ view }: Document, event: GameEvent): Param[] {
  const version = versionNumber(view.targetVersion()?.version ?? "Infinity");
  return event.params.filter(({ since }) => versionNumber(since ?? "0") <= version);
}

function customEvents(cursor: Cursor, site: Site): GameEvent[] {
  const family = site.registrar.families[0]!;
  const others = cursor.eventSites((other) => other.name !== site.name && other.registrar.families.includes(family));
  const uncertain = { about: "params", why: "It passes what its raises give it." } as const;
  return uniqueBy(
    others.flatMap(({ name }) => constantOf(name) || []),
    (name) => name.toLowerCase(),
  ).map((name) => {
    const typing = family === "cba" ? cursor.flow.typingOf(name) : [];
    if (typing.length > 0) return typedEvent(name, typing, undefined);
    return { family, name, summary: "An event of this project.", params: [], shape: "array", uncertain };
  });
}

/** One entry for each name that the site can take. */
export function eventItems(
  cursor: Cursor,
  site: Site,
  write: (name: string, event: GameEvent) => Omit<Completion, "label" | "kind">,
): Completion[] {
  const byName = new Map<string, GameEvent[]>();
  for (const event of site.registrar.custom ? customEvents(cursor, site) : cursor.flow.choices(site))
    append(byName, event.name, event);
  return [...byName.values()].map((events) => {
    const event = events[0]!;
    const label = (site.registrar.prefix ?? "") + event.name;
    const documentation = events.map(documentEvent).join("\n\n---\n\n");
    return {
      label,
      kind: "event",
      detail: describeThis(event),
      documentation,
      deprecated: event.obsolete,
      ...write(label, event),
    };
  });
}

/** The statements of a new handler, one to a line. */
function handlerLines(cursor: Cursor, event: GameEvent, quote: string): string[] {
  const names = usableParams(cursor, event).map(({ name }) => `${quote}_${name}${quote}`);
  const params = `params [${names.join(", ")}];`;
  if (event.shape === "nested") return ["{", `\t_x ${params}`, `\t${CARET}`, "} forEach _this;"];
  return names.length > 0 ? [params, CARET] : [CARET];
}

const oneLine = (lines: readonly string[]): string => lines.map((line) => line.trim()).join(" ");

/** A new callback, as a slot of this type takes it. */
export function handlerArgument(cursor: Cursor, type: string, event: GameEvent, map: PositionMap): string {
  const quote = quoteFor(map);
  if (type === "String") return quote + oneLine(handlerLines(cursor, event, quote === '"' ? "'" : '"')) + quote;
  const lines = handlerLines(cursor, event, quote);
  return map.quotes ? `{${oneLine(lines)}}` : `{\n${lines.map((line) => `\t${line}\n`).join("")}}`;
}

/** What follows the name when the array ends with it and still lacks its handler. */
function restOfCall(cursor: Cursor, site: Site, event: GameEvent, list: ReturnType<Cursor["argumentList"]>): string {
  const { slots } = site.registrar;
  const map = cursor.unit?.map;
  if (!map || list?.site !== site || slots[list.index + 1]?.name !== "code" || map.inMacro(cursor.offsetIn(map)!))
    return "";
  const following = cursor.source.text.slice(cursor.offset, cursor.offset + 200).replace(/^\w*["']*/, "");
  if (/^\s*,/.test(following)) return "";
  return `, ${handlerArgument(cursor, slots[list.index + 1]!.type, event, map)}${!list.closed && /^[ \t]*(\r?\n|$)/.test(following) ? "];" : ""}`;
}

/** A `;` after the array's `]`, when the registration is a statement that lacks it. */
function semicolon(cursor: Cursor, site: Site): Edit[] {
  const index = cursor.nodes.findLastIndex(({ kind }) => kind === "array");
  const [array, command, parent] = [0, 1, 2].map((up) => cursor.nodes[index - up]);
  const { map, text } = cursor.unit!;
  const isStatement =
    (parent?.kind === "code" || parent?.kind === "assignment") &&
    command &&
    "right" in command &&
    command.right === array;
  if (
    !isStatement ||
    !site.operand ||
    text[array!.end - 1] !== "]" ||
    !/^[ \t]*(\r?\n|$)/.test(text.slice(array!.end, array!.end + 200))
  )
    return [];
  const { file, end } = map.locate(array!.end - 1, array!.end);
  return map.quotes || !map.isTyped(array!.end - 1, array!.end)
    ? []
    : [{ location: { file, start: end, end }, text: ";" }];
}

function inString(cursor: Cursor, site: Site, name: Text): Completion[] {
  const { map } = name.at;
  const node = cursor.nodes.at(-1);
  const list = cursor.argumentList();
  const closed = node?.kind !== "string" || (node.closed && !/[\r\n]/.test(name.value));
  const range = closed && map.isTyped(name.at.start, name.at.end) ? locate(name.at) : cursor.word();
  return eventItems(cursor, site, (label, event) => {
    const rest = restOfCall(cursor, site, event, list);
    if (!rest) return { range, insert: escapeFor(map, label) };
    const end = closed ? map.locate(name.at.start, name.at.end + 1).end : range.end;
    return {
      range: { ...range, end },
      insert: escapeFor(map, label + name.quote + rest),
      edits: semicolon(cursor, site),
    };
  });
}

function inPlugin(cursor: Cursor, site: Site, name: Text): Completion[] {
  const { text } = cursor.source;
  const content = locate(name.at);
  const quote = text[content.start - 1]!;
  const closed = text[content.end] === quote;
  const range = closed ? content : cursor.word();
  return eventItems(cursor, site, (label, event) => {
    if (!site.call?.lacksHandler || /^\w*.\s*,/.test(text.slice(cursor.offset, range.end + 20))) return { range };
    const params = usableParams(cursor, event).map((param) => lambdaName(param.name));
    return {
      range: { ...range, end: range.end + Number(closed) },
      insert: `${label}${quote}, (${params.join(", ")}) => {\n\t${CARET}\n}`,
    };
  });
}

function configKeys(cursor: Cursor, range: Location): Completion[] | undefined {
  const { source, open } = cursor;
  const lines = linesOf(source);
  const before = source.text.slice(lines.start(lines.position(range.start).line), range.start);
  const keyOnly = /^\s*[=:{]/.test(source.text.slice(range.end, range.end + 40));
  const siteFor = (registrar: Site["registrar"], map: PositionMap): Site => ({
    registrar,
    at: { map, start: 0, end: 0 },
    place: ANYWHERE,
    name: UNKNOWN,
  });
  if (/\bclass\s+$/.test(before) && /^ext/i.test(cursor.word().text) && open.preprocessed) {
    return eventItems(cursor, siteFor(eventForms.extended, open.preprocessed.map), () => ({ range })).map((item) => ({
      ...item,
      label: `Extended_${item.label}_EventHandlers`,
    }));
  }
  const innermost = open.detail.classes.findLast(({ owner, map }) => cursor.isIn({ map, ...owner.body }));
  const inChild = innermost?.owner.classes.some(({ body }) =>
    cursor.isIn({ map: innermost.map, start: body.start + 1, end: body.end - 1 }),
  );
  if (
    !innermost ||
    inChild ||
    cursor.open.preprocessed?.macros.has(cursor.word().text) ||
    !/(^|[{};])\s*$/.test(before)
  )
    return undefined;
  const { registrar, map } = innermost;
  const write = (label: string, event: GameEvent): Pick<Completion, "range" | "insert"> => ({
    range,
    insert: keyOnly ? label : `${label} = "${oneLine(handlerLines(cursor, event, "'"))}";`,
  });
  if (!registrar.within) return eventItems(cursor, siteFor(registrar, map), write);
  return registrar.callbacks.flatMap((callback): Completion[] => {
    const { slot: label, passes } = callback;
    if (typeof passes !== "object") return [];
    const documentation = documentCallback(registrar, callback);
    return [{ label, kind: "event", detail: describeThis(passes), documentation, ...write(label, passes) }];
  });
}

/** The events that fit where the cursor is, or nothing if no event's name goes there. */
export function completeEvents(cursor: Cursor): Completion[] | undefined {
  const range = cursor.word();
  const named = cursor.eventName();
  if (named?.site.call) return inPlugin(cursor, named.site, named.name);
  if (named && named.site.registrar.language !== "config") return inString(cursor, named.site, named.name);
  if (!cursor.unit) return configKeys(cursor, range);
  const list = cursor.argumentList();
  const item = list?.items[list.index];
  if (
    !list ||
    slotIndex(list.site.registrar, "event") !== list.index ||
    range.text.startsWith("_") ||
    item?.kind === "string"
  )
    return undefined;
  const { map } = cursor.unit;
  return eventItems(cursor, list.site, (label, event) => {
    const rest = restOfCall(cursor, list.site, event, list);
    return {
      range,
      insert: escapeFor(map, quoteFor(map) + label + quoteFor(map) + rest),
      edits: rest ? semicolon(cursor, list.site) : [],
    };
  });
}
