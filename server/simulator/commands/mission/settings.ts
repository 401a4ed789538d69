import type { Value } from "../../language/values";
import type { Commands } from "../types";

// The player's profile and options. They start as those of a new profile.

class Clipboard {
  text = "";
}

const nothing = (): undefined => undefined;

export const settings: Commands = {
  nular: {
    profileName: ({ game }) => (game.hasInterface ? "Player" : game.isServer ? "Server" : "headlessclient"),
    profileNameSteam: ({ game }) => (game.hasInterface ? "Player" : ""),
    language: () => "English",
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
