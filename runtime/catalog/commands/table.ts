import { camera } from "./table/camera";
import { collections } from "./table/collections";
import { config } from "./table/config";
import { controls } from "./table/controls";
import { editors } from "./table/editors";
import { environment } from "./table/environment";
import { groups } from "./table/groups";
import { handlers } from "./table/handlers";
import { interaction } from "./table/interaction";
import { inventory } from "./table/inventory";
import { language } from "./table/language";
import { legacy } from "./table/legacy";
import { listControls } from "./table/list-controls";
import { map } from "./table/map";
import { math } from "./table/math";
import { mission } from "./table/mission";
import { multiplayer } from "./table/multiplayer";
import { objects } from "./table/objects";
import { physics } from "./table/physics";
import { positions } from "./table/positions";
import { sound } from "./table/sound";
import { strings } from "./table/strings";
import { system } from "./table/system";
import { units } from "./table/units";
import { waypoints } from "./table/waypoints";
import { weapons } from "./table/weapons";

/** The entries of all commands, by subject. docs/commands.md describes the notation. */
export const SUBJECTS: readonly string[] = [
  camera,
  collections,
  config,
  controls,
  editors,
  environment,
  groups,
  handlers,
  interaction,
  inventory,
  language,
  legacy,
  listControls,
  map,
  math,
  mission,
  multiplayer,
  objects,
  physics,
  positions,
  sound,
  strings,
  system,
  units,
  waypoints,
  weapons,
];
