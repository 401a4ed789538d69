import { definePlugin, displayAddEventHandler, nextFrame, sqf } from "intercept-events";

// Ctrl+P shows where the player is.
const DIK_P = 0x19;
const MISSION_DISPLAY = 46;

export default definePlugin({
  name: "key-binding",
  async postInit() {
    if (!sqf.hasInterface()) return;
    // The mission's display opens some frames after the mission starts.
    while (sqf.isNull(sqf.findDisplay(MISSION_DISPLAY))) await nextFrame();

    displayAddEventHandler(sqf.findDisplay(MISSION_DISPLAY), "KeyDown", (display, key, shift, ctrl) => {
      if (key !== DIK_P || !ctrl) return false;
      const [x, y] = sqf.getPosASL(sqf.player());
      sqf.hint(`East ${Math.round(x)}, north ${Math.round(y)}`);
      // Keeps the key from the game.
      return true;
    });
  },
});
