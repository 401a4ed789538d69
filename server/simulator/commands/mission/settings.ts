import { expect, type Value } from "../../language/values";
import type { Commands, Script, Unary } from "../types";

// The player's profile and options. They start as those of a new profile.

/** What a script may change, until the mission ends. */
class View {
  distance = 1600;
  objects = 1300;
  shadows = 100;
  pictureInPicture = 500;
  grid = 25;
}

class Clipboard {
  text = "";
}

const viewOf = ({ game }: Script): View => game.world.part(View);

/** A negative value goes back to the profile's. */
function change(name: keyof View, value: Value, script: Script): void {
  const number = expect(value, "number");
  viewOf(script)[name] = number < 0 ? new View()[name] : number;
}

const changing =
  (name: keyof View): Unary =>
  (value: Value, script) =>
    change(name, value, script);

const nothing = (): undefined => undefined;

export const settings: Commands = {
  nular: {
    profileName: ({ game }) => (game.hasInterface ? "Player" : game.isServer ? "Server" : "headlessclient"),
    profileNameSteam: ({ game }) => (game.hasInterface ? "Player" : ""),
    language: () => "English",
    viewDistance: (script) => viewOf(script).distance,
    getObjectViewDistance: (script) => [viewOf(script).objects, viewOf(script).shadows],
    getShadowDistance: (script) => viewOf(script).shadows,
    getPiPViewDistance: (script) => viewOf(script).pictureInPicture,
    getTerrainGrid: (script) => viewOf(script).grid,
    copyFromClipboard: ({ game }) => (game.isMultiplayer ? "" : game.part(Clipboard).text),
    isGamePaused: () => false,
    isGameFocused: ({ game }) => game.hasInterface,
    isPiPEnabled: ({ game }) => game.hasInterface,
    isStreamFriendlyUIEnabled: () => false,
    isFilePatchingEnabled: () => false,
    isAutotest: () => false,
    cheatsEnabled: () => false,
    endLoadingScreen: nothing,
  },
  unary: {
    setViewDistance: changing("distance"),
    setShadowDistance: changing("shadows"),
    setPiPViewDistance: changing("pictureInPicture"),
    setTerrainGrid: changing("grid"),
    setObjectViewDistance(given: Value, script) {
      change("objects", Array.isArray(given) ? given[0] : given, script);
      if (Array.isArray(given)) change("shadows", given[1], script);
    },
    // The simulator's own, not the machine's. In multiplayer only the server has one.
    copyToClipboard: (text: string, { game }) => void (game.isServer && (game.part(Clipboard).text = text)),
    difficultyOption(name: Value, { game }) {
      const message = "Only the game knows the difficulty's options";
      if (typeof name !== "string") return game.gaps.lack("fact", "difficultyOption", message, []);
      game.gaps.assume(`difficultyOption ${name}`, `The difficulty option ${name} reads as 0`);
      return 0;
    },
    startLoadingScreen: nothing,
    progressLoadingScreen: nothing,
    disableMapIndicators: nothing,
  },
};
