import { setTimeout as delay } from "node:timers/promises";
import type { Connection, RequestTable } from "./connection";
import { LIVE_HANDLERS } from "./extensions";

const PATIENCE_MILLISECONDS = 500;
const POLL_MILLISECONDS = 20;

export const liveRequests = (connection: Connection): RequestTable => ({
  async [LIVE_HANDLERS]() {
    const { agent } = connection;
    await agent.ask("fetchCounts");
    // A game that is loading runs no frame. Then the answer is what was known before.
    for (
      let waited = 0;
      waited < PATIENCE_MILLISECONDS && !(await agent.ask("areCountsIn"));
      waited += POLL_MILLISECONDS
    )
      await delay(POLL_MILLISECONDS);
    return { handlers: await agent.ask("liveHandlers") };
  },
});
