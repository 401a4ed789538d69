import type { Facts } from "../analysis/facts";

/** Past this many readings of everything in one go, holding more is the lesser evil. */
const MOST_ROUNDS = 2;

interface Resident {
  readonly facts: Facts;
  /** The length of the preprocessed text, which the size of the facts follows. */
  readonly characters: number;
}

/** The facts that are in memory, those unused for longest first. */
export class Residents {
  private readonly residents = new Map<string, Resident>();
  private characters = 0;
  private allowed: number;
  private readonly readAgain = new Map<string, number>();

  constructor(private readonly mostCharacters: number) {
    this.allowed = mostCharacters;
  }

  peek(path: string): Facts | undefined {
    return this.residents.get(path)?.facts;
  }

  use(path: string): Facts | undefined {
    const resident = this.residents.get(path);
    // Most codebases never come near the bound, and need no order.
    if (resident && this.characters > this.allowed / 2) {
      this.residents.delete(path);
      this.residents.set(path, resident);
    }
    return resident?.facts;
  }

  set(path: string, facts: Facts, characters: number): void {
    this.delete(path);
    this.residents.set(path, { facts, characters });
    this.characters += characters;
  }

  /** For facts that were here before. Where each judgement needs more than fits, the bound gives way for a while. */
  bringBack(path: string, facts: Facts, characters: number): void {
    this.set(path, facts, characters);
    const times = (this.readAgain.get(path) ?? 0) + 1;
    this.readAgain.set(path, times);
    if (times > MOST_ROUNDS) this.allowed += characters;
  }

  delete(path: string): void {
    this.characters -= this.residents.get(path)?.characters ?? 0;
    this.residents.delete(path);
  }

  /** All work is done, so the bound holds again. */
  rest(): void {
    this.readAgain.clear();
    this.allowed = this.mostCharacters;
  }

  /** The file that should go next, if there are too many. */
  surplus(mustStay: (path: string) => boolean): string | undefined {
    if (this.characters <= this.allowed) return undefined;
    for (const path of this.residents.keys()) if (!mustStay(path)) return path;
    return undefined;
  }
}
