import type { CustomCallback, ExposeOptions, Handle, HandlerOptions } from "../api/handler-types";
import type { Run } from "../api/run";
import { createSqf } from "../api/sqf";
import { channels, type Channel } from "../catalog/channels";
import { passesUnknown } from "../catalog/signature";
import { GameHandle } from "../wire/handles";
import { EXTENSION } from "../wire/protocol";
import { remoteCaller } from "./callers";
import { callbackSource, functionCallSource } from "./forwarder";
import { requireFunctionName } from "./function-names";
import type { Handler, Lambda, Placement } from "./handler";
import { Holder } from "./holder";
import type { Owner } from "./owner";
import { requireLambda, requireLoaded, requireMission } from "./requirements";
import type { Services } from "./services";

const BY_CALL = new Map(channels.map((channel) => [`sqf.${channel.add}`, channel]));

function placementOf(services: Services, channel: Channel, first: unknown, name: unknown): Placement {
  const { add, target, perAction, families } = channel;
  if (target && !(first instanceof GameHandle && target.split("|").includes(first.type))) {
    throw new TypeError(`${add} takes a target of type ${target}, and was given ${String(first)}.`);
  }
  if (perAction && typeof first !== "string") throw new TypeError(`${add} takes the name of an action first.`);
  const onGroup = first instanceof GameHandle && first.type === "Group";
  const event = services.events
    .get(String(name).toLowerCase())
    ?.find(
      ({ family, configOnly }) =>
        !configOnly && (families as readonly string[]).includes(family) && (family === "group") === onGroup,
    );
  if (!event) throw new RangeError(`${JSON.stringify(name)} is not an event of ${add}${onGroup ? " on a group" : ""}.`);
  return {
    channel,
    event,
    target: target ? (first as GameHandle) : undefined,
    action: perAction ? (first as string) : undefined,
  };
}

/** The part of the API that adds handlers and calls the game. */
export function createHandlerApi(services: Services, ownerNow: () => Owner): object {
  const { handlers } = services;
  const addPlaced = (placement: Placement, lambda: unknown, options?: unknown): Handler => {
    const { add } = placement.channel;
    requireMission(add, ownerNow(), services);
    return handlers.add(ownerNow(), requireLambda(add, lambda), { ...(options as HandlerOptions) }, placement);
  };
  const adder =
    (channel: Channel) =>
    (...args: unknown[]): Handle => {
      const [first, name, lambda, options] = channel.target || channel.perAction ? args : [undefined, ...args];
      return new Holder(handlers, addPlaced(placementOf(services, channel, first, name), lambda, options));
    };
  /** A lambda for a command that adds a handler becomes a handler like any other, so that it is removed in the end. */
  const addByCommand = (channel: Channel, operands: readonly unknown[]): unknown => {
    const list = operands.at(-1) as unknown[];
    const [first, name, lambda, args] = channel.perAction ? list : [operands[0], ...list];
    const placement = placementOf(services, channel, first, name);
    const passesVariables = channel.magic && placement.event.shape === "none" && !passesUnknown(placement.event);
    const withVariables = (): unknown => (lambda as Lambda)(placement.event.name, id, args);
    const { key } = addPlaced(placement, passesVariables ? withVariables : lambda);
    const id = services.link.run(channel.add, `${EXTENSION}_handlers get (_this select 0) select 3`, [key]);
    return id;
  };
  const run: Run = (what, source, values) => {
    const channel = BY_CALL.get(what);
    const list = channel && values.at(-1);
    return Array.isArray(list) && typeof list[channel!.perAction ? 2 : 1] === "function" && services.link.waiting
      ? addByCommand(channel!, values)
      : handlers.lambdas.run(ownerNow, what, source, values);
  };
  return {
    ...Object.fromEntries(channels.map((channel) => [channel.add, adder(channel)])),
    definePlugin: <P>(plugin: P): P => plugin,
    sqf: createSqf(run),
    nextFrame: () => services.nextFrame(ownerNow()),
    remoteCaller,
    expose(name: unknown, lambda: unknown, options?: ExposeOptions): Handle {
      requireLoaded("expose", ownerNow());
      const handler = handlers.exposed.add(
        ownerNow(),
        requireFunctionName("expose", name),
        requireLambda("expose", lambda),
        { ...options },
        services.inMission(),
      );
      return new Holder(handlers, handler);
    },
    callFunction(given: unknown, ...args: unknown[]): unknown {
      const name = requireFunctionName("callFunction", given);
      const outcome = run(`callFunction("${name}")`, functionCallSource(name), [args]) as unknown[];
      if (outcome.length === 0) throw new ReferenceError(`callFunction("${name}") failed: no function has that name.`);
      return outcome[0];
    },
    generateCustomCallback(lambda: unknown, options?: HandlerOptions): CustomCallback {
      requireLoaded("generateCustomCallback", ownerNow());
      const handler = handlers.add(
        ownerNow(),
        requireLambda("generateCustomCallback", lambda),
        { ...options },
        undefined,
        !services.inMission(),
      );
      const code = callbackSource(handler.key, Boolean(options?.deferred));
      return Object.assign(new Holder(handlers, handler), { code }) as CustomCallback;
    },
  };
}
