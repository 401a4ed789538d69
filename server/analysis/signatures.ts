import type { GameEvent, Param } from "../../runtime/catalog/model";
import { elementOf } from "./types";

/** In a path, stands for whichever element a loop is at. */
export const EACH_ELEMENT = -1;

/** The parameter that a path into `_this` leads to. */
export function paramAt(event: GameEvent, path: readonly number[]): Param | undefined {
  if (event.shape === "nested") return path.length === 2 ? event.params[path[1]!] : undefined;
  const param = event.params[path[0]!];
  return path.length === 1 ? param : param?.items?.[path[1]!];
}

export function typeAt(event: GameEvent, path: readonly number[]): string {
  if (event.uncertain && event.uncertain.about !== "result" && event.uncertain.about !== "use") return "Any";
  if (event.shape === "nested" && path.length === 1) return "Any[]";
  const param = path[0] === EACH_ELEMENT && event.shape !== "nested" ? undefined : paramAt(event, path);
  if (!param) return event.shape === "array" && path.length === 2 ? elementOf(typeAt(event, path.slice(0, 1))) : "Any";
  return /^(submunitionP|p)rojectile$/.test(param.name) && param.type === "Object" && event.family !== "passed"
    ? "Projectile"
    : param.type;
}

/** The list that a path picks its last element from, as an event of its own. */
export function listAt(event: GameEvent, path: readonly number[]): GameEvent | undefined {
  if (path.length === (event.shape === "nested" ? 2 : 1)) return event;
  const outer = event.shape === "array" ? event.params[path[0]!] : undefined;
  return outer?.items && { ...event, name: outer.name, params: outer.items };
}
