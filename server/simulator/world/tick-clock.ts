import type { Game } from "./game";

const SECONDS_A_COMMAND = 1e-7;

/**
 * What `diag_tickTime` reads. Scripts use it to wait, so it moves with the frames, however fast they are simulated.
 * Within a frame it moves a little with each command, and by the real time that an extension takes.
 */
export class TickClock {
  private frameTime = 0;
  /** No script ever reads zero, since the game has taken a while to start. */
  private frameStart = 1;
  private firstRead?: number;
  private last = 0;
  private inExtensions = 0;

  constructor(private readonly game: Game) {}

  timing<T>(call: () => T): T {
    const start = performance.now();
    const result = call();
    this.inExtensions += (performance.now() - start) / 1000;
    return result;
  }

  read(): number {
    const work = this.game.commandsRun * SECONDS_A_COMMAND + this.inExtensions;
    if (this.game.time !== this.frameTime) {
      this.frameStart = Math.max(this.last, this.frameStart + this.game.time - this.frameTime);
      this.frameTime = this.game.time;
      this.firstRead = work;
    }
    return (this.last = this.frameStart + work - (this.firstRead ??= work));
  }
}
