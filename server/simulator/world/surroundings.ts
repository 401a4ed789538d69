import type { Code } from "../language/code";
import type { Run } from "../language/flow";
import type { Machine } from "../language/machine";
import type { Script } from "../language/script";
import type { Value } from "../language/values";
import type { Configs } from "./config/configs";
import type { Events } from "./events";
import type { Gaps } from "./gaps";

/** What the simulated machine is. A host is a player who is also the server. */
export type Role = "single" | "host" | "dedicated" | "client" | "headless";

/** All that a mission's world asks of the game that it is in. */
export interface Surroundings extends Machine {
  readonly events: Events;
  readonly configs: Configs;
  readonly gaps: Gaps;
  readonly role: Role;
  readonly isServer: boolean;
  readonly hasInterface: boolean;
  readonly isMultiplayer: boolean;
  /** Seconds since the game started. */
  readonly time: number;
  readonly missionTime: number;
  random(): number;
  /** Runs code unscheduled, to its end. */
  run(run: Run): Value;
  call(code: Code, args?: Value): Value;
  spawn(run: Run): Script;
}
