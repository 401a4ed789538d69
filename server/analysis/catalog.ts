import { engineEvents } from "../../runtime/catalog/events";
import type { GameEvent } from "../../runtime/catalog/model";
import { append } from "../text/multimap";
import { scriptedEvents } from "../../runtime/catalog/events/scripted";

/** The events that one codebase can use: the built-in ones, and its own, which replace any of the same name. */
export class Catalog {
  private readonly byName = new Map<string, GameEvent[]>();
  private readonly byFamily = new Map<string, GameEvent[]>();

  constructor(readonly declared: readonly GameEvent[] = []) {
    // CBA's class events mirror the object events.
    const mirrored = declared
      .filter(({ family }) => family === "object")
      .flatMap((event) => ["cbaClass", "extended"].map((family) => ({ ...event, family, returns: undefined })));
    for (const event of [...declared, ...mirrored, ...engineEvents, ...scriptedEvents]) {
      if (this.named(event.name).some(({ family }) => family === event.family)) continue;
      append(this.byName, event.name.toLowerCase(), event);
      append(this.byFamily, event.family, event);
    }
  }

  named(name: string): readonly GameEvent[] {
    return this.byName.get(name.toLowerCase()) ?? [];
  }

  names(): string[] {
    return [...this.byName.values()].map(([event]) => event!.name);
  }

  inFamilies(families: readonly string[]): GameEvent[] {
    return families.flatMap((family) => this.byFamily.get(family) ?? []);
  }
}
