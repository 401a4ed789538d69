import type { Handle, HandlerOptions } from "../api/handler-types";
import type { GameEvent } from "../catalog/model";
import { fnc } from "../wire/protocol";
import { attach } from "./attachments";
import { forwarder } from "./forwarder";
import type { Lambda } from "./handler";
import type { Owner } from "./owner";
import { parametersRead } from "./reads";
import { requireLambda, requireText } from "./requirements";
import { argumentsFor, resultFor } from "./results";
import type { Services } from "./services";

const WHAT = "addClassEventHandler";

function eventNamed({ events }: Services, name: unknown): GameEvent {
  const event = events
    .get(String(name).toLowerCase())
    ?.find(({ family, configOnly, name: own }) => family === "object" && (!configOnly || own === "Init"));
  if (!event) throw new RangeError(`${JSON.stringify(name)} is not an event of ${WHAT}.`);
  return event;
}

/** Only a result that the event takes goes to the game. */
const asHandlerOf =
  (event: GameEvent, lambda: Lambda): Lambda =>
  (...values) => {
    const result = lambda(...argumentsFor(event, values));
    return result instanceof Promise ? result : resultFor(event, result);
  };

export function createClassApi(services: Services, ownerNow: () => Owner): object {
  return {
    [WHAT](className: unknown, name: unknown, handler: unknown, options?: HandlerOptions): Handle {
      const base = requireText(WHAT, "the name of a class", className);
      const event = eventNamed(services, name);
      const lambda = requireLambda(WHAT, handler);
      const place = (key: string): void => {
        const { link, handlers } = services;
        if (!link.run(WHAT, 'isClass (configFile >> "CfgVehicles" >> (_this select 0))', [base]))
          link.log.write("warning", `${WHAT} of plugin ${ownerNow().name}: CfgVehicles has no class ${base}.`);
        const read = handlers.observer ? undefined : parametersRead(lambda);
        const source = forwarder(event, key, Boolean(options?.deferred), read);
        link.run(WHAT, `call ${fnc("watchClass")}`, [key, base, event.name, source]);
      };
      return attach(services, ownerNow(), { what: WHAT, lambda: asHandlerOf(event, lambda), options, place });
    },
  };
}
