import type { GameEvent } from "../catalog/model";
import type { Handlers } from "./handlers";
import type { Link } from "./link";
import type { Owner } from "./owner";

/** What the host lends to the plugins' API. */
export interface Services {
  readonly handlers: Handlers;
  readonly link: Link;
  /** By lower-case name. */
  readonly events: ReadonlyMap<string, readonly GameEvent[]>;
  inMission(): boolean;
  nextFrame(owner: Owner): Promise<void>;
}
