import { MACHINES } from "../../runtime/catalog/callbacks/model";
import type { Node } from "../syntax/sqf/tree";
import type { Body, Place } from "./facts";
import { either, UNKNOWN, type Value } from "./values";

const NONE: readonly string[] = [];

/** The local variables of one block. */
export class Scope {
  private variables?: Map<string, Value>;
  /** Names assigned here that belong to an outer block. */
  private borrowed?: Set<string>;
  /** The locals that the block starts with, such as `_x`. */
  given: readonly string[] = NONE;
  /** What `exitWith` leaves this block with. */
  readonly exits: Value[] = [];
  /** The results of the cases, in the block of a `switch`. */
  cases?: Value[];
  /** What the cases are compared with, in the same block. */
  switchOn?: Node;
  /** Unknown text has run here, so any local may be set. */
  open = false;
  /** Of the statement being read. */
  place: Place;
  /** Inside `isNil {...}`, where a missing value is expected. */
  probing: boolean;

  /** `conditional` when the block may not run, or not run to its end. */
  constructor(
    readonly body: Body,
    readonly parent: Scope | undefined,
    public conditional: boolean,
  ) {
    this.probing = parent?.body === body && parent.probing;
    this.place = parent?.body === body ? parent.place : { body, machines: MACHINES.all };
  }

  /** This block and those around it, as far as they belong to one body. */
  *outwards(): Generator<Scope> {
    yield this;
    for (let scope = this.parent; scope?.body === this.body; scope = scope.parent) yield scope;
  }

  /** Who may have set the local by now: this body, the code that it is written in, or neither. */
  ownerOf(key: string): "own" | "outer" | undefined {
    if (this.variables?.has(key) || this.open) return "own";
    const owner = this.parent?.ownerOf(key);
    if (this.parent?.body === this.body) return owner;
    return owner && this.parent?.declares(key) ? "outer" : undefined;
  }

  /** Whether this very block has declared the local. */
  owns(key: string): boolean {
    return Boolean(this.variables?.has(key) && !this.borrowed?.has(key));
  }

  /** The locals that this very block has declared or assigned. */
  private keys(): Iterable<string> {
    return this.variables?.keys() ?? [];
  }

  private declares(key: string): boolean {
    return Boolean(this.variables?.has(key) || this.parent?.declares(key));
  }

  /** For a block whose locals may be visible in the block that follows it. */
  lendTo(other: Scope): void {
    for (const key of this.keys()) if (other.ownerOf(key) !== "own") other.assign(key, UNKNOWN);
  }

  private count(key: string): void {
    const { locals } = this.body;
    locals.set(key, (locals.get(key) ?? 0) + 1);
    for (let { loop } = this.place; loop; loop = loop.outer) loop.assigned.add(key);
  }

  declare(key: string, value: Value): void {
    this.count(key);
    (this.variables ??= new Map()).set(key, value);
    this.borrowed?.delete(key);
  }

  /** Declares one of `given`. */
  give(key: string, value: Value): void {
    this.given = [...this.given, key];
    this.declare(key, value);
  }

  /** Stored code runs later, when the variables around it may be anything. Only local functions stay put. */
  lookup(key: string): Value {
    const value = this.variables?.get(key);
    if (value || !this.parent) return value ?? UNKNOWN;
    const outer = this.parent.lookup(key);
    return this.parent.body === this.body || outer.kind === "code" || outer.kind === "file" ? outer : UNKNOWN;
  }

  assign(key: string, value: Value): void {
    this.count(key);
    const owned = this.owns(key);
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
