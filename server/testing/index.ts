import { scheduledSource } from "../../runtime/api/template";
import { toBytes, type Value } from "../simulator/language/values";
import { fire } from "../simulator/scenario";
import { playerActions, type PlayerAction } from "../simulator/scenario-players";
import { Session } from "../simulator/session";
import { goTo, switchTeam } from "../simulator/states";
import { subjectIn } from "../simulator/subject";
import { useAction } from "../simulator/world/actions";
import { restartMission } from "../simulator/world/mission";
import { supply } from "./supplied";
import type { Simulation, SimulationOptions } from "./types";
import { fromGame, toGame } from "./values";

/** Starts the plugin project, mission or mod in a folder in the simulator. */
export async function simulate(folder = ".", options: SimulationOptions = {}): Promise<Simulation> {
  const { deadline = 10_000, transport, dedicated, role, mods, stubMissing, dataDir, settings } = options;
  const log: string[] = [];
  const errors: string[] = [];
  const warnings: string[] = [];
  const session = await Session.for(
    subjectIn(folder),
    {
      log: (line) => log.push(line),
      warning: (line) => [log, warnings].forEach((lines) => lines.push(line)),
      error: (line) => errors.push(line),
    },
    { dedicated, role, mods, stubMissing, deadline, transport, dataDir, settings },
  );
  const { game } = session;
  const checked = <T>(work: () => Value | void): T => {
    const result = work();
    if (errors.length > 0) throw new Error(errors.splice(0).join("\n"));
    return fromGame(result as Value) as T;
  };
  const actions = playerActions(game);
  /** A frame follows, so that the scripts that it spawns have started. */
  const act = <T>(name: PlayerAction, args: unknown): T =>
    checked(() => {
      const result = game.attempt(() => actions[name](toGame(args)));
      game.frame();
      return result;
    });
  try {
    supply(game, options);
    checked(() => (session.start(), game.frame()));
  } catch (error) {
    session.stop();
    throw error;
  }
  return {
    log,
    warnings,
    get hostId() {
      return session.status().hostId || undefined;
    },
    calls(name) {
      if (game.isCommand(name.toLowerCase()) && !game.dispatcher.isRecorded(name.toLowerCase()))
        throw new RangeError(`${name} is part of the language, so its calls are not recorded.`);
      return fromGame(game.calls!.of(name)) as never;
    },
    sqf: (code, ...values) =>
      checked(() => session.run(game.compile(toBytes(scheduledSource(code, values))), toGame(values))),
    fire: (target, event, args) =>
      checked(() => fire(game, target === "mission" ? game.namespaces.mission : toGame(target), event, toGame(args))),
    useAction: (target, title, caller) =>
      checked(() => {
        if (game.attempt(() => useAction(game.world, toGame(target), toGame(title), toGame(caller)))) game.frame();
      }),
    addUnit: (options) => act("addUnit", options),
    addPlayer: (options) => act("addPlayer", options),
    connect: (who) => act("connect", who),
    disconnect: (player) => act("disconnect", player),
    publicVariable: (...args) => act("publicVariable", args),
    remoteExec: (...args) => act("remoteExec", args),
    remoteExecCall: (...args) => act("remoteExecCall", args),
    frames: (count = 1) => checked(() => Array.from({ length: count }).forEach(() => game.frame())),
    goTo: (state) => checked(() => game.attempt(() => (goTo(game, state), game.frame()))),
    teamSwitch: (unit) => checked(() => game.attempt(() => switchTeam(game, toGame(unit)))),
    restartMission: () => checked(() => restartMission(game)),
    stop: () => checked(() => session.stop()),
  };
}
