import {
  expect,
  expectArray,
  HashMap,
  isNil,
  lower,
  ScriptError,
  typeNameOf,
  type Thing,
  type Value,
} from "./language/values";
import { argumentsIn } from "./world/calls";
import { Connections, type PlayerOptions } from "./world/connections";
import { Entity, SIDES } from "./world/entities";
import type { Game } from "./world/game";
import { PublicVariables } from "./world/public-variables";
import { execute } from "./world/remote-execution";

const SIDE_NAMES = ["west", "east", "independent", "civilian"] as const;
const isText = (value: Value): boolean => typeof value === "string" && value !== "";

function sideOf(value: Value): Thing | undefined {
  if (typeNameOf(value) === "SIDE") return value as Thing;
  const name = SIDE_NAMES.find((one) => typeof value === "string" && one === lower(value));
  return name && SIDES[name];
}

const UNIT_OPTIONS: Readonly<Record<string, [wanted: string, accepts: (value: Value) => unknown]>> = {
  type: ["the name of a class", isText],
  side: [`a side, or one of ${SIDE_NAMES.join(", ")}`, sideOf],
  group: ["a group that exists", (value) => value instanceof Entity && value.kind === "group" && !value.isNull],
  position: [
    "two or three numbers",
    (value) => Array.isArray(value) && [2, 3].includes(value.length) && value.every(Number.isFinite),
  ],
  name: ["a string that is not empty", isText],
};
const PLAYER_OPTIONS: typeof UNIT_OPTIONS = { ...UNIT_OPTIONS, uid: ["a string that is not empty", isText] };

/** From a hash map, or from pairs of a name and a value. */
function optionsIn(given: Value, known: typeof UNIT_OPTIONS): PlayerOptions {
  const pairs = given instanceof HashMap ? [...given.pairs.values()] : (given ?? []);
  if (!Array.isArray(pairs) || !pairs.every((pair) => Array.isArray(pair) && typeof pair[0] === "string"))
    throw new ScriptError('The options must be names with values, such as [["name", "Ann"]]');
  const options: Record<string, Value> = {};
  for (const [name, value] of pairs as [string, Value][]) {
    if (!Object.hasOwn(known, name))
      throw new ScriptError(`There is no option "${name}". The options are ${Object.keys(known).join(", ")}`);
    if (isNil(value)) continue;
    if (!known[name]![1](value)) throw new ScriptError(`The option "${name}" must be ${known[name]![0]}`);
    options[name] =
      name === "side" ? sideOf(value) : name === "position" ? [...(value as number[]), 0].slice(0, 3) : value;
  }
  if (options.side && options.group) throw new ScriptError('Give "side" or "group", not both: a group has a side');
  return options;
}

/** What tests and scenarios do with other machines. Each takes `_this`. */
export function playerActions(game: Game): Record<PlayerAction, (args: Value) => Value | void> {
  const connections = game.part(Connections);
  const remoteExec = (scheduled: boolean) => (args: Value) => {
    const [from, name, params] = expectArray(args, 2);
    const sender = connections.remoteUser(from).owner;
    execute(game, { name: expect(name, "string"), args: params ?? [], sender, scheduled, jipId: "" });
  };
  return {
    addUnit: (options) => connections.addUnit(optionsIn(options, UNIT_OPTIONS)),
    addPlayer: (options) => connections.addPlayer(optionsIn(options, PLAYER_OPTIONS)),
    connect(who) {
      const [first] = argumentsIn(who);
      return connections.connect(first instanceof Entity ? first : optionsIn(who, PLAYER_OPTIONS));
    },
    disconnect: (player) => connections.disconnect(argumentsIn(player)[0]),
    publicVariable(args) {
      const [from, name, value, holder] = expectArray(args, 2);
      connections.remoteUser(from);
      if (!isNil(holder) && !(holder instanceof Entity))
        throw new ScriptError(`Type ${typeNameOf(holder)}, expected an object or a group to hold the variable`);
      game.world.part(PublicVariables).receive(expect(name, "string"), holder ?? game.namespaces.mission, value);
    },
    remoteExec: remoteExec(true),
    remoteExecCall: remoteExec(false),
  };
}

export type PlayerAction =
  "addUnit" | "addPlayer" | "connect" | "disconnect" | "publicVariable" | "remoteExec" | "remoteExecCall";
