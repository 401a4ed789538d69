import { randomBytes } from "node:crypto";

interface Slot<T> {
  generation: number;
  key: string;
  value: T | undefined;
}

/**
 * Handlers by key. A key names this host, a slot and that slot's generation, so one that outlives its
 * handler in a respawned unit, a save or another machine finds nothing.
 */
export class SlotTable<T> {
  private readonly prefix = `${randomBytes(5).toString("hex")}.`;
  private readonly slots: Slot<T>[] = [];
  private readonly free: number[] = [];

  get size(): number {
    return this.slots.length - this.free.length;
  }

  add(make: (key: string) => T): T {
    const index = this.free.pop() ?? this.slots.push({ generation: 0, key: "", value: undefined }) - 1;
    const slot = this.slots[index]!;
    slot.key = `${this.prefix}${index}.${++slot.generation}`;
    return (slot.value = make(slot.key));
  }

  private indexIn(key: string): number {
    let index = 0;
    for (let at = this.prefix.length, digit; (digit = key.charCodeAt(at) - 48) >= 0 && digit <= 9; at++)
      index = index * 10 + digit;
    return index;
  }

  get(key: string): T | undefined {
    const slot = this.slots[this.indexIn(key)];
    return slot?.key === key ? slot.value : undefined;
  }

  delete(key: string): void {
    if (this.get(key) === undefined) return;
    const index = this.indexIn(key);
    this.slots[index]!.value = undefined;
    this.free.push(index);
  }

  values(): T[] {
    return this.slots.flatMap(({ value }) => value ?? []);
  }
}
