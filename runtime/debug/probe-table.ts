/** Beside host.js. It holds a list of `TableEntry`. */
export const PROBES_FILE = "probes.json";

/** A statement before which the staged copy of a file can stop. */
export interface Probe {
  readonly line: number;
  readonly endLine: number;
  /** The same for all statements of one function or handler. */
  readonly body: string;
  /** How many `then`, `do` and other such blocks lie between the statement and its function. */
  readonly nesting: number;
  /** What the stack calls that function or handler: `tag_fnc_name`, or `Fired handler`. */
  readonly name?: string;
  /** The events whose handler starts here, with the names of what each passes. */
  readonly events?: Readonly<Record<string, readonly string[]>>;
}

/** Lines that hold code and cannot stop. */
export interface Gap {
  readonly line: number;
  readonly endLine: number;
  readonly reason: string;
}

export interface TableEntry {
  /** The user's own file. */
  readonly file: string;
  /** Of the text that was probed. */
  readonly hash: string;
  /** The probes' ids count up from this. A file without probes still takes one. */
  readonly firstId: number;
  readonly probes: readonly Probe[];
  readonly gaps: readonly Gap[];
  /** The staged copy first looks for newer code in the variable that `swapVariable` names. */
  readonly swappable: boolean;
}

export interface PlacedProbe extends Probe {
  readonly id: number;
  readonly file: string;
}

export const swapVariable = (extension: string, firstId: number): string => `${extension}_swap_${firstId}`;

/** The probes of a session. Those of a file's older texts stay, since such code may still be running. */
export class ProbeTable {
  readonly entries: TableEntry[] = [];
  private readonly byId = new Map<number, PlacedProbe>();
  nextId = 0;

  constructor(entries: readonly TableEntry[] = []) {
    for (const entry of entries) this.add(entry);
  }

  add(entry: TableEntry): void {
    const { file, firstId, probes } = entry;
    this.entries.push(entry);
    probes.forEach((probe, index) => this.byId.set(firstId + index, { ...probe, id: firstId + index, file }));
    this.nextId = Math.max(this.nextId, firstId + Math.max(1, probes.length));
  }

  get(id: number): PlacedProbe | undefined {
    return this.byId.get(id);
  }

  all(): PlacedProbe[] {
    return [...this.byId.values()];
  }

  /** Oldest first. */
  textsOf(file: string): TableEntry[] {
    const exact = this.entries.filter((entry) => entry.file === file);
    return exact.length > 0 ? exact : this.entries.filter((entry) => entry.file.toLowerCase() === file.toLowerCase());
  }
}
