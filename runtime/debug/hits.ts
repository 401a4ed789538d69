import type { Breakpoint } from "./protocol";

const COMPARISONS: Readonly<Record<string, (hits: number, limit: number) => boolean>> = {
  "": (hits, limit) => hits === limit,
  "=": (hits, limit) => hits === limit,
  "==": (hits, limit) => hits === limit,
  ">": (hits, limit) => hits > limit,
  ">=": (hits, limit) => hits >= limit,
  "<": (hits, limit) => hits < limit,
  "<=": (hits, limit) => hits <= limit,
  "%": (hits, limit) => hits % limit === 0,
};

/** Gives the test of a count of hits. Throws for a text that is no hit condition. */
export function readHitCondition(text: string): (hits: number) => boolean {
  const [, sign = "", limit] = /^\s*(==?|[<>]=?|%)?\s*(\d+)\s*$/.exec(text) ?? [];
  if (limit === undefined || (sign === "%" && Number(limit) === 0))
    throw new Error(`"${text}" is no hit count. Write 5, >5, >=5 or %5.`);
  return (hits) => COMPARISONS[sign]!(hits, Number(limit));
}

const keyOf = ({ probe, condition, hitCondition, logMessage }: Breakpoint): string =>
  JSON.stringify([probe, condition, hitCondition, logMessage]);

/** Counts each breakpoint's hits, for as long as it stays the same. */
export class Hits {
  private counts = new Map<string, number>();

  keepOnly(breakpoints: readonly Breakpoint[]): void {
    this.counts = new Map(breakpoints.map(keyOf).map((key) => [key, this.counts.get(key) ?? 0]));
  }

  /** Says whether this hit is one that the breakpoint asks for. */
  count(breakpoint: Breakpoint): boolean {
    if (!breakpoint.hitCondition?.trim()) return true;
    const hits = (this.counts.get(keyOf(breakpoint)) ?? 0) + 1;
    this.counts.set(keyOf(breakpoint), hits);
    return readHitCondition(breakpoint.hitCondition)(hits);
  }
}
