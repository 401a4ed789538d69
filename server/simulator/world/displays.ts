import { Entity } from "./entities";
import type { Part, World } from "./world";

export const MISSION_DISPLAY = 46;

export function closeDisplay(world: World, display: Entity, exitCode: number): void {
  if (!world.entities.delete(display)) return;
  world.events.raise(display, "Unload", [display, exitCode]);
  for (const child of world.childrenOf(display)) {
    if (child.kind === "display") closeDisplay(world, child, exitCode);
    else {
      world.events.raise(child, "Destroy", [child, exitCode]);
      world.delete(child);
    }
  }
  display.deleted = true;
}

class Displays implements Part {
  constructor(private readonly world: World) {}

  end(): void {
    for (const display of this.world.ofKind("display")) closeDisplay(this.world, display, 2);
  }
}

export function openDisplay(world: World, className: string, idd: number, parent?: Entity): Entity {
  world.part(Displays);
  return world.add(new Entity("display", className, idd), parent);
}
