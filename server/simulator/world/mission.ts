import { withThis } from "../language/flow";
import { MISSION_DISPLAY, openDisplay } from "./displays";
import { Functions } from "./functions";
import type { Game } from "./game";
import { HandlerLists } from "./handler-lists";
import { loadAddons, loadDescription } from "./loading";
import { populate } from "./placement";
import { World } from "./world";

const MISSION_SCRIPTS = ["initServer.sqf", "initPlayerLocal.sqf", "init.sqf"];

/** Up to the main menu. */
export function startGame(game: Game): void {
  loadAddons(game);
  game.part(Functions).compileAddons();
}

export function beginMission(game: Game): void {
  const functions = game.part(Functions);
  loadDescription(game);
  functions.compileMission();
  game.missionStart = game.time;
  game.world = new World(game);
  for (const code of functions.runningAt("preInit")) game.call(code, ["preInit"]);
  if (game.hasInterface) openDisplay(game.world, "RscDisplayMission", MISSION_DISPLAY);
  populate(game);
  for (const code of functions.runningAt("postInit")) game.spawn(withThis(code, ["postInit", false]));
  for (const name of MISSION_SCRIPTS.filter(
    (one) => game.files.exists(one) && (game.hasInterface || !one.includes("Player")),
  )) {
    game.attempt(() =>
      game.spawn(withThis(game.compileFile(name), name.includes("Player") ? [game.world.player, false] : [])),
    );
  }
  // Loading is no frame, but scripts run in it, and then those that they spawn.
  game.scheduler.run();
  game.scheduler.run();
}

export function endMission(game: Game): void {
  if (game.role === "dedicated") game.events.raise("mission", "MPEnded", undefined);
  game.world.end();
  game.scheduler.terminateAll();
  game.events.mission = new HandlerLists("never");
  game.events.music = new HandlerLists();
  game.namespaces.mission.variables.clear();
  game.namespaces.local.variables.clear();
}

export function restartMission(game: Game): void {
  endMission(game);
  beginMission(game);
}
