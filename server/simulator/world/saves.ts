import { copy, type Value } from "../language/values";
import type { Game } from "./game";
import { HandlerLists } from "./handler-lists";

/** The one saved game. */
export class Saves {
  private restore?: () => void;

  constructor(private readonly game: Game) {}

  /** Keeps the mission's variables and handlers. Entities stay as they are, and lose their MP handlers on loading. */
  save(): void {
    const { game } = this;
    game.events.raise("mission", "SaveGame", ["save"]);
    const { mission, local } = game.namespaces;
    const snapshot = (entries: [string, Value][]): [string, Value][] => copy(entries, new Map()) as [string, Value][];
    const variables = snapshot(mission.variables.entries());
    const missionHandlers = game.events.mission.copy();
    const objects = [...game.world.entities].filter(({ typeName }) => typeName === "OBJECT" || typeName === "GROUP");
    const objectHandlers = objects.map((object) => object.handlers.copy((event) => !event.startsWith("mp")));
    this.restore = () => {
      mission.variables.clear();
      local.variables.clear();
      for (const [name, value] of snapshot(variables)) mission.variables.set(name, value);
      game.events.mission = missionHandlers.copy();
      for (const entity of game.world.entities)
        entity.handlers = objectHandlers[objects.indexOf(entity)]?.copy() ?? new HandlerLists();
      game.events.raise("mission", "Loaded", ["save"]);
    };
  }

  loadSoon(): void {
    this.game.beforeNextFrame.push(() => this.restore?.());
  }
}
