import type { GameValue, Untyped, Value } from "../../runtime/api/types";

export interface SimulationOptions {
  /** How long the game waits for a handler, in milliseconds. The default is 10,000, so that a busy machine fails no test. */
  readonly deadline?: number;
  readonly transport?: "memory" | "tcp";
  /** Runs as a dedicated server, with no interface. */
  readonly dedicated?: boolean;
}

/** A running mission with the project's plugins in it. Every method throws after a script or plugin error. */
export interface Simulation {
  /** Runs SQF and gives its result. It may sleep. Each `${}` is passed as a value. */
  sqf<T = Untyped>(code: TemplateStringsArray, ...values: Value[]): T;
  /**
   * Raises an event and gives what the engine would act on. The target is an entity, `"mission"` for mission,
   * music and Eden events, or an action's name. Values left out at the end are blank.
   */
  fire<T = Untyped>(target: GameValue<string> | string, event: string, args?: Value): T;
  /**
   * Uses an action of `addAction`, by its title or id, and runs a frame so that its script starts. The caller is the
   * player unless one is given. Throws if the target has no such action, or its condition is false.
   */
  useAction(target: GameValue<string>, title: string | number, caller?: GameValue<string>): void;
  frames(count?: number): void;
  restartMission(): void;
  /** What `diag_log`, `systemChat`, `hint` and the plugins' `console` have printed. */
  readonly log: string[];
  /** Ends the mission and the host. */
  stop(): void;
}
