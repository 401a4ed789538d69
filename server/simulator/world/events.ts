import { engineEvents } from "../../../runtime/catalog/events";
import type { Family, GameEvent } from "../../../runtime/catalog/model";
import { Catalog } from "../../analysis/catalog";
import { Run } from "../language/flow";
import type { Machine } from "../language/machine";
import { Script } from "../language/script";
import { isNil, type Value } from "../language/values";
import type { Entity, Kind } from "./entities";
import { HandlerLists } from "./handler-lists";

const FAMILIES: Readonly<Record<Kind, readonly Family[]>> = {
  unit: ["object", "mp", "edenObject"],
  vehicle: ["object", "mp", "edenObject"],
  logic: ["object", "mp", "edenObject"],
  trigger: ["object", "edenObject"],
  location: [],
  effect: ["object"],
  terrain: ["object", "mp"],
  projectile: ["projectile", "object"],
  curator: ["curator", "object", "mp"],
  group: ["group"],
  display: ["display"],
  control: ["control"],
};

/** Stands for the id of a handler from a config. */
const NO_ID = -1;
const WITHOUT_MAGIC = new Set(["music", "eden"]);
const byName = new Map(engineEvents.map((event) => [`${event.family} ${event.name}`, event]));

/** The handlers that have no entity as their target, and the rules by which the engine runs any handler. */
export class Events {
  mission = new HandlerLists("never");
  music = new HandlerLists();
  /** These two outlive a mission. */
  eden = new HandlerLists();
  readonly userActions = new Map<string, HandlerLists>();

  /** By mission event: what the engine itself runs after the handlers. */
  watchers = new Map<string, ReadonlyMap<string, (args: Value) => void>>();

  constructor(
    private readonly game: Machine,
    readonly catalog = new Catalog(),
  ) {}

  /** Replaces the watcher that has this place. */
  watch(name: string, place: string, watcher: (args: Value) => void): void {
    this.watchers.set(name, new Map(this.watchers.get(name)).set(place, watcher));
  }

  forgetMission(): void {
    this.mission = new HandlerLists("never");
    this.music = new HandlerLists();
    this.watchers = new Map();
  }

  forgetEditor(): void {
    this.eden = new HandlerLists();
  }

  userAction(action: string): HandlerLists {
    const key = action.toLowerCase();
    return this.userActions.get(key) ?? this.userActions.set(key, new HandlerLists()).get(key)!;
  }

  find(name: string, families: readonly string[]): GameEvent | undefined {
    const events = this.catalog.named(name).filter(({ configOnly }) => !configOnly);
    return families.map((family) => events.find((event) => event.family === family)).find(Boolean);
  }

  findOn(target: Entity, name: string): GameEvent | undefined {
    return this.find(name, FAMILIES[target.kind]);
  }

  /** For what the world raises by itself. */
  raise(target: Entity | "mission", name: string, args: Value): Value {
    const lists = target === "mission" ? this.mission : target.handlers;
    if (!lists.has(name) && !(target === "mission" && this.watchers.has(name))) return undefined;
    const event = target === "mission" ? byName.get(`mission ${name}`) : this.findOn(target, name);
    return event && this.run(lists, event, args);
  }

  /** Runs the handlers, and gives what the engine would act on. An event does not set itself off again, but `ScriptError` does once. */
  run(lists: HandlerLists, event: GameEvent, args: Value): Value {
    const list = lists.of(event.name);
    if (list.firing >= (event.name === "ScriptError" ? 2 : 1)) return undefined;
    const handlers = [...list.handlers.values()];
    if (event.family === "display" || event.family === "control") handlers.reverse();
    handlers.unshift(...(lists.fromConfig.get(event.name.toLowerCase()) ?? []).map((code) => ({ id: NO_ID, code })));
    let outcome: Value;
    list.firing++;
    try {
      for (const { id, code, args: extra } of handlers) {
        if (id !== NO_ID && list.handlers.get(id)?.code !== code) continue;
        const variables = new Map<string, Value>().set(
          "_this",
          event.family === "music" ? (args as Value[]).with(1, id) : args,
        );
        if (!WITHOUT_MAGIC.has(event.family)) variables.set("_thisevent", event.name).set("_thiseventhandler", id);
        if (id === NO_ID) variables.delete("_thiseventhandler");
        if (event.family === "mission") variables.set("_thisargs", extra ?? []);
        const script = new Script(this.game, new Run(code, variables), "handler");
        script.resume();
        const overrides =
          !isNil(script.result) &&
          !(event.name === "HandleChatMessage" && script.result === false && outcome !== undefined);
        if (overrides && event.returns) outcome = script.result;
      }
      if (event.family === "mission")
        for (const watcher of this.watchers.get(event.name)?.values() ?? []) watcher(args);
    } finally {
      list.firing--;
    }
    return outcome;
  }
}
