import { expect, expectArray, type Value } from "../../language/values";
import { Entity } from "../../world/entities";
import { Network } from "../../world/network";
import { isTarget, orderOf, sendToSelf, type Order } from "../../world/remote-execution";
import type { Commands, Script } from "../types";

function jipIdOf(jip: Value, network: Network): string {
  if (jip instanceof Entity) return network.netIdOf(jip);
  return typeof jip === "string" ? jip : expect(jip, "boolean") ? network.nextJipId() : "";
}

const send =
  (scheduled: boolean) =>
  (args: Value, row: Value[], { game }: Script): string => {
    const [order, targets, jip] = expectArray(row, 1);
    const name = expect(order, "string");
    // This takes an order out of the queue for late joiners, whose machines are not simulated.
    if (name === "") return "";
    const network = game.world.part(Network);
    const jipId = jipIdOf(jip ?? false, network);
    if (isTarget(game, targets ?? 0)) sendToSelf(game, { name, args, sender: network.machine, scheduled, jipId });
    return jipId;
  };

/** In single player, nothing counts as executed remotely. */
const remoteOrder = (script: Script): Order | undefined => (script.game.isMultiplayer ? orderOf(script) : undefined);

export const remoteExecution: Commands = {
  nular: {
    isRemoteExecuted: (script) => Boolean(remoteOrder(script)),
    isRemoteExecutedJIP: () => false,
    remoteExecutedOwner: (script) => remoteOrder(script)?.sender ?? 0,
    remoteExecutedJIPID: (script) => remoteOrder(script)?.jipId ?? "",
  },
  unary: {
    remoteExec: (row: Value[], script) => send(true)([], row, script),
    remoteExecCall: (row: Value[], script) => send(false)([], row, script),
  },
  binary: { remoteExec: send(true), remoteExecCall: send(false) },
};
