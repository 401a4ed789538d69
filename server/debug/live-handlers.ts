import type { Connection, RequestTable } from "./connection";
import { LIVE_HANDLERS } from "./extensions";

export const liveRequests = (connection: Connection): RequestTable => ({
  [LIVE_HANDLERS]: async () => ({ handlers: await connection.agent.ask("liveHandlers") }),
});
