import { copy, type Value } from "../language/values";
import { CANCELLED, closeDisplay, MISSION_DISPLAY, openDisplay } from "./displays";
import { Functions } from "./functions";
import type { Game } from "./game";
import { loadDescription } from "./loading";
import { displayOf, endMission, replaceWorld, restartMission, showMenuScene } from "./mission";
import { Stage } from "./stage";

/** All that a process keeps between missions, apart from its profile. */
function restartGame(game: Game): void {
  const { ui, server, parsing } = game.namespaces;
  endMission(game);
  game.extensions.close();
  game.events.userActions.clear();
  for (const { variables } of [ui, server, parsing]) variables.clear();
  game.part(Functions).compileAddons();
}

/** The one saved game. */
export class Saves {
  private restore?: () => void;

  constructor(private readonly game: Game) {}

  /** Keeps the mission's variables and handlers. Entities stay as they are, and lose their MP and interface handlers on loading. */
  save(kind = "autosave"): void {
    const { game } = this;
    game.events.raise("mission", "SaveGame", [kind]);
    const { mission, local } = game.namespaces;
    const snapshot = (entries: [string, Value][]): [string, Value][] => copy(entries, new Map()) as [string, Value][];
    const variables = snapshot(mission.variables.entries());
    const missionHandlers = game.events.mission.copy();
    const watchers = new Map(game.events.watchers);
    const objects = [...game.world.entities].filter(({ typeName }) => typeName === "OBJECT" || typeName === "GROUP");
    const objectHandlers = objects.map((object) => object.handlers.copy((event) => !event.startsWith("mp")));
    this.restore = () => {
      mission.variables.clear();
      local.variables.clear();
      for (const [name, value] of snapshot(variables)) mission.variables.set(name, value);
      game.events.mission = missionHandlers.copy();
      game.events.watchers = new Map(watchers);
      for (const entity of game.world.entities)
        entity.handlers = objectHandlers[objects.indexOf(entity)]?.copy() ?? entity.handlers.copy(() => false);
      game.events.raise("mission", "Loaded", [kind]);
    };
  }

  /** Without a save, the mission starts again. */
  loadSoon(): void {
    this.game.beforeNextFrame.push(() => (this.restore ? this.restore() : restartMission(this.game)));
  }

  /** Saves and leaves for the main menu, or quits and starts the game again, and then continues the mission. */
  leaveAndResume(restart: boolean): void {
    const { game } = this;
    const stage = game.part(Stage);
    const before = { ...stage };
    const { missionTime } = game;
    this.save("continue");
    const display = displayOf(game, MISSION_DISPLAY);
    if (display) closeDisplay(game.world, display, CANCELLED);
    const scripts = game.scheduler.setAside();
    const world = replaceWorld(game);
    stage.enter("nothing");
    if (restart) restartGame(game);
    showMenuScene(game);
    game.frame();

    endMission(game);
    Object.assign(stage, before);
    loadDescription(game);
    replaceWorld(game, world);
    game.missionStart -= missionTime;
    for (const script of scripts) game.scheduler.add(script);
    this.restore!();
    openDisplay(world, "RscDisplayMission", MISSION_DISPLAY);
  }
}
