import { resolve, sep } from "node:path";
import { copy, expect, toBytes, type Value } from "../../language/values";
import type { Entity } from "../../world/entities";
import type { Game } from "../../world/game";
import { endMission } from "../../world/mission";
import { Saves } from "../../world/saves";
import { Stage } from "../../world/stage";
import type { Commands, Script } from "../types";

// Which mission is running, and how far it has come.

/** The side of the VR terrain, in metres. */
const WORLD_SIZE = 8192;

class Saving {
  enabled?: boolean;
}

/** The script goes on to the end of its turn. */
function finish(game: Game, type: string, failed: boolean): void {
  const stage = game.part(Stage);
  if (!stage.inMission || stage.ending.length > 0) return;
  const ending = (stage.ending = [type, failed, failed]);
  game.beforeNextFrame.push(() => {
    if (stage.ending !== ending) return;
    game.events.raise("mission", "Ended", [type]);
    endMission(game);
  });
}

const savingEnabled = ({ game }: Script): boolean =>
  game.world.part(Saving).enabled ?? game.configs.mission.number("saving", 1) > 0;

export const progress: Commands = {
  nular: {
    is3DEN: ({ game }) => game.part(Stage).scene === "editor",
    is3DENPreview: ({ game }) => game.part(Stage).preview,
    is3DENMultiplayer: ({ game }) => game.part(Stage).preview && game.isMultiplayer,
    didJIP: ({ game }) => game.part(Stage).joinedLate,
    worldName: () => "VR",
    worldSize: () => WORLD_SIZE,
    missionName: ({ game }) => game.part(Stage).missionName,
    missionNameSource: ({ game }) => game.part(Stage).missionName,
    briefingName: ({ game }) => game.configs.mission.text("briefingName") || game.part(Stage).missionName,
    missionEnd: ({ game }) => copy(game.part(Stage).ending),
    // Nothing here delays an ending.
    forceEnd: () => undefined,
    finishMissionInit: () => undefined,
    savingEnabled,
    saveGame: (script) => void (savingEnabled(script) && script.game.part(Saves).save()),
    loadGame: ({ game }) => game.part(Saves).loadSoon(),
  },
  unary: {
    endMission: (type: string, { game }) => finish(game, type, false),
    failMission: (type: string, { game }) => finish(game, type, true),
    selectPlayer: (unit: Entity, { game }) => void (unit.kind === "unit" && !unit.isNull && (game.world.player = unit)),
    enableSaving(given: Value, { game }) {
      game.world.part(Saving).enabled = expect(Array.isArray(given) ? given[0] : given, "boolean");
    },
    getMissionPath(path: string, { game }) {
      const folder = game.files.missionFolder;
      return (folder ? toBytes(resolve(folder) + sep) : "") + path.replace(/^[\\/]/, "");
    },
  },
};
