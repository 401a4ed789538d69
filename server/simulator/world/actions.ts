import type { Code } from "../language/code";
import { Run, withThis } from "../language/flow";
import type { Script } from "../language/script";
import { ScriptError, show, typeNameOf, type Value } from "../language/values";
import { Entity } from "./entities";
import type { World } from "./world";

export interface Action {
  readonly id: number;
  title: string;
  readonly args: Value;
  readonly priority: number;
  readonly condition: string;
  /** A file is read each time that the action is used. */
  readonly load: () => Code;
  /** What `actionParams` gives after the title. */
  readonly params: Value[];
}

export class ActionMenu {
  readonly actions = new Map<number, Action>();
  nextId = 0;
}

/** The actions that scripts have added to each object. */
export class Actions {
  private readonly menus = new WeakMap<Entity, ActionMenu>();

  of(target: Entity): ActionMenu {
    if (target.isNull) return new ActionMenu();
    return this.menus.get(target) ?? this.menus.set(target, new ActionMenu()).get(target)!;
  }
}

const asRead = (title: string): string => title.replace(/<[^>]*>/g, "").trim();

function expectObject(value: Value, role: string): Entity {
  if (!(value instanceof Entity) || value.typeName !== "OBJECT")
    throw new ScriptError(`useAction: the ${role} is of type ${typeNameOf(value)}, expected an object`);
  if (value.isNull) throw new ScriptError(`useAction: the ${role} is null`);
  return value;
}

function isOffered({ game }: World, { condition }: Action, target: Entity, caller: Entity): boolean {
  if (condition.trim() === "") return true;
  const variables = new Map<string, Value>([
    ["_target", target.vehicle ?? target],
    ["_this", caller],
    ["_originaltarget", target],
  ]);
  return game.run(new Run(game.compile(condition), variables)) === true;
}

/** Chooses an action as a player who stands at the target would. A title may be given without its markup. */
export function useAction(world: World, target: Value, titleOrId: Value, caller?: Value): Script {
  if (!world.game.hasInterface) throw new ScriptError("useAction: a machine without an interface has no action menu");
  const [owner, user] = [expectObject(target, "target"), expectObject(caller ?? world.player, "caller")];
  const all = [...world.part(Actions).of(owner).actions.values()].sort((one, other) => other.priority - one.priority);
  const named = all.filter(({ id, title }) => [id, title, asRead(title)].some((name) => name === titleOrId));
  if (named.length === 0) {
    const titles = all.map(({ title }) => show(asRead(title))).join(", ") || "none";
    throw new ScriptError(`useAction: the target has no action ${show(titleOrId)}. It has ${titles}`);
  }
  if (!user.alive) throw new ScriptError("useAction: the caller is dead");
  const action = named.find((one) => isOffered(world, one, owner, user));
  if (!action)
    throw new ScriptError(`useAction: the condition of ${show(titleOrId)} is not true: ${named[0]!.condition}`);
  return world.game.spawn(withThis(action.load(), [owner, user, action.id, action.args]));
}
