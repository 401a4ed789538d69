import { Code, expectCode } from "../../language/code";
import { expectArray, Namespace, type Value } from "../../language/values";
import { Network, SERVER } from "../../world/network";
import { PublicVariables } from "../../world/public-variables";
import { entity } from "../entities";
import type { Commands, Script } from "../types";

/** A machine that sends a variable to its own id runs its handlers. No other machine is simulated. */
function sendTo(machine: number, name: string, { game: { world, namespaces } }: Script): void {
  if (machine === world.part(Network).machine) world.part(PublicVariables).announce(name, namespaces.mission);
}

export const publicVariables: Commands = {
  unary: {
    // The sender's own handlers do not run.
    publicVariable: () => undefined,
    publicVariableServer: (name: string, script) => sendTo(SERVER, name, script),
  },
  binary: {
    publicVariableClient: sendTo,
    addPublicVariableEventHandler(name: string, handler: Value, { game }) {
      const [holder, code] = handler instanceof Code ? [game.namespaces.mission, handler] : expectArray(handler, 2);
      game.world
        .part(PublicVariables)
        .listen(name, holder instanceof Namespace ? holder : entity(holder), expectCode(code));
    },
  },
};
