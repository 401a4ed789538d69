import { channels, type Channel } from "../../../../runtime/catalog/channels";
import { expectCode } from "../../language/code";
import { expect, expectArray, ScriptError, type Value } from "../../language/values";
import type { Entity } from "../../world/entities";
import type { HandlerLists } from "../../world/handler-lists";
import type { Binary, Commands, Script, Unary } from "../types";

type Operate = (lists: HandlerLists, event: string, rest: Value[], script: Script) => Value;

function add(lists: HandlerLists, event: string, rest: Value[], script: Script): number {
  const [code, args] = expectArray(rest, 1);
  return lists.add(event, typeof code === "string" ? script.game.compile(code) : expectCode(code), args);
}

const OPERATIONS: Readonly<Record<"add" | "remove" | "removeAll" | "set", Operate>> = {
  add,
  remove: (lists, event, [id]) => void lists.remove(event, expect(id, "number")),
  removeAll: (lists, event) => void lists.remove(event),
  set(lists, event, rest, script) {
    lists.remove(event);
    return expect(rest[0], "string") ? void add(lists, event, rest, script) : undefined;
  },
};

function commandFor(
  { families, perAction }: Channel,
  operate: Operate,
): (target: Entity | undefined, operand: Value, script: Script) => Value {
  return (target, operand, script) => {
    const { events } = script.game;
    const items = Array.isArray(operand) ? operand : [operand];
    const [name, ...rest] = items.slice(perAction ? 1 : 0);
    const fitting: string[] = families.filter((family) => (family === "group") === (target?.kind === "group"));
    // The engine knows the name of an event that only config can have, as CBA relies on. It has passed by now.
    const event =
      events.find(expect(name, "string"), fitting) ??
      events.catalog.named(name as string).find(({ family }) => fitting.includes(family));
    if (!event) throw new ScriptError(`Unknown enum value: "${name as string}"`);
    if (target?.isNull) return operate === add ? -1 : undefined;
    const lists =
      target?.handlers ??
      (perAction
        ? events.userAction(expect(items[0], "string"))
        : events[event.family as "mission" | "music" | "eden"]);
    return operate(lists, event.name, rest, script);
  };
}

const unary: Record<string, Unary> = {
  getEventHandlerInfo([event, id]: Value[], { game: { events } }) {
    const name = expect(event, "string");
    return events[events.find(name, ["music"]) ? "music" : "mission"].info(name, expect(id, "number"));
  },
};
const binary: Record<string, Binary> = {
  getEventHandlerInfo: (target: Entity, [event, id]: Value[]) =>
    target.isNull ? [] : target.handlers.info(expect(event, "string"), expect(id, "number")),
};

for (const channel of channels) {
  for (const [operation, operate] of Object.entries(OPERATIONS)) {
    const name = channel[operation as keyof typeof OPERATIONS];
    const command = commandFor(channel, operate);
    if (name && channel.target) binary[name] = command;
    else if (name) unary[name] = (operand: Value, script) => command(undefined, operand, script);
  }
}

export const handlers: Commands = { unary, binary };
