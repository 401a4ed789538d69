import { expect, expectArray, Plain, type Value } from "../../language/values";
import type { Game } from "../../world/game";
import type { Commands, Unary } from "../types";
import { recorded, settings } from "./kept";

/** The last part is the 3D icons, which by default go with the first. */
const ALL_SHOWN = [true, true, true, true, true, true, true, true, true, true, false];

class Hud {
  parts = [...ALL_SHOWN];
}

/** A mission's `showHUD[]` overrules the command. */
function shownHud({ configs, world }: Game): boolean[] {
  const fixed = configs.mission.list("showHUD").map((part) => part !== 0 && part !== "false");
  return fixed.length > 0 ? ALL_SHOWN.map((shown, index) => fixed[index] ?? shown) : [...world.part(Hud).parts];
}

const unbound =
  (nothing: () => Value): Unary =>
  (_action: Value, { game }) => {
    game.gaps.assume("key bindings", "No input action has a key, since only the game has the player's bindings");
    return nothing();
  };

const KEY_ROWS: readonly (readonly [firstCode: number, keys: string])[] = [
  [1, "Escape 1 2 3 4 5 6 7 8 9 0 - = Backspace Tab Q W E R T Y U I O P [ ] Enter"],
  [30, "A S D F G H J K L ; ' `"],
  [43, "\\ Z X C V B N M , . /"],
  [57, "Space"],
  [59, "F1 F2 F3 F4 F5 F6 F7 F8 F9 F10"],
  [87, "F11 F12"],
];

const KEY_NAMES = new Map<number, string>([
  ...KEY_ROWS.flatMap(([first, keys]) => keys.split(" ").map((key, index) => [first + index, key] as const)),
  [29, "Left Ctrl"],
  [42, "Left Shift"],
  [54, "Right Shift"],
  [56, "Left Alt"],
  [157, "Right Ctrl"],
  [184, "Right Alt"],
]);

/** As on a US keyboard. */
function keyName(code: number | string, { gaps }: Game): string {
  const name = KEY_NAMES.get(Number(code));
  if (!name) gaps.assume("the names of keys", `The name of key ${code} reads as empty, since only the game has it`);
  return name ? `"${name}"` : "";
}

const input: Commands = {
  nular: { shownHUD: ({ game }) => shownHud(game) },
  unary: {
    showHUD(asked: boolean | Value[], { game }) {
      const hud = game.world.part(Hud);
      hud.parts = Array.isArray(asked)
        ? ALL_SHOWN.map((shown, index) => expect(expectArray(asked, 1)[index] ?? shown, "boolean"))
        : hud.parts.with(0, asked);
    },
    actionKeys: unbound(() => []),
    actionKeysEx: unbound(() => []),
    actionKeysNames: unbound(() => ""),
    actionKeysNamesArray: unbound(() => []),
    actionKeysImages: unbound(() => new Plain("TEXT", "")),
    inputMouse: (button: Value) => (typeof button === "string" ? false : 0),
    keyName: (code: number | string, { game }) => keyName(code, game),
  },
};

export const hud: readonly Commands[] = [
  input,
  settings([
    ["userInputDisabled", "disableUserInput", false],
    ["commandingMenu", "showCommandingMenu", ""],
    ["shownScoretable", "showScoretable", -1],
    ...["Compass", "GPS", "Map", "Pad", "Radio", "Watch", "Chat"].map(
      (item) => [`shown${item}`, `show${item}`, true] as const,
    ),
  ]),
  // Nobody is at the keyboard.
  recorded("inputAction inputController", 0),
  recorded("isActionMenuVisible visibleCompass visibleGPS visibleScoretable visibleWatch", false),
  recorded("drawIcon3D drawLine3D drawLaser setCompassDeclination setCompassOscillation setHUDMovementLevels"),
];
