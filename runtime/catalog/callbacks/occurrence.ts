import type { GameEvent } from "../model";
import type { Callback, Recurrence } from "./model";
import { SETTER_VARIABLES } from "./variables";

// Where and how often the engine's events are raised, from each event's page on the wiki.

export interface Occurrence {
  readonly needs?: Callback["needs"];
  readonly recurs?: Recurrence;
  /** What a result of true does. */
  readonly overrides?: string;
  /** A command raises it before that command returns, and no source says whose locals it then sees. */
  readonly inCommand?: boolean;
  /** Locals that it may set, as its old setter does. */
  readonly inherits?: readonly string[];
  /** The handler stays on the corpse. */
  readonly lostOnRespawn?: boolean;
}

type Row = [family: string, names: string, Occurrence];

const TABLE: readonly Row[] = [
  ["mission", "HandleDisconnect PlayerConnected PlayerDisconnected", { needs: "server" }],
  ["mission", "OnUserConnected OnUserDisconnected OnUserKicked", { needs: "server" }],
  ["mission", "OnUserAdminStateChanged OnUserClientStateChanged OnUserSelectedPlayer", { needs: "server" }],
  ["mission", "Draw2D Draw3D Map MapSingleClick TeamSwitch CommandModeChanged", { needs: "interface" }],
  ["mission", "GroupIconClick GroupIconOverEnter GroupIconOverLeave HCGroupSelectionChanged", { needs: "interface" }],

  ["mission", "EachFrame Draw2D Draw3D", { recurs: "each frame" }],
  ["control", "Draw", { recurs: "each frame" }],
  ["object", "Respawn", { recurs: "at each respawn" }],
  ["mp", "MPRespawn", { recurs: "at each respawn" }],
  ["mission", "EntityRespawned", { recurs: "at each respawn" }],
  ["mission", "PlayerConnected OnUserConnected OnUserSelectedPlayer", { recurs: "for each player who joins" }],
  ["mission", "Map MapSingleClick EntityCreated EntityKilled TeamSwitch", { recurs: "again and again" }],
  ["object", "GetIn GetOut GetInMan GetOutMan SeatSwitched SeatSwitchedMan Engine", { recurs: "again and again" }],
  ["object", "Fired FiredMan FiredNear Reloaded Hit HitPart HandleDamage Dammaged", { recurs: "again and again" }],
  [
    "object",
    "InventoryOpened InventoryClosed Take Put AnimChanged AnimStateChanged AnimDone",
    { recurs: "again and again" },
  ],
  ["cbaPlayer", "vehicle weapon loadout turret cameraView visionMode visibleMap", { recurs: "again and again" }],

  ["object", "InventoryOpened", { overrides: "keeps the inventory from opening" }],
  ["object", "HandleHeal", { overrides: "cancels the healing" }],
  ["object", "HandleIdentity", { overrides: "keeps the unit from getting its identity" }],
  ["mission", "HandleDisconnect", { overrides: "leaves the player's unit in the mission as an AI" }],
  ["mission", "HandleChatMessage", { overrides: "hides the message" }],
  ["display", "KeyDown", { overrides: "keeps the key from the game" }],
  ["control", "KeyDown", { overrides: "keeps the key from the control" }],
  ["eden", "OnBeforeMissionPreview", { overrides: "cancels the preview" }],
  ["actionMenu", "Action NextAction PrevAction", { overrides: "blocks the action menu" }],

  ["object", "Init PostInit", { inCommand: true }],
  ["display", "Load", { inCommand: true }],
  ["control", "Load", { inCommand: true }],
  ["object", "HandleScore", { lostOnRespawn: true }],
  ...Object.entries(SETTER_VARIABLES).map(([name, inherits]): Row => ["mission", name, { inherits }]),
];

const occurrences = new Map<string, Occurrence>();
for (const [family, names, facts] of TABLE) {
  for (const key of names.split(" ").map((name) => `${family} ${name}`))
    occurrences.set(key, { ...occurrences.get(key), ...facts });
}

/** The old setters, stacked handlers and CBA's class events stand for an engine event. */
export function occurrenceOf({ family, name }: GameEvent): Occurrence {
  if (family === "setter" || family === "stacked") return occurrences.get(`mission ${name.slice(2)}`) ?? {};
  return occurrences.get(`${family === "cbaClass" || family === "extended" ? "object" : family} ${name}`) ?? {};
}
