import { scheduledSource } from "../../runtime/api/template";
import { loadProject } from "../project/definition";
import { float, fromBytes, HashMap, Thing, toBytes, type Value } from "../simulator/language/values";
import { fire } from "../simulator/scenario";
import { Session } from "../simulator/session";
import { useAction } from "../simulator/world/actions";
import { restartMission } from "../simulator/world/mission";
import type { Simulation, SimulationOptions } from "./types";

function toGame(value: unknown): Value {
  if (typeof value === "string") return toBytes(value);
  if (typeof value === "number") return float(value);
  if (Array.isArray(value)) return value.map(toGame);
  if (value === null || typeof value !== "object" || value instanceof Thing) return (value ?? undefined) as Value;
  const map = new HashMap();
  for (const [key, item] of value instanceof Map ? value : Object.entries(value)) map.set(toGame(key), toGame(item));
  return map;
}

function fromGame(value: Value): unknown {
  if (typeof value === "string") return fromBytes(value);
  if (Array.isArray(value)) return Array.from(value, fromGame);
  return value instanceof HashMap
    ? new Map([...value.pairs.values()].map(([key, item]) => [fromGame(key), fromGame(item)]))
    : (value ?? undefined);
}

/** Builds the project in a folder, and starts its mission in the simulator. */
export async function simulate(folder = ".", options: SimulationOptions = {}): Promise<Simulation> {
  const { deadline = 10_000, transport, dedicated } = options;
  const log: string[] = [];
  const errors: string[] = [];
  const print = (line: string): void => void log.push(line);
  const session = await Session.of(
    loadProject(folder),
    { log: print, warning: print, error: (line) => errors.push(line) },
    { dedicated, bridge: { deadline, transport } },
  );
  const { game } = session;
  const checked = <T>(work: () => Value | void): T => {
    const result = work();
    if (errors.length > 0) throw new Error(errors.splice(0).join("\n"));
    return fromGame(result as Value) as T;
  };
  try {
    checked(() => (session.start(), game.frame()));
  } catch (error) {
    session.stop();
    throw error;
  }
  return {
    log,
    sqf: (code, ...values) =>
      checked(() => session.run(game.compile(toBytes(scheduledSource(code, values))), toGame(values))),
    fire: (target, event, args) =>
      checked(() => fire(game, target === "mission" ? game.namespaces.mission : toGame(target), event, toGame(args))),
    useAction: (target, title, caller) =>
      checked(() => (useAction(game.world, toGame(target), toGame(title), toGame(caller)), game.frame())),
    frames: (count = 1) => checked(() => Array.from({ length: count }).forEach(() => game.frame())),
    restartMission: () => checked(() => restartMission(game)),
    stop: () => checked(() => session.stop()),
  };
}
