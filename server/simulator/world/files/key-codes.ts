import type { SourceFile } from "../../../text/location";

/** DirectInput's scan codes: runs of keys from a first code on. `/` joins names of one key, and `-` skips a code. */
const RUNS: Readonly<Record<number, string>> = {
  1: `ESCAPE 1 2 3 4 5 6 7 8 9 0 MINUS EQUALS BACK/BACKSPACE TAB Q W E R T Y U I O P LBRACKET RBRACKET RETURN LCONTROL
    A S D F G H J K L SEMICOLON APOSTROPHE GRAVE LSHIFT BACKSLASH Z X C V B N M COMMA PERIOD SLASH RSHIFT
    MULTIPLY/NUMPADSTAR LMENU/LALT SPACE CAPITAL/CAPSLOCK F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 NUMLOCK SCROLL
    NUMPAD7 NUMPAD8 NUMPAD9 SUBTRACT/NUMPADMINUS NUMPAD4 NUMPAD5 NUMPAD6 ADD/NUMPADPLUS NUMPAD1 NUMPAD2 NUMPAD3 NUMPAD0
    DECIMAL/NUMPADPERIOD - - OEM_102 F11 F12`,
  100: "F13 F14 F15 F16 F17 F18 F19 F20 F21 F22 F23 - KANA - - ABNT_C1 - - F24 - - CONVERT - NOCONVERT - YEN ABNT_C2",
  141: `NUMPADEQUALS - - PREVTRACK/CIRCUMFLEX AT COLON UNDERLINE KANJI STOP AX UNLABELED - NEXTTRACK - - NUMPADENTER RCONTROL
    - - MUTE CALCULATOR PLAYPAUSE - MEDIASTOP`,
  174: "VOLUMEDOWN - VOLUMEUP - WEBHOME NUMPADCOMMA - DIVIDE/NUMPADSLASH - SYSRQ RMENU/RALT",
  197: `PAUSE - HOME UP/UPARROW PRIOR/PGUP - LEFT/LEFTARROW - RIGHT/RIGHTARROW - END DOWN/DOWNARROW NEXT/PGDN INSERT DELETE`,
  219: `LWIN RWIN APPS POWER SLEEP - - - WAKE - WEBSEARCH WEBFAVORITES WEBREFRESH WEBSTOP WEBFORWARD WEBBACK MYCOMPUTER
    MAIL MEDIASELECT`,
};

const definitions = Object.entries(RUNS).flatMap(([first, run]) =>
  run
    .split(/\s+/)
    .flatMap((names, index) =>
      names === "-" ? [] : names.split("/").map((name) => `#define DIK_${name} ${Number(first) + index}\n`),
    ),
);

/** Stands in for the game's header of key codes, which most mods with a keybind include. */
export const KEY_CODES: SourceFile = { path: "\\a3\\ui_f\\hpp\\defineDIKCodes.inc", text: definitions.join("") };

export const isKeyCodes = (path: string): boolean =>
  /^[\\/]a3[\\/].*[\\/](defineDIKCodes\.inc|dikCodes\.h)$/i.test(path);
