import { lower } from "../language/values";
import { NULLS } from "./entities";
import type { World } from "./world";

export interface Marker {
  readonly name: string;
  position: number[];
  /** The half-axes. */
  size: number[];
  direction: number;
  /** In capitals, such as ICON, RECTANGLE or ELLIPSE. */
  shape: string;
  type: string;
  brush: string;
  color: string;
  alpha: number;
  text: string;
  shadow: boolean;
  polyline: number[];
  priority: number;
  channel: number;
}

export type MarkerSettings = Partial<Omit<Marker, "name">>;

const DEFAULTS: Omit<Marker, "name"> = {
  position: [0, 0, 0],
  size: [1, 1],
  direction: 0,
  shape: "ICON",
  type: "",
  brush: "Solid",
  color: "Default",
  alpha: 1,
  text: "",
  shadow: true,
  polyline: [],
  priority: 0,
  channel: -1,
};

/** The mission's markers. A name is the same in any case. */
export class Markers {
  private readonly byName = new Map<string, Marker>();

  constructor(private readonly world: World) {}

  find(name: string): Marker | undefined {
    return this.byName.get(lower(name));
  }

  /** In the order in which they are drawn. */
  all(): Marker[] {
    return [...this.byName.values()].sort((one, other) => one.priority - other.priority);
  }

  /** Gives nothing if the name is taken. */
  create(name: string, settings: MarkerSettings, creator = NULLS.object): Marker | undefined {
    if (this.find(name)) return undefined;
    const marker = { ...structuredClone(DEFAULTS), ...settings, name };
    this.byName.set(lower(name), marker);
    this.world.events.raise("mission", "MarkerCreated", [name, marker.channel, creator, true]);
    return marker;
  }

  change(name: string, settings: MarkerSettings): void {
    const marker = this.find(name);
    if (marker) this.world.events.raise("mission", "MarkerUpdated", [Object.assign(marker, settings).name, true]);
  }

  /** Handlers can still read the marker. */
  delete(name: string): void {
    const marker = this.find(name);
    if (marker) this.world.events.raise("mission", "MarkerDeleted", [marker.name, true, NULLS.object]);
    this.byName.delete(lower(name));
  }
}
