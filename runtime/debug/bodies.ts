import type { PlacedProbe, ProbeTable } from "./probe-table";

/** Not named as a file that is there to be included. */
export const isScript = (file: string): boolean => /(?<!\.inc)\.sqf$/i.test(file);

/** Which probes belong to one function. */
export class Bodies {
  private counted = 0;
  private readonly files = new Map<string, Set<string>>();
  private readonly firsts = new Set<number>();

  constructor(private readonly probes: ProbeTable) {}

  private filesOf({ body }: PlacedProbe): string[] {
    for (; this.counted < this.probes.entries.length; this.counted++) {
      const { firstId, probes, file } = this.probes.entries[this.counted]!;
      const seen = new Set<string>();
      probes.forEach((probe, index) => {
        if (seen.has(probe.body)) return;
        seen.add(probe.body);
        this.firsts.add(firstId + index);
        this.files.set(probe.body, (this.files.get(probe.body) ?? new Set<string>()).add(file));
      });
    }
    return [...this.files.get(body)!];
  }

  /** Its function has statements of several files. */
  isMixed(probe: PlacedProbe): boolean {
    return this.filesOf(probe).length > 1;
  }

  /** A statement that is included has the body of its first includer, and may run as part of any other. */
  isShared(probe: PlacedProbe): boolean {
    const others = this.filesOf(probe).filter((file) => file !== probe.file);
    return !isScript(probe.file) ? others.length > 0 : others.some(isScript);
  }

  mayBeOne(one: PlacedProbe, other: PlacedProbe): boolean {
    return one.body === other.body || this.isShared(one) || this.isShared(other);
  }

  /** Whether this statement certainly begins a call. */
  isEntry(probe: PlacedProbe): boolean {
    return !this.isMixed(probe) && probe.nesting === 0 && this.firsts.has(probe.id);
  }
}
