import type { Lambda } from "./handler";
import type { Owner } from "./owner";
import type { Services } from "./services";

// What the functions of the API ask of a call. `what` names the function in the error.

export function requireText(what: string, role: string, value: unknown): string {
  if (typeof value === "string" && value !== "") return value;
  throw new TypeError(
    `${what} takes ${role} as a string that is not empty, and was given ${value === "" ? '""' : String(value)}.`,
  );
}

export function requireLambda(what: string, lambda: unknown): Lambda {
  if (typeof lambda === "function") return lambda as Lambda;
  throw new TypeError(`${what} takes a function as its handler, not ${typeof lambda}.`);
}

export function requireLoaded(what: string, owner: Owner): void {
  if (owner.unloaded) throw new Error(`${what} was called after the plugin was unloaded.`);
}

export function requireMission(what: string, owner: Owner, services: Services): void {
  requireLoaded(what, owner);
  if (!services.inMission())
    throw new Error(`${what} needs a running mission: call it from preInit, postInit or a handler.`);
}
