import type { Code } from "../language/code";
import type { Value } from "../language/values";

export interface EngineHandler {
  readonly id: number;
  readonly code: Code;
  readonly args?: Value;
}

interface List {
  handlers: Map<number, EngineHandler>;
  nextId: number;
  /** How many times over the event is being raised. */
  firing: number;
}

/** The handlers of one target. Ids count from 0 for each event, and are used again after a reset. */
export class HandlerLists {
  /** By lower-case event: those of the object's class. They have no ids, and no script can remove them. */
  fromConfig: ReadonlyMap<string, readonly Code[]> = new Map();
  private readonly lists = new Map<string, List>();

  /** `resets` says when the count starts again. Some reports have it do so whenever the list is empty. */
  constructor(private readonly resets: "whenEmpty" | "never" = "whenEmpty") {}

  of(event: string): List {
    const key = event.toLowerCase();
    let list = this.lists.get(key);
    if (!list) this.lists.set(key, (list = { handlers: new Map(), nextId: 0, firing: 0 }));
    return list;
  }

  has(event: string): boolean {
    const key = event.toLowerCase();
    return this.fromConfig.has(key) || Boolean(this.lists.get(key)?.handlers.size);
  }

  add(event: string, code: Code, args?: Value): number {
    const list = this.of(event);
    const id = list.nextId++;
    list.handlers.set(id, { id, code, args });
    return id;
  }

  /** Without an id, removes all. */
  remove(event: string, id?: number): void {
    const list = this.of(event);
    if (id === undefined) list.handlers.clear();
    else list.handlers.delete(id);
    if (list.handlers.size === 0 && this.resets === "whenEmpty") list.nextId = 0;
  }

  info(event: string, id: number): Value[] {
    const { handlers } = this.of(event);
    return [handlers.has(id), handlers.has(id) && [...handlers.keys()].at(-1) === id, handlers.size];
  }

  all(): [event: string, handler: EngineHandler][] {
    return [...this.lists].flatMap(([event, { handlers }]) =>
      [...handlers.values()].map((handler): [string, EngineHandler] => [event, handler]),
    );
  }

  copy(keeps: (event: string) => boolean = () => true): HandlerLists {
    const twin = new HandlerLists(this.resets);
    twin.fromConfig = this.fromConfig;
    for (const [event, { handlers, nextId }] of this.lists)
      if (keeps(event)) twin.lists.set(event, { handlers: new Map(handlers), nextId, firing: 0 });
    return twin;
  }
}
