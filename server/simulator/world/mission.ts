import { CANCELLED, closeDisplay, Displays, MISSION_DISPLAY, openDisplay } from "./displays";
import type { Entity } from "./entities";
import { Functions } from "./functions";
import type { Game } from "./game";
import { loadAddons, loadDescription } from "./loading";
import { populate } from "./placement";
import { MISSION_NAME, Stage } from "./stage";
import { setParameters, StartUp } from "./start-up";
import { World, type Part } from "./world";

export const MAIN_DISPLAY = 0;
export const EDITOR_DISPLAY = 313;
const BRIEFINGS = {
  single: ["RscDisplayGetReady", 37],
  host: ["RscDisplayServerGetReady", 52],
  client: ["RscDisplayClientGetReady", 53],
} as const;
const CONFIRMED = 1;

export interface MissionOptions {
  /** It stops at its briefing until `leaveBriefing`. */
  readonly briefing?: boolean;
  readonly joinedLate?: boolean;
  readonly preview?: boolean;
}

/** The menu and the editor are single player, whatever the machine is in its missions. */
export class Offline implements Part {
  end?: () => void;

  begin(game: Game): void {
    const { role } = game;
    game.role = "single";
    this.end = () => void (game.role = role);
  }
}

export const displayOf = ({ world }: Game, idd: number): Entity | undefined =>
  world.ofKind("display").find(({ number }) => number === idd);

/** Up to the main menu. */
export function startGame(game: Game): void {
  loadAddons(game);
  game.part(Functions).compileAddons();
}

/** The menu's and the editor's displays stay open under whatever is started from them. */
export function replaceWorld(game: Game, next = new World(game)): World {
  const old = game.world;
  for (const idd of [MAIN_DISPLAY, EDITOR_DISPLAY]) {
    const display = displayOf(game, idd);
    if (display) old.part(Displays).handOver(display, next);
  }
  game.world = next;
  game.missionStart = game.time;
  return old;
}

/** Drops what scripts have made, apart from the world. A scenario's own functions stay. */
export function wipe(game: Game): void {
  const { mission, local } = game.namespaces;
  game.scheduler.terminateAll();
  game.events.forgetMission();
  mission.variables.clear();
  local.variables.clear();
  for (const [name, code] of game.builtIns) mission.variables.set(name, code);
}

/** Loading is no frame, but scripts run in it, and then those that they spawn. */
function finishLoading(game: Game): void {
  game.scheduler.run();
  game.scheduler.run();
}

function runPreInit(game: Game): void {
  const functions = game.part(Functions);
  functions.compileMission();
  for (const code of functions.runningAt("preInit")) game.call(code, ["preInit"]);
}

function finishPreload(game: Game): void {
  if (!game.hasInterface) return;
  for (const name of ["PreloadStarted", "PreloadFinished"]) game.events.raise("mission", name, undefined);
}

export function beginMission(game: Game, { briefing, joinedLate = false, preview = false }: MissionOptions = {}): void {
  const stage = game.part(Stage);
  stage.enter(briefing ? "briefing" : "mission", MISSION_NAME);
  Object.assign(stage, { joinedLate, preview });
  game.paused = Boolean(briefing);
  loadDescription(game);
  replaceWorld(game);
  setParameters(game);
  runPreInit(game);
  if (game.role !== "dedicated" && game.role !== "headless") {
    const [className, idd] = briefing ? BRIEFINGS[game.role] : ["RscDisplayMission", MISSION_DISPLAY];
    openDisplay(game.world, className, idd);
  }
  populate(game);
  game.world.part(StartUp).runMission(game, joinedLate);
  finishLoading(game);
  if (!briefing) finishPreload(game);
}

export function leaveBriefing(game: Game): void {
  game.part(Stage).scene = "mission";
  game.paused = false;
  for (const [, idd] of Object.values(BRIEFINGS)) {
    const display = displayOf(game, idd);
    if (display) closeDisplay(game.world, display, CONFIRMED);
  }
  if (game.hasInterface) openDisplay(game.world, "RscDisplayMission", MISSION_DISPLAY);
  finishPreload(game);
}

/** Ends the mission, the menu's scene or what is open in the editor. */
export function endMission(game: Game): void {
  const stage = game.part(Stage);
  if (stage.inMission && game.isMultiplayer) game.events.raise("mission", "MPEnded", undefined);
  const next = new World(game);
  const lasting = [MAIN_DISPLAY, EDITOR_DISPLAY].flatMap((idd) => displayOf(game, idd) ?? []);
  const displays = game.world.part(Displays);
  for (const display of displays.inRole("display", "dialog", "title"))
    if (!lasting.includes(display)) closeDisplay(game.world, display, CANCELLED);
  for (const display of lasting) displays.handOver(display, next);
  game.world.end();
  replaceWorld(game, next);
  wipe(game);
  stage.enter("nothing");
  game.paused = false;
}

/** Ends whatever is running, and closes the editor if that is open. */
export function leave(game: Game): void {
  const editor = displayOf(game, EDITOR_DISPLAY);
  if (editor) {
    closeDisplay(game.world, editor, CANCELLED);
    game.events.forgetEditor();
  }
  endMission(game);
}

export function restartMission(game: Game, options: MissionOptions = {}): void {
  const { preview } = game.part(Stage);
  if (preview) endMission(game);
  else leave(game);
  beginMission(game, { preview, ...options });
}

/** Without a scene behind it, as with `-world=empty -skipIntro`. It has none of its class's handlers. */
export function openMainMenu(game: Game): void {
  if (!displayOf(game, MAIN_DISPLAY)) game.world.part(Displays).add("RscDisplayMain", MAIN_DISPLAY, "display");
}

/** The scene behind the main menu is a mission without a player, in which the addons' functions run as in any other. */
export function showMenuScene(game: Game, name = ""): void {
  leave(game);
  game.world.part(Offline).begin(game);
  game.part(Stage).enter("menu", name);
  game.configs.loadMission(undefined);
  openMainMenu(game);
  runPreInit(game);
  game.world.part(StartUp).runFunctions(game, false);
  finishLoading(game);
}
