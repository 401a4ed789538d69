import type { PositionMap, Span } from "../text/location";
import { append, cached } from "../text/multimap";
import type { Body, Value } from "./facts";
import type { Scope } from "./scope";

// What each name in an open file means. Only the editor asks, so none of this is kept for the other files.

/** `declare` makes a local of this block, whatever the blocks around it have. */
export type Role = "declare" | "write" | "read";

/** One local variable, with every place that names it. */
export interface Binding {
  readonly key: string;
  readonly body: Body;
  /** Where it is visible, from its first use on. */
  readonly block: Span;
  /** `assigned` may be a caller's variable; `implicit` is set by a command, such as `_x`; `free` is not set here. */
  readonly origin: "declared" | "assigned" | "implicit" | "free";
  readonly uses: Occurrence[];
}

export interface Occurrence {
  /** A `global` may also be a variable of an object or of another namespace. */
  readonly kind: "local" | "global" | "event";
  readonly key: string;
  readonly name: string;
  /** The name's letters, or the last of them when its start is written elsewhere, as in CfgFunctions. */
  readonly at: Span;
  readonly role: Role;
  readonly value?: Value;
  readonly binding?: Binding;
}

export class Names {
  readonly occurrences: Occurrence[] = [];
  /** Outer blocks come before those inside them. */
  readonly blocks = new Map<Scope, Span>();
  readonly bindings: Binding[] = [];
  /** The names of variables that are kept in a player's profile. */
  readonly profileKeys = new Set<string>();
  /** The `assigned` ones, by key. */
  readonly undeclared = new Map<string, Binding[]>();
  private readonly byStart = new Map<number, Scope[]>();
  private readonly ofScope = new Map<Scope, Map<string, Binding>>();
  /** Those of a block whose name a lent local has taken over. */
  private readonly hidden = new Map<Scope, Binding[]>();

  enter(scope: Scope, at: Span): void {
    this.blocks.set(scope, at);
    append(this.byStart, at.start, scope);
  }

  scopesAt(map: PositionMap, start: number): Scope[] {
    return (this.byStart.get(start) ?? []).filter((scope) => this.blocks.get(scope)!.map === map);
  }

  global(name: string, at: Span, role: Role, value?: Value): void {
    this.occurrences.push({ kind: "global", key: name.toLowerCase(), name, at, role, value });
  }

  local(scope: Scope, name: string, at: Span, role: Role, value: Value): void {
    const key = name.toLowerCase();
    const binding = this.bindingOf(scope, key, role);
    const occurrence = { kind: "local", key, name, at, role, value, binding } as const;
    binding.uses.push(occurrence);
    this.occurrences.push(occurrence);
  }

  /** The locals that belong to the block or are lent to it, each from its first use on. */
  visibleIn(scope: Scope, key?: string): Binding[] {
    const own = this.ofScope.get(scope);
    const hidden = this.hidden.get(scope) ?? [];
    if (key === undefined) return [...hidden, ...(own?.values() ?? [])];
    return own?.has(key) ? [...hidden.filter((binding) => binding.key === key), own.get(key)!] : [];
  }

  /** See `Scope.lendTo`. */
  lend(from: Scope, to: Scope): void {
    const known = cached(this.ofScope, to, () => new Map<string, Binding>());
    for (const [key, binding] of this.ofScope.get(from) ?? []) {
      if (known.has(key)) append(this.hidden, to, known.get(key)!);
      known.set(key, binding);
    }
  }

  private bind(scope: Scope, key: string, origin: Binding["origin"]): Binding {
    return cached(
      cached(this.ofScope, scope, () => new Map()),
      key,
      () => {
        const binding = { key, body: scope.body, block: this.blocks.get(scope)!, origin, uses: [] };
        this.bindings.push(binding);
        if (origin === "assigned") append(this.undeclared, key, binding);
        return binding;
      },
    );
  }

  private bindingOf(scope: Scope, key: string, role: Role): Binding {
    if (role === "declare") return this.bind(scope, key, "declared");
    let top = scope;
    for (let outer: Scope | undefined = scope; outer; outer = outer.parent) {
      if (outer.body === scope.body) top = outer;
      // A block that is stored or handed to a function mostly runs in place. A callback's assignment makes its own.
      else if (role === "write" && runsApart(scope.body)) break;
      const known = this.ofScope.get(outer)?.get(key);
      if (known) return known;
      if (outer.owns(key)) return this.bind(outer, key, "implicit");
    }
    return role === "write" ? this.bind(scope, key, "assigned") : this.bind(top, key, "free");
  }
}

const runsApart = ({ references }: Body): boolean =>
  references.some((reference) => reference.kind === "alias" || (reference.kind === "run" && reference.way.registrar));
