import type { GameObject, GameValue, Group, Side, Untyped, Value } from "../../runtime/api/types";

/** Is given a command's operands, left before right, or the elements of a function's `_this`. */
export type Supplied = (...args: Untyped[]) => unknown;

export type GameState =
  /** The scene behind the main menu. */
  | "menu"
  /** Between two missions. */
  | "lobby"
  /** A new mission, held at its briefing. */
  | "briefing"
  /** On from the briefing, or else a new mission. */
  | "mission"
  /** A new mission on a client, whose `player` is null for the first frames. */
  | "joinedLate"
  /** The mission is saved, left and continued; in the second the game is started again in between. */
  | "resumed"
  | "resumedAfterRestart"
  /** Eden: opened, or returned to from a preview. The rest start from there. */
  | "editor"
  | "newScenario"
  | "loadedScenario"
  | "newTerrain"
  | "preview";

export interface SimulationOptions {
  /** How long the game waits for a handler, in milliseconds. The default is 10,000, so that a busy machine fails no test; one that the game would not have waited for gets a warning. */
  readonly deadline?: number;
  readonly transport?: "memory" | "tcp";
  /** The folder that holds each plugin's data folder. Without it, data lasts until `stop`. */
  readonly dataDir?: string;
  /** Settings by the plugin's name, over those of intercept.json, as an admin would change them. */
  readonly settings?: Readonly<Record<string, Readonly<Record<string, string | number | boolean>>>>;
  /** Runs as a dedicated server, with no interface. */
  readonly dedicated?: boolean;
  /** What the machine is. A host is a player who is also the server. The default is single player. */
  readonly role?: "single" | "host" | "dedicated" | "client" | "headless";
  /** Other mods to load: folders of built ones, or of sources with `addons/`. */
  readonly mods?: readonly string[];
  /** What only the game has gives a neutral value instead of an error, and `stop` lists it in `warnings`. */
  readonly stubMissing?: boolean;
  /** Commands to use in place of the simulator's, or that it lacks. */
  readonly commands?: Readonly<Record<string, Supplied>>;
  /** SQF functions that are there before `preInit`, in place of any of the same name. */
  readonly functions?: Readonly<Record<string, Supplied>>;
}

export interface UnitOptions {
  /** The class. The default is a rifleman of the side. */
  readonly type?: string;
  /** The side of a new group for the unit. The default follows the class, or is west. */
  readonly side?: Side | "west" | "east" | "independent" | "civilian";
  /** A group to join, in place of `side`. */
  readonly group?: Group;
  readonly position?: readonly number[];
  readonly name?: string;
}

export interface PlayerOptions extends UnitOptions {
  readonly uid?: string;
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
  /** Adds an AI unit. This and the methods down to `remoteExecCall` each run a frame afterwards. */
  addUnit(options?: UnitOptions): GameObject;
  /** Adds a player on another machine, without the events of connecting. A single-player game becomes a host. */
  addPlayer(options?: PlayerOptions): GameObject;
  /** A new player, or one who has left, joins with the game's events and `initPlayerServer.sqf`. Gives the new unit. */
  connect(who?: PlayerOptions | GameObject): GameObject;
  /** The unit is deleted, unless a `HandleDisconnect` handler gives true. */
  disconnect(player: GameObject): void;
  /** That player's machine broadcasts a variable: the mission's, or else the holder's. */
  publicVariable(from: GameObject, name: string, value: Value, holder?: GameObject | Group): void;
  /** That player's machine has this one run a function or command. */
  remoteExec(from: GameObject, name: string, args?: Value): void;
  remoteExecCall(from: GameObject, name: string, args?: Value): void;
  frames(count?: number): void;
  restartMission(): void;
  /** Takes the game to another state as a player would, and runs a frame. */
  goTo(state: GameState): void;
  /** Makes this unit the player's, and raises `TeamSwitch`. */
  teamSwitch(unit: GameValue<string>): void;
  /** What `diag_log`, `systemChat`, `hint` and the plugins' `console` have printed. */
  readonly log: string[];
  /** The lines of `log` that are warnings: a missed deadline, or something that only the game knows. */
  readonly warnings: string[];
  /** The process id of the project's host, while one runs. After `process.kill` of it, the game starts another. */
  readonly hostId: number | undefined;
  /** The calls of a command or SQF function so far, oldest first, each as the list that a supplied one is given. */
  calls(name: string): Untyped[][];
  /** Ends the mission and the host. */
  stop(): void;
}
