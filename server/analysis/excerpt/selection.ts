import { childrenOf, type CodeNode, type Node, type Range } from "../../syntax/sqf/tree";
import { floorIndex } from "../../text/location";
import { append } from "../../text/multimap";
import type { Binding, Names, Occurrence } from "../names";
import type { Unit } from "../recorder";
import type { Scope } from "../scope";
import { optionsOf, type Value } from "../values";
import { cutsOf } from "./cuts";

/** What an answer depends on. The ranges are in the unit's text. */
export interface Interest {
  /** The statements that were changed, or that hold the cursor. */
  readonly edited: Range;
  /** Those with their neighbours. */
  readonly near: Range;
  /** The locals that the changed text names, and those of them that it assigns. */
  readonly named: ReadonlySet<string>;
  readonly assigned: ReadonlySet<string>;
  /** Whether a local would be offered. */
  fits(key: string): boolean;
}

const MOST_FAULTS = 20;

const overlap = (one: Range, other: Range): boolean => one.start <= other.end && other.start <= one.end;

const indexAt = ({ statements }: CodeNode, offset: number): number =>
  floorIndex(statements.length, (index) => statements[index]!.start, offset);

const isExit = (node: Node): boolean => node.kind === "binary" && node.operator.key === "exitwith";

/** Follows locals from the statements near an edit to all that give them their values. */
class Selection {
  /** For each block that may be thinned out, the indexes of the statements that have to stay. */
  readonly kept = new Map<CodeNode, Set<number>>();
  /** The blocks of each kept statement from which statements may be left out. */
  private readonly blocksOf = new Map<Node, CodeNode[]>();
  private readonly followed = new Set<Binding>();
  private due: Range[] = [];

  constructor(
    private readonly unit: Unit,
    private readonly names: Names,
    private readonly interest: Interest,
  ) {
    this.kept.set(unit.root, new Set());
  }

  keepAt(ranges: readonly Range[]): void {
    this.due = [...ranges];
    for (const range of this.due) this.keepIn(this.unit.root, range, []);
  }

  private keepIn(block: CodeNode, range: Range, outer: readonly Scope[]): void {
    const { statements } = block;
    const own = this.names.scopesAt(this.unit.map, block.start);
    const scopes = [...outer, ...own];
    const kept = this.kept.get(block)!;
    if (range === this.interest.near && overlap(block, this.interest.edited)) this.followVisible(own);
    // What a block assigns after an `exitWith` may not be assigned at all.
    const exit = kept.size === 0 && outer.length > 0 ? statements.find(isExit) : undefined;
    if (exit) this.due.push({ start: exit.start, end: exit.start });
    for (let index = indexAt(block, range.start); (statements[index]?.start ?? Infinity) <= range.end; index++) {
      const statement = statements[index]!;
      if (!kept.has(index)) this.keep(statement, scopes);
      kept.add(index);
      for (const inner of this.blocksOf.get(statement) ?? [])
        if (overlap(inner, range)) this.keepIn(inner, range, scopes);
    }
  }

  private followVisible(scopes: readonly Scope[]): void {
    const { named, near, fits } = this.interest;
    for (const key of ["_this", ...named]) this.follow(key, scopes);
    for (const scope of scopes)
      for (const binding of this.names.visibleIn(scope))
        if (binding.uses[0]!.at.start <= near.end && fits(binding.key)) this.followBinding(binding);
  }

  /** Whether a value that is asked about may come out of the statement's blocks. */
  private needsBlocks(statement: Node): boolean {
    if (statement.kind !== "assignment" || statement.value.kind === "code") return false;
    return statement.target.key[0] === "_" || overlap(statement.target, this.interest.edited);
  }

  private keep(statement: Node, scopes: readonly Scope[]): void {
    const isWhole = this.needsBlocks(statement);
    const nodes = [statement];
    for (const node of nodes) {
      if (node.kind === "variable" && node.key[0] === "_") this.follow(node.key, scopes);
      else if (node.kind !== "code" || isWhole) for (const child of childrenOf(node)) nodes.push(child);
      else {
        this.kept.set(node, new Set());
        append(this.blocksOf, statement, node);
      }
    }
  }

  /** Whether what is done with the value, even after the edit, says what the edited text is. */
  private isEdited(value: Value): boolean {
    if (value.kind === "this") return true;
    const at = value.kind === "code" ? value.body.at : "at" in value ? value.at : undefined;
    return at !== undefined && overlap(at, this.interest.edited);
  }

  private follow(key: string, scopes: readonly Scope[]): void {
    for (const scope of scopes) for (const binding of this.names.visibleIn(scope, key)) this.followBinding(binding);
  }

  private followBinding(binding: Binding): void {
    if (this.followed.has(binding)) return;
    this.followed.add(binding);
    const { key, uses } = binding;
    const writes = uses.filter(({ role }) => role !== "read");
    const values = (binding.origin === "implicit" ? uses : writes).flatMap(({ value }) => optionsOf(value!));
    const needsAll = this.interest.assigned.has(key) || values.some((value) => this.isEdited(value));
    // A statement that only reads a list may change its elements.
    const changes = values.some(({ kind }) => kind === "array") ? uses : writes;
    // An assignment in a callback makes a local of its own, and yet puts the outer one's value in doubt.
    const inCallbacks = (this.names.undeclared.get(key) ?? [])
      .filter(
        ({ body, block }) => body !== binding.body && block.map === this.unit.map && overlap(block, binding.block),
      )
      .map((other) => other.uses[0]!);
    const isEarlier = ({ at }: Occurrence): boolean => at.start <= this.interest.near.end;
    // A local that is only read so far is offered if anything sets it.
    const firstWrites = [writes[0], writes.find((write) => !isEarlier(write))].flatMap((write) => write ?? []);
    const needed = needsAll ? uses : [uses[0]!, ...firstWrites, ...changes.filter(isEarlier)];
    for (const { at } of [...needed, ...inCallbacks.filter(isEarlier)]) this.due.push(at);
  }
}

/** The ranges of the file, in order, that an answer can do without. */
export function needlessIn(unit: Unit, path: string, names: Names, interest: Interest): Range[] {
  const selection = new Selection(unit, names, interest);
  const seen = new Set<Node>();
  // A syntax error anywhere puts every list of the file in doubt.
  const faults = unit.problems.slice(0, MOST_FAULTS).map(({ start }) => ({ start, end: start }));
  for (let ranges = [interest.near, ...faults]; ;) {
    selection.keepAt(ranges);
    const { cuts, uncut } = cutsOf(unit, path, selection.kept);
    // What stays has to mean the same as in the whole file.
    const fresh = uncut.filter((statement) => !seen.has(statement) && seen.add(statement));
    if (fresh.length === 0) return cuts;
    ranges = fresh.map(({ start }) => ({ start, end: start }));
  }
}
