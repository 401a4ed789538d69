import type { Code } from "../language/code";
import { HashMap, isNil, type Value } from "../language/values";

/** A run of any length has to fit in memory. */
const MOST_CALLS = 100_000;
const MOST_COPIED = 10_000;

/** A copy, since the script may go on to change what it passed. What lies past the limit is shared. */
function snapshot(values: Value[]): Value[] {
  let left = MOST_COPIED;
  const take = (value: Value): Value => {
    if (Array.isArray(value)) return (left -= value.length + 1) < 0 ? value : Array.from(value, take);
    if (!(value instanceof HashMap) || (left -= value.pairs.size + 1) < 0) return value;
    const map = new HashMap();
    for (const [hash, [key, item]] of value.pairs) map.pairs.set(hash, [key, take(item)]);
    return map;
  };
  return values.map(take);
}

/** As `params` sees `_this`. */
export const argumentsIn = (args: Value): Value[] => (Array.isArray(args) ? args : isNil(args) ? [] : [args]);

/** The calls that scripts have made, by the name of the command or function. */
export class Calls {
  private readonly made = new Map<string, Value[][]>();
  /** These record themselves, however they come to be called. */
  readonly supplied = new Set<Code>();

  /** Its own mod's functions are none of a test's business, and are called for every value of every event. */
  constructor(private readonly ignores: (key: string) => boolean) {}

  record(name: string, args: Value[]): void {
    const key = name.toLowerCase();
    if (this.ignores(key)) return;
    const calls = this.made.get(key) ?? [];
    this.made.set(key, calls);
    if (calls.push(snapshot(args)) > 2 * MOST_CALLS) calls.splice(0, calls.length - MOST_CALLS);
  }

  functionCalled(name: string, code: Code, args: Value): void {
    if (!this.supplied.has(code)) this.record(name, argumentsIn(args));
  }

  /** The operands or arguments of each, oldest first. */
  of(name: string): Value[][] {
    return (this.made.get(name.toLowerCase()) ?? []).slice(-MOST_CALLS);
  }
}
