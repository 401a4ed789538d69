import type { Game } from "./game";

/**
 * What `diag_tickTime` reads. Scripts use it both to wait and to measure, so it moves with the frames,
 * however fast they are simulated, and within one frame it moves with real time.
 */
export class TickClock {
  private frameTime = 0;
  /** No script ever reads zero, since the game has taken a while to start. */
  private frameStart = 1;
  private firstRead?: number;
  private last = 0;

  constructor(private readonly game: Game) {}

  read(): number {
    const now = performance.now() / 1000;
    if (this.game.time !== this.frameTime) {
      this.frameStart = Math.max(this.last, this.frameStart + this.game.time - this.frameTime);
      this.frameTime = this.game.time;
      this.firstRead = now;
    }
    return (this.last = this.frameStart + now - (this.firstRead ??= now));
  }
}
