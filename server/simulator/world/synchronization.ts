import type { Entity } from "./entities";

export const syncedTo = ({ properties }: Entity): Entity[] =>
  ((properties.get("synchronized") as Entity[] | undefined) ?? []).filter(({ isNull }) => !isNull);

/** Makes or breaks the link, which goes both ways. */
export function synchronize(one: Entity, other: Entity, linked: boolean): void {
  if (one.isNull || other.isNull) return;
  const update = (from: Entity, to: Entity): unknown =>
    from.properties.set("synchronized", [...syncedTo(from).filter((old) => old !== to), ...(linked ? [to] : [])]);
  update(one, other);
  update(other, one);
}
