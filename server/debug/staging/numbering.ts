import { shortHash } from "../../project/naming";

const SLOT = 256;
/** Ids below a million also survive `str`. Those above the room are for texts that are saved later. */
const LEAST_ROOM = 2 ** 19;
const MOST_ROOM = 2 ** 23;

/**
 * Gives the first of `count` ids to each group. Its place follows from its name, so a group that grows or shrinks
 * moves no other, except one that it runs into.
 */
export function firstIdsOf(groups: readonly { readonly name: string; readonly count: number }[]): number[] {
  const sizes = groups.map(({ count }) => Math.ceil(count / SLOT));
  const needed = sizes.reduce((sum, size) => sum + size, 0) * SLOT;
  let room = LEAST_ROOM;
  while (room < needed * 4 && room < MOST_ROOM) room *= 2;
  const taken = new Set<number>();
  return groups.map(({ name }, index) => {
    const size = sizes[index]!;
    let first = parseInt(shortHash([name]), 16) % (room / SLOT);
    for (let slot = first; slot < first + size; slot++) if (taken.has(slot)) first = slot + 1;
    for (let slot = first; slot < first + size; slot++) taken.add(slot);
    return first * SLOT;
  });
}
