// Node's timers and workers as the plugins' code gets them: they also end when their plugin is unloaded.

import * as threads from "node:worker_threads";
import type { LoadedPlugin } from "./plugin";

function keep(owner: LoadedPlugin, thing: object, end: () => void): void {
  if (owner.unloaded) end();
  else owner.belongings.set(thing, end);
}

export function timerFunctions(ownerNow: () => LoadedPlugin): object {
  const owners = new WeakMap<object, LoadedPlugin>();
  const track =
    (start: typeof setTimeout | typeof setInterval) =>
    (callback: (...args: unknown[]) => void, delay?: number, ...args: unknown[]): NodeJS.Timeout => {
      const owner = ownerNow();
      const timer = start(() => {
        if (start === setTimeout) owner.belongings.delete(timer);
        callback(...args);
      }, delay);
      owners.set(timer, owner);
      keep(owner, timer, () => clearTimeout(timer));
      return timer;
    };
  const clear = (timer: NodeJS.Timeout): void => {
    owners.get(timer)?.belongings.delete(timer);
    clearTimeout(timer);
  };
  return { setTimeout: track(setTimeout), setInterval: track(setInterval), clearTimeout: clear, clearInterval: clear };
}

export const workerThreads = (ownerNow: () => LoadedPlugin): object => ({
  ...threads,
  Worker: class Worker extends threads.Worker {
    constructor(...args: ConstructorParameters<typeof threads.Worker>) {
      super(...args);
      const owner = ownerNow();
      keep(owner, this, () => void this.terminate());
      this.once("exit", () => owner.belongings.delete(this));
    }
  },
});
