import type { Script } from "../language/script";

/** What a scheduled script gets of each frame, in place of the engine's 3 ms. */
const INSTRUCTIONS_PER_FRAME = 20_000;

/** The scripts that were spawned and have not ended. */
export class Scheduler {
  private scripts: Script[] = [];
  private readonly running = new Set<Script>();

  get active(): readonly Script[] {
    return this.scripts.filter((script) => !script.isNull);
  }

  add(script: Script): void {
    this.scripts.push(script);
  }

  /** One that is running goes on until it next waits. */
  terminate(script: Script): void {
    this.scripts = this.scripts.filter((other) => other !== script);
    if (!this.running.has(script)) script.terminate();
  }

  /** Takes all scripts out without ending them, as a save does. */
  setAside(): Script[] {
    return this.scripts.splice(0);
  }

  terminateAll(): void {
    for (const script of this.scripts) this.terminate(script);
  }

  /** Gives each its turn. One that is spawned meanwhile waits for the next. */
  run(instructions = INSTRUCTIONS_PER_FRAME): void {
    for (const script of [...this.scripts]) {
      if (this.running.has(script)) continue;
      this.running.add(script);
      try {
        script.resume(instructions);
      } finally {
        this.running.delete(script);
      }
      if (!script.isNull && !this.scripts.includes(script)) script.terminate();
    }
    this.scripts = this.scripts.filter((script) => !script.isNull);
  }
}
