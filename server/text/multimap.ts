export function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

/** `flatMap` for hot code: V8's own takes several times as long. */
export function flatMapped<T, U>(items: readonly T[], partsOf: (item: T) => readonly U[]): U[] {
  const all: U[] = [];
  for (let index = 0; index < items.length; index++) {
    const parts = partsOf(items[index]!);
    for (let at = 0; at < parts.length; at++) all.push(parts[at]!);
  }
  return all;
}

export function cached<K, V>(
  known: Pick<Map<K, V>, "has" | "get"> & { set(key: K, value: V): unknown },
  key: K,
  workOut: () => V,
): V {
  const kept = known.get(key);
  if (kept !== undefined || known.has(key)) return kept as V;
  const value = workOut();
  known.set(key, value);
  return value;
}

const NONE: ReadonlySet<never> = new Set();

export class SetMap<K, V> {
  private readonly sets = new Map<K, Set<V>>();

  get(key: K): ReadonlySet<V> {
    return this.sets.get(key) ?? NONE;
  }

  keys(): IterableIterator<K> {
    return this.sets.keys();
  }

  add(key: K, value: V): void {
    const set = this.sets.get(key);
    if (set) set.add(value);
    else this.sets.set(key, new Set<V>().add(value));
  }

  delete(key: K, value: V): void {
    const set = this.sets.get(key);
    if (set?.delete(value) && set.size === 0) this.sets.delete(key);
  }
}

export function uniqueBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[] {
  const first = new Map<unknown, T>();
  for (const item of items) {
    const key = keyOf(item);
    if (!first.has(key)) first.set(key, item);
  }
  return [...first.values()];
}
