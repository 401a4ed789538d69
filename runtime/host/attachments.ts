import type { Handle, HandlerOptions } from "../api/handler-types";
import { EXTENSION } from "../wire/protocol";
import type { Handler, Lambda } from "./handler";
import type { Owner } from "./owner";
import type { Services } from "./services";

/** A lambda that the game reaches by some other way than one handler of the engine's. */
export interface Attachment {
  /** The function of the API, for errors. */
  readonly what: string;
  readonly lambda: Lambda;
  readonly options: HandlerOptions | undefined;
  /** Sets up the game's side under this key, which the mod's `fn_detach` takes back. */
  place(key: string): void;
}

export function requireText(what: string, role: string, value: unknown): string {
  if (typeof value === "string" && value !== "") return value;
  throw new TypeError(
    `${what} takes ${role} as a string that is not empty, and was given ${value === "" ? '""' : String(value)}.`,
  );
}

export function requireFunction(what: string, lambda: unknown): Lambda {
  if (typeof lambda === "function") return lambda as Lambda;
  throw new TypeError(`${what} takes a function as its handler, not ${typeof lambda}.`);
}

function handleFor(isLive: () => boolean, remove: () => void): Handle {
  let holders = 0;
  const hold = (): Handle => {
    let holding = true;
    holders++;
    const dispose = (): void => {
      if (holding && --holders === 0) remove();
      holding = false;
    };
    return {
      get active() {
        return isLive();
      },
      dispose,
      [Symbol.dispose]: dispose,
      retain(): Handle {
        // A handle with more to it, such as a setting, keeps that.
        return Object.defineProperties(Object.create(this), Object.getOwnPropertyDescriptors(hold()));
      },
    };
  };
  return hold();
}

/** Gives a handle like any handler's. What cannot be done while the game goes on waits for its next frame. */
export function attach(services: Services, owner: Owner, { what, lambda, options, place }: Attachment): Handle {
  const { handlers, link } = services;
  if (owner.unloaded) throw new Error(`${what} was called after the plugin was unloaded.`);
  if (!services.inMission())
    throw new Error(`${what} needs a running mission: call it from preInit, postInit or a handler.`);
  const inGame = (work: () => void): void => {
    if (link.waiting) work();
    else
      services
        .nextFrame(owner)
        .then(work)
        .catch((error: unknown) => owner.report(what, error));
  };
  const isLive = (): boolean => handlers.isLive(handler);
  const remove = (): void => {
    options?.signal?.removeEventListener("abort", remove);
    if (!isLive()) return;
    handler.remove();
    inGame(() => link.run("dispose", `call ${EXTENSION}_fnc_detach`, [handler.key]));
  };
  const call: Lambda = (...args) => (options?.once && remove(), lambda(...args));
  const handler: Handler = handlers.add(owner, call, { deferred: options?.deferred });
  if (options?.signal?.aborted) handler.remove();
  else options?.signal?.addEventListener("abort", remove);
  inGame(() => {
    try {
      if (isLive()) place(handler.key);
    } catch (error) {
      remove();
      throw error;
    }
  });
  return handleFor(isLive, remove);
}
