import type { Value } from "../../language/values";
import type { Entity } from "../../world/entities";
import type { Commands } from "../types";

export const players: Commands = {
  nular: { allPlayers: ({ game }) => (game.world.player.isNull ? [] : [game.world.player]) },
  unary: {
    local: (object: Entity) => !object.isNull,
    isPlayer(object: Value, { game: { world } }) {
      return !world.player.isNull && (Array.isArray(object) ? object[0] : object) === world.player;
    },
    getPlayerUID: (unit: Entity, { game }) => (!unit.isNull && unit === game.world.player ? "_SP_PLAYER_" : ""),
  },
};
