import type { GameEvent } from "../../runtime/catalog/model";
import { describeEvent, passesUnknown } from "../../runtime/catalog/signature";
import { builtIn } from "./language/code";
import { typeNamesOf } from "./language/dispatch";
import { expect, expectArray, isNil, Namespace, ScriptError, typeNameOf, type Value } from "./language/values";
import { goTo, switchTeam } from "./states";
import { playerActions } from "./scenario-players";
import { useAction } from "./world/actions";
import { argumentsIn } from "./world/calls";
import { Entity } from "./world/entities";
import type { Game } from "./world/game";
import type { HandlerLists } from "./world/handler-lists";
import { restartMission } from "./world/mission";
import { neutralOf } from "./world/neutral";

/** The values as the engine would pass them: of the catalog's types, and with those left out at the end filled in. */
function filledIn(event: GameEvent, given: Value[]): Value[] {
  const values = event.params.map(({ name, type, nilable }, index) => {
    const allowed = typeNamesOf(type);
    if (index >= given.length) return neutralOf(type);
    const value = given[index];
    const actual = typeof value === "number" ? "SCALAR" : typeNameOf(value);
    if (
      allowed.includes("ANY") ||
      allowed.includes(actual) ||
      event.uncertain?.about === "types" ||
      (nilable && isNil(value))
    )
      return value;
    throw new ScriptError(`sim_fnc_fire: ${name} is of type ${actual}, and the engine passes ${describeEvent(event)}`);
  });
  return [...values, ...given.slice(values.length)];
}

function thisFor(event: GameEvent, args: Value): Value {
  const list = argumentsIn(args);
  if (passesUnknown(event) || event.uncertain?.about === "params") return list;
  if (event.shape === "none") return undefined;
  if (event.shape === "bare") return filledIn(event, list)[0];
  if (event.shape === "array") return filledIn(event, list);
  return (Array.isArray(list[0]) ? list : [list]).map((part) => filledIn(event, expectArray(part)));
}

function listsFor({ events }: Game, target: Value, name: string): [HandlerLists, GameEvent] | undefined {
  if (target instanceof Entity) {
    if (target.isNull) throw new ScriptError("sim_fnc_fire: the target is null");
    const event =
      events.findOn(target, name) ??
      (target.typeName === "OBJECT" ? events.find(name, ["curator", "projectile", "edenObject", "mp"]) : undefined);
    return event && [target.handlers, event];
  }
  const event = events.find(name, target instanceof Namespace ? ["mission", "music", "eden"] : ["userAction"]);
  return (
    event && [
      target instanceof Namespace
        ? events[event.family as "mission" | "music" | "eden"]
        : events.userAction(expect(target, "string")),
      event,
    ]
  );
}

/** `missionNamespace` is the target of mission, music and Eden events, and an action's name that of user action events. */
export function fire(game: Game, target: Value, name: string, args: Value): Value {
  const found = listsFor(game, target, name);
  if (!found)
    throw new ScriptError(`sim_fnc_fire: "${name}" is not an event of a target of type ${typeNameOf(target)}`);
  return game.events.run(found[0], found[1], thisFor(found[1], args));
}

export function addScenarioFunctions(game: Game): void {
  const functions: Record<string, (args: Value) => Value | void> = {
    sim_fnc_fire: (args) =>
      fire(game, expectArray(args, 2)[0], expect((args as Value[])[1], "string"), (args as Value[])[2]),
    sim_fnc_frames(count) {
      for (let left = expect(Array.isArray(count) ? (count[0] ?? 1) : count, "number"); left > 0; left--) game.frame();
    },
    sim_fnc_useaction(args) {
      const [target, titleOrId, caller] = expectArray(args, 2);
      return useAction(game.world, target, titleOrId, caller);
    },
    sim_fnc_goto: (args) => goTo(game, expect(argumentsIn(args)[0], "string")),
    sim_fnc_teamswitch: (args) => switchTeam(game, argumentsIn(args)[0]),
    sim_fnc_restartmission: () => restartMission(game),
  };
  for (const [name, body] of Object.entries(functions)) game.builtIns.set(name, builtIn(body));
  for (const [name, body] of Object.entries(playerActions(game)))
    game.builtIns.set(`sim_fnc_${name.toLowerCase()}`, builtIn(body));
}
