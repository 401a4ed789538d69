import { createHook, executionAsyncResource } from "node:async_hooks";

/** Stands for a plugin through all its reloads. Timers and sockets hold on to it, so it must not hold the plugin's code. */
export interface Identity {
  name: string;
}

const STARTED_BY = Symbol("plugin");
type Resource = { [STARTED_BY]?: Identity };

let current: Identity | undefined;
let last: Identity | undefined;
let onChange: (identity: Identity) => void = () => {};

function become(identity: Identity | undefined): void {
  current = identity;
  if (identity && identity !== last) onChange((last = identity));
}

/** The plugin whose code is running, or which started the timer, promise or I/O that is. */
export const runningNow = (): Identity | undefined => current;

export const starterOf = (promise: object): Identity | undefined => (promise as Resource)[STARTED_BY];

export function runAs<T>(identity: Identity | undefined, work: () => T): T {
  const outer = current;
  become(identity);
  try {
    return work();
  } finally {
    become(outer);
  }
}

export function rename(identity: Identity, name: string): void {
  identity.name = name;
  last = undefined;
}

/** Not an AsyncLocalStorage, which cannot tell `listener` of a plugin's turn before the code that may hang. */
export function followPlugins(listener: (identity: Identity) => void): void {
  const outers: (Identity | undefined)[] = [];
  onChange = listener;
  createHook({
    init(_id, _type, _trigger, resource: Resource) {
      if (current || resource[STARTED_BY]) resource[STARTED_BY] = current;
    },
    before() {
      outers.push(current);
      become((executionAsyncResource() as Resource)[STARTED_BY]);
    },
    after: () => become(outers.pop()),
  }).enable();
}
