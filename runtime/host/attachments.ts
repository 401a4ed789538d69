import type { Handle, HandlerOptions } from "../api/handler-types";
import { fnc } from "../wire/protocol";
import type { Lambda } from "./handler";
import { Holder } from "./holder";
import type { Owner } from "./owner";
import { requireMission } from "./requirements";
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

/** Gives a handle like any handler's. What cannot be done while the game goes on waits for its next frame. */
export function attach(services: Services, owner: Owner, { what, lambda, options, place }: Attachment): Handle {
  const { handlers, link } = services;
  requireMission(what, owner, services);
  const inGame = (work: () => void): void => {
    if (link.waiting) work();
    else
      services
        .nextFrame(owner)
        .then(work)
        .catch((error: unknown) => owner.report(what, error));
  };
  const handler = handlers.add(owner, lambda, { ...options });
  handler.ended = (removed): void => {
    if (removed) inGame(() => link.run("dispose", `call ${fnc("detach")}`, [handler.key]));
  };
  inGame(() => {
    try {
      if (handlers.isLive(handler)) place(handler.key);
    } catch (error) {
      handler.remove();
      throw error;
    }
  });
  return new Holder(handlers, handler);
}
