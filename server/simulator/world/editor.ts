import type { Value } from "../language/values";
import { openDisplay } from "./displays";
import { Functions } from "./functions";
import type { Game } from "./game";
import { beginMission, EDITOR_DISPLAY, endMission, leave, Offline } from "./mission";
import { Stage } from "./stage";

/** The events before which the editor wipes `missionNamespace`. */
export const WIPING_EVENTS = ["OnMissionNew", "OnMissionLoad", "OnTerrainNew", "OnMissionPreviewEnd"] as const;

function runConfigHandlers(game: Game, name: string, args: Value): void {
  for (const tag of game.configs.game.child("Cfg3DEN").child("EventHandlers").classes())
    if (tag.text(name)) game.call(game.compile(tag.text(name)), args);
}

function raise(game: Game, name: string, args: Value = []): Value {
  runConfigHandlers(game, name, args);
  return game.events.run(game.events.eden, game.events.find(name, ["eden"])!, args);
}

/** The editor has the functions, but runs no `preInit` or `postInit`. Its scenario is empty. */
function showScenario(game: Game): void {
  game.world.part(Offline).begin(game);
  game.part(Stage).enter("editor");
  game.configs.loadMission(undefined);
  game.part(Functions).compileMission();
}

export function openEditor(game: Game): void {
  leave(game);
  showScenario(game);
  openDisplay(game.world, "Display3DEN", EDITOR_DISPLAY);
  runConfigHandlers(game, "init", []);
  raise(game, "OnTerrainNew");
  raise(game, "OnMissionNew");
}

/** A change of terrain also starts a new scenario, in the same frame. */
export function changeScenario(game: Game, event: (typeof WIPING_EVENTS)[number]): void {
  for (const name of event === "OnTerrainNew" ? [event, "OnMissionNew"] : [event]) {
    endMission(game);
    showScenario(game);
    raise(game, name);
  }
}

export function startPreview(game: Game): void {
  if (raise(game, "OnBeforeMissionPreview") === true) return;
  endMission(game);
  beginMission(game, { preview: true });
  raise(game, "OnMissionPreview", [[], [], [], []]);
}
