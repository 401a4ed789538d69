import type { GameEvent, Param } from "./model";

export const describeParam = ({ name, type, items }: Param): string =>
  `${name}: ${items ? `[${items.map(describeParam).join(", ")}]` : type.replace(/\b(Unit|Projectile)\b/g, "Object")}`;

export const passesUnknown = (event: GameEvent): boolean =>
  event.uncertain?.about === "params" && event.params.length === 0;

/** What `_this` holds, such as `[vehicle: Object, hasFuel: Boolean]`. */
export function describeThis(event: GameEvent): string {
  if (passesUnknown(event)) return "unknown values";
  const list = event.params.map(describeParam).join(", ");
  return { array: `[${list}]`, nested: `[[${list}], ...]`, bare: list, none: "nothing" }[event.shape];
}

export function describeEvent(event: GameEvent): string {
  const passes = event.shape === "none" && !passesUnknown(event) ? "" : ` ${describeThis(event)}`;
  return `${event.name}${passes}${event.returns ? ` -> ${event.returns}` : ""}`;
}
