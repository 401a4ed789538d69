import { commands } from "../../../runtime/catalog/commands";
import { Code } from "../language/code";
import { withThis } from "../language/flow";
import { Script } from "../language/script";
import { copy, lower, same, ScriptError, typeNameOf, type Value } from "../language/values";
import { argumentsIn } from "./calls";
import { Entity } from "./entities";
import type { Game } from "./game";
import { Network, SERVER } from "./network";

export interface Order {
  /** Of a function or a command. */
  readonly name: string;
  readonly args: Value;
  /** The network id of the machine that sent it. */
  readonly sender: number;
  readonly scheduled: boolean;
  readonly jipId: string;
}

const orders = new WeakMap<Script, Order>();

/** The order that started a script. Those that it spawns have none. */
export const orderOf = (script: Script): Order | undefined => orders.get(script);

const FORMS = ["nular", "unary", "binary"] as const;

/** Whether this machine is among the targets. A negative id leaves that machine out, and alone means all the others. */
export function isTarget(game: Game, targets: Value): boolean {
  const network = game.world.part(Network);
  const { player } = game.world;
  const group = player.isNull ? undefined : player.parent;
  const matches = (target: Value): boolean => {
    if (typeof target === "number") return target === 0 || target === network.machine;
    if (typeof target === "string") {
      const named = game.namespaces.mission.variables.get(lower(target));
      return named instanceof Entity && network.isLocal(named);
    }
    if (target instanceof Entity) return target.kind === "group" ? target === group : network.isLocal(target);
    if (typeNameOf(target) === "SIDE") return same(target, group?.properties.get("side"));
    throw new ScriptError(`Type ${typeNameOf(target)}, expected number, object, string, side or group`);
  };
  const all = ([targets] as unknown[]).flat(Infinity) as Value[];
  const wanted = all.filter((target) => !(typeof target === "number" && target < 0));
  const included = wanted.length > 0 ? wanted.map(matches).includes(true) : all.length > 0;
  return included && !all.includes(-network.machine);
}

/** `CfgRemoteExec` binds clients only. The mission's takes the place of the addons'. */
function isAllowed(game: Game, { name, sender }: Order, kind: "function" | "command"): boolean {
  const rules = [game.configs.mission, game.configs.game]
    .map((root) => root.child("CfgRemoteExec").child(`${kind}s`))
    .find(({ isClass }) => isClass);
  if (sender === SERVER || !rules) return true;
  const [mode, rule] = [rules.number("mode", 2), rules.child(name)];
  const forbiddenSide = game.isServer ? 1 : 2;
  return mode !== 0 && (mode === 2 || rule.isClass) && rule.number("allowedTargets") !== forbiddenSide;
}

function commandCode(game: Game, name: string, operands: Value[]): Code {
  const form = FORMS[operands.length];
  if (!form || !commands.get(lower(name))?.[form].length)
    throw new ScriptError(`The command ${name} cannot be executed remotely with ${operands.length} arguments`);
  const sources = {
    nular: name,
    unary: `${name} (_this select 0)`,
    binary: `(_this select 0) ${name} (_this select 1)`,
  };
  return game.compile(sources[form]);
}

function functionCode(game: Game, { name, args }: Order): Code {
  const code = game.namespaces.mission.variables.get(lower(name)) ?? game.standIn(name);
  if (!(code instanceof Code)) throw new ScriptError(`${name} is not defined, so it cannot be executed remotely`);
  game.calls?.functionCalled(name, code, args);
  return code;
}

/** Runs an order that has reached this machine. A command is never scheduled. */
export function execute(game: Game, order: Order): void {
  const kind = game.isCommand(lower(order.name)) ? "command" : "function";
  if (!isAllowed(game, order, kind))
    return game.log(`Scripting ${kind} '${lower(order.name)}' is not allowed to be remotely executed`);
  const args = copy(kind === "command" ? argumentsIn(order.args) : order.args);
  const code = kind === "command" ? commandCode(game, order.name, args as Value[]) : functionCode(game, order);
  const scheduled = order.scheduled && kind === "function";
  const run = withThis(code, args);
  const script = scheduled ? game.spawn(run) : new Script(game, run, "unscheduled");
  orders.set(script, order);
  if (!scheduled) script.resume();
}

/** For an order from this machine to itself. A client's goes by way of the server, which takes a frame. */
export function sendToSelf(game: Game, order: Order): void {
  if (game.isServer) return execute(game, order);
  const { world } = game;
  const sent = { ...order, args: copy(order.args) };
  game.beforeNextFrame.push(() => game.world === world && game.attempt(() => execute(game, sent)));
}
