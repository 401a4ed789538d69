import type { Value } from "../../language/values";
import { CONFIG_NULL, type Config } from "../../world/config/entry";
import type { Entity } from "../../world/entities";
import type { Game } from "../../world/game";
import type { Transition } from "./transition";

/** The `CT_` numbers that the simulator tells apart. */
export const TYPES = { edit: 2, combo: 4, list: 5, toolbox: 6, tree: 12, group: 15, map: 101, table: 102 };

export const PLACE = ["x", "y", "w", "h"] as const;
export type Measure = (typeof PLACE)[number] | "fade" | "scale";

export class ControlState {
  config: Config = CONFIG_NULL;
  /** Absent when only the game's own config could tell. */
  type?: number;
  group?: Entity;
  deletable = false;
  readonly values = new Map<string, Value>();
  readonly measures = new Map<Measure, Transition>();
  /** What the next `ctrlCommit` applies. */
  readonly pending = new Map<Measure, number>();
}

/** State of one kind for each control. A null control gets a blank each time, so it reads as empty and keeps nothing. */
export function perControl<T>(make: (control: Entity) => T): (control: Entity) => T {
  const states = new WeakMap<Entity, T>();
  return (control) => {
    if (control.isNull) return make(control);
    return states.get(control) ?? states.set(control, make(control)).get(control)!;
  };
}

export const stateOf = perControl(() => new ControlState());

/** Whether the control is of one of these types, or of an unknown one. */
export function mayBe(control: Entity, types: readonly number[]): boolean {
  const { type } = stateOf(control);
  return !control.isNull && (type === undefined || types.includes(type));
}

export function isWithin(control: Entity, group: Entity): boolean {
  const around = stateOf(control).group;
  return around !== undefined && (around === group || isWithin(around, group));
}

/** The controls of a display or a controls group, with those in the groups inside it. */
export function controlsIn(owner: Entity, { world }: Game): Entity[] {
  const display = owner.kind === "control" ? owner.parent : owner;
  if (owner.isNull || !display) return [];
  const controls = world.childrenOf(display).filter(({ kind }) => kind === "control");
  return owner === display ? controls : controls.filter((control) => isWithin(control, owner));
}
