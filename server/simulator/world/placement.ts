import { Entity, SIDES } from "./entities";
import type { Game } from "./game";

/** Puts in the world what a mission starts with. */
export function populate({ world, hasInterface }: Game): void {
  for (let count = 0; count < 3; count++) world.add(new Entity("terrain", "tree", world.nextSerial()));
  if (!hasInterface) return;
  world.player = world.create("unit", "B_Soldier_F", [0, 0, 0], world.createGroup(SIDES.west));
  world.player.properties.set("name", "Player");
}
