import { AsyncLocalStorage } from "node:async_hooks";
import type { RemoteCaller } from "../api/handler-types";

const callers = new AsyncLocalStorage<RemoteCaller | undefined>();

export const remoteCaller = (): RemoteCaller | undefined => callers.getStore();

/** Runs work, and all that it awaits, for this caller. A host that nobody calls remotely never starts the tracking. */
export const forCaller = <T>(caller: RemoteCaller | undefined, work: () => T): T =>
  caller === callers.getStore() ? work() : callers.run(caller, work);

/** Takes what the mod's `fn_caller` gives. */
export function callerFrom([owner, unit, uid]: readonly unknown[]): RemoteCaller | undefined {
  return owner === undefined ? undefined : Object.freeze({ owner, unit, uid: uid || undefined } as RemoteCaller);
}
