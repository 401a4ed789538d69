import type { Extraction } from "../analysis/extract";
import type { Facts } from "../analysis/facts";

/** How far the bound can give way. */
const MOST_GROWTH = 10;

/** About how much memory a file's facts take. The weights fit the heaps of large public mods to within a quarter. */
export function bytesOf({ facts, preprocessed }: Extraction): number {
  let references = 0;
  for (const { length } of facts.references.values()) references += length;
  return 2.5 * (preprocessed?.text.length ?? 0) + 7000 * facts.sites.length + 1100 * references;
}

interface Resident {
  readonly facts: Facts;
  readonly bytes: number;
}

/** The facts that are in memory, those unused for longest first. */
export class Residents {
  private readonly residents = new Map<string, Resident>();
  private bytes = 0;
  private allowed: number;
  private readonly readAgain = new Set<string>();

  constructor(private readonly mostBytes: number) {
    this.allowed = mostBytes;
  }

  peek(path: string): Facts | undefined {
    return this.residents.get(path)?.facts;
  }

  use(path: string): Facts | undefined {
    const resident = this.residents.get(path);
    // Most codebases never come near the bound, and need no order.
    if (resident && this.bytes > this.allowed / 2) {
      this.residents.delete(path);
      this.residents.set(path, resident);
    }
    return resident?.facts;
  }

  set(path: string, facts: Facts, bytes: number): void {
    this.delete(path);
    this.residents.set(path, { facts, bytes });
    this.bytes += bytes;
  }

  /** For facts that were here before. Those that are missed again and again make the bound give way. */
  bringBack(path: string, facts: Facts, bytes: number): void {
    this.set(path, facts, bytes);
    if (this.readAgain.has(path)) this.allowed = Math.min(this.allowed + bytes, MOST_GROWTH * this.mostBytes);
    else this.readAgain.add(path);
  }

  delete(path: string): void {
    this.bytes -= this.residents.get(path)?.bytes ?? 0;
    this.residents.delete(path);
  }

  /** The file that should go next, if there are too many. */
  surplus(mustStay: (path: string) => boolean): string | undefined {
    if (this.bytes <= this.allowed) return undefined;
    for (const path of this.residents.keys()) if (!mustStay(path)) return path;
    return undefined;
  }
}
