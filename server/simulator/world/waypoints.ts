import type { Value } from "../language/values";
import type { Entity } from "./entities";
import { placeOf, type Vector } from "./geometry";
import type { World } from "./world";

/** What was set for a waypoint, by the name that its commands have in common, such as Type or Speed. */
export type Waypoint = Map<string, Value>;

export interface Route {
  waypoints: Waypoint[];
  current: number;
}

export const waypointAt = (position: Vector): Waypoint => new Map([["Position", [...position]]]);

/** The groups' waypoints. No AI follows them. */
export class Routes {
  private readonly byGroup = new WeakMap<Entity, Route>();

  constructor(private readonly world: World) {}

  /** A group starts with one waypoint, which it has already reached. */
  of(group: Entity): Route {
    if (group.isNull) return { waypoints: [], current: 0 };
    if (!this.byGroup.has(group))
      this.byGroup.set(group, { waypoints: [waypointAt(placeOf(this.world.leaderOf(group)))], current: 1 });
    return this.byGroup.get(group)!;
  }
}
