import { inspect } from "node:util";
import type { GameEvent } from "../catalog/model";

function fits(value: unknown, type: string): boolean {
  if (type.endsWith("[]")) return Array.isArray(value) && value.every((item) => fits(item, type.slice(0, -2)));
  if (/^(Position|Vector)/.test(type))
    return fits(value, "Number[]") && (value as unknown[]).length === (type.includes("2") ? 2 : 3);
  if (type === "Number") return typeof value === "number" && Number.isFinite(Math.fround(value));
  return type === "String" || type === "Boolean" ? typeof value === type.toLowerCase() : true;
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function";

/** The engine misreads a result of the wrong type, so none may reach it. */
export function requireFitting(result: unknown, { name, returns }: GameEvent): void {
  if (returns!.split("|").some((type) => fits(result, type))) return;
  throw new TypeError(
    `${name} takes ${returns} or nothing as its result, and the handler returned ${inspect(result, { depth: 1 })}.`,
  );
}

/** On an object, `HitPart` passes a list of parts, which is the lambda's one argument. */
export const argumentsFor = ({ name }: GameEvent, values: unknown[]): unknown[] =>
  name === "HitPart" && Array.isArray(values[0]) ? [values] : values;

/** What the game is to get of a handler's result: nothing, unless the event takes one. */
export function resultFor(event: GameEvent, result: unknown): unknown {
  if (result === undefined || result === null || !event.returns) return undefined;
  requireFitting(result, event);
  return result;
}
