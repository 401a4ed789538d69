import type { Code } from "../language/code";
import { Run } from "../language/flow";
import { lower, type Value } from "../language/values";
import { classNamed } from "./classes";
import type { Config } from "./config/entry";
import type { Entity } from "./entities";
import type { Surroundings } from "./surroundings";

type ByEvent = ReadonlyMap<string, readonly Code[]>;

const compiled = new WeakMap<Config, ByEvent>();

/** The entries of a `class EventHandlers`, and then those of each class in it. */
function compile(game: Surroundings, handlers: Config): ByEvent {
  const byEvent = new Map<string, Code[]>();
  const own = handlers.all();
  for (const { name, value } of [...own, ...own.flatMap((entry) => (entry.isClass ? entry.all() : []))]) {
    if (typeof value === "string" && value.trim())
      byEvent.set(lower(name), [...(byEvent.get(lower(name)) ?? []), game.compile(value)]);
  }
  return byEvent;
}

/** Gives a new object the handlers of its class. */
export function addConfigHandlers(game: Surroundings, object: Entity): void {
  const handlers = classNamed(game, object.className).child("EventHandlers");
  if (!handlers.isClass) return;
  if (!compiled.has(handlers)) compiled.set(handlers, compile(game, handlers));
  object.handlers.fromConfig = compiled.get(handlers)!;
}

/** For the two events that only a config can handle. */
export function runConfigHandlers(game: Surroundings, object: Entity, event: "Init" | "PostInit"): void {
  for (const code of object.handlers.fromConfig.get(lower(event)) ?? [])
    if (!object.isNull)
      game.run(new Run(code, new Map<string, Value>().set("_this", [object]).set("_thisevent", event)));
}
