import { Displays } from "./displays";
import type { Entity } from "./entities";
import type { Part, World } from "./world";

/** The map that the player opens. Its display and control exist while it is closed too. */
export class MainMap implements Part {
  isOpen = false;
  isForced = false;
  /** Set by `forceMap`, whose map is another one and takes no input. */
  covers = false;
  private wasOpen = false;

  constructor(private readonly world: World) {}

  get control(): Entity {
    return this.world.part(Displays).map;
  }

  /** Without `forced`, a map that is forced stays as it is. */
  open(open: boolean, forced?: boolean): boolean {
    if (!this.world.game.hasInterface || (this.isForced && forced === undefined)) return this.isOpen;
    this.isForced = forced ?? false;
    return (this.isOpen = open);
  }

  step(): void {
    const { control, isOpen, world } = this;
    const changed = isOpen !== this.wasOpen;
    this.wasOpen = isOpen;
    if (changed) world.events.raise("mission", "Map", [isOpen, this.isForced]);
    if (isOpen && !control.isNull) world.events.raise(control, "Draw", [control]);
  }
}
