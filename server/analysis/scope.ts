import type { Body } from "./facts";
import { either, UNKNOWN, type Value } from "./values";

/** The local variables of one block. */
export class Scope {
  private variables?: Map<string, Value>;
  /** Names assigned here that belong to an outer block. */
  private borrowed?: Set<string>;
  /** What `exitWith` leaves this block with. */
  readonly exits: Value[] = [];
  /** The results of the cases, in the block of a `switch`. */
  cases?: Value[];
  /** Inside `isNil {...}`, where a missing value is expected. */
  probing: boolean;

  /** `conditional` when the block may not run, or not run to its end. */
  constructor(
    readonly body: Body,
    readonly parent: Scope | undefined,
    public conditional: boolean,
  ) {
    this.probing = parent?.body === body && parent.probing;
  }

  declare(key: string, value: Value): void {
    (this.variables ??= new Map()).set(key, value);
    this.borrowed?.delete(key);
  }

  /** Stored code runs later, when the variables around it may be anything. Only local functions stay put. */
  lookup(key: string): Value {
    const value = this.variables?.get(key);
    if (value || !this.parent) return value ?? UNKNOWN;
    const outer = this.parent.lookup(key);
    return this.parent.body === this.body || outer.kind === "code" || outer.kind === "file" ? outer : UNKNOWN;
  }

  assign(key: string, value: Value): void {
    const owned = this.variables?.has(key) && !this.borrowed?.has(key);
    (this.variables ??= new Map()).set(key, value);
    if (owned) return;
    (this.borrowed ??= new Set()).add(key);
    let { conditional } = this;
    for (let scope = this.parent; scope; scope = scope.parent) {
      const old = scope.variables?.get(key);
      if (old) {
        const elsewhere = scope.body !== this.body;
        // Other code has its own `_this`, whatever it does to that.
        if (elsewhere && key === "_this") return;
        const merged = conditional || elsewhere ? either([old, elsewhere ? UNKNOWN : value], { vague: true }) : value;
        scope.variables!.set(key, merged);
        if (!scope.borrowed?.has(key)) return;
      }
      conditional ||= scope.conditional;
    }
  }
}
