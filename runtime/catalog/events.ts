import { controlEvents } from "./events/control";
import { curatorEvents } from "./events/curator";
import { displayEvents } from "./events/display";
import { edenEvents } from "./events/eden";
import { edenObjectEvents } from "./events/eden-object";
import { groupEvents } from "./events/group";
import { missionEvents } from "./events/mission";
import { mpEvents } from "./events/mp";
import { musicEvents } from "./events/music";
import { objectEvents } from "./events/object";
import { projectileEvents } from "./events/projectile";
import { userActionEvents } from "./events/user-action";
import type { Family, GameEvent } from "./model";

export const engineEvents: readonly GameEvent<Family>[] = [
  ...objectEvents,
  ...curatorEvents,
  ...groupEvents,
  ...projectileEvents,
  ...edenObjectEvents,
  ...missionEvents,
  ...mpEvents,
  ...displayEvents,
  ...controlEvents,
  ...musicEvents,
  ...userActionEvents,
  ...edenEvents,
];
