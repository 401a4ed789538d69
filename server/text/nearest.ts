import { distance } from "fastest-levenshtein";

export interface Nearest {
  readonly name: string;
  /** A slip of a letter or two, or a stray "on", and no other name is as close. */
  readonly obvious: boolean;
}

/** Counts two swapped neighbours as one slip. */
function slips(typed: string, name: string): number {
  const edits = distance(typed, name);
  if (edits !== 2 || typed.length !== name.length) return edits;
  const at = [...typed].findIndex((letter, index) => letter !== name[index]);
  return typed[at] === name[at + 1] && typed[at + 1] === name[at] ? 1 : edits;
}

export function nearestName(written: string, names: readonly string[]): Nearest | undefined {
  const typed = written.trim().toLowerCase();
  const bare = (name: string): string => name.replace(/^on/, "");
  const ranked = [...new Set(names)]
    .map((name) => {
      const key = name.toLowerCase();
      const cost = Math.min(slips(typed, key), slips(bare(typed), bare(key)) + 0.5);
      const contains =
        typed.length >= 4 && key.length >= 4 && (bare(typed).includes(bare(key)) || key.includes(bare(typed)));
      return { name, cost, plausible: contains || cost <= Math.max(2, typed.length * 0.4) };
    })
    .filter(({ plausible }) => plausible)
    .sort((one, other) => one.cost - other.cost);
  const [best, second] = ranked;
  if (!best) return undefined;
  const slight = best.cost <= (bare(typed).length > 7 ? 2.5 : bare(typed).length > 3 ? 1.5 : 0.5);
  return { name: best.name, obvious: slight && best.cost < (second?.cost ?? Infinity) };
}
