import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";

/** The protocol's library takes several turns of the event loop to hand on a message, and as many to send an answer. */
const QUIET_TURNS = 8;
const LONGEST_WAIT_MILLISECONDS = 20;

/** Knows whether messages are on their way in or out. */
export class Traffic {
  private quietTurns = 0;

  note(): void {
    this.quietTurns = 0;
  }

  /** An editor asks for completion right behind a change. This lets that be answered before any longer work. */
  async lull(): Promise<void> {
    const until = performance.now() + LONGEST_WAIT_MILLISECONDS;
    await sleep(1);
    for (this.note(); this.quietTurns < QUIET_TURNS && performance.now() < until; this.quietTurns++) await nextTurn();
  }
}
