import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "../support/disk";
import { editorForSuite } from "./set-up";

const FRAME = ".debug-call-stack .stack-frame";
const CONSOLE = ".repl .monaco-list-row";

const MISSION = {
  "town.Altis/mission.sqm": "version = 54;",
  "town.Altis/description.ext": "class CfgFunctions { class town { class shop { class price {}; }; }; };",
  "town.Altis/functions/shop/fn_price.sqf": 'params ["_count"];\nprivate _price = _count * 3;\n_price',
  "town.Altis/init.sqf": `player addEventHandler ["HandleRating", "
    params ['_unit', '_rating'];
    _rating call town_fnc_price
"];
addMissionEventHandler ["EntityCreated", "
    town_newest = _this;
"];
diag_log ("price " + str (2 call town_fnc_price));
createGroup west createUnit ["B_Soldier_F", [0, 0, 0], [], 0, "NONE"];`,
};

const MOD = {
  ".hemtt/project.toml": 'name = "Kite"\nprefix = "kite"\nmainprefix = "z"\n',
  "addons/main/$PBOPREFIX$": "z\\kite\\addons\\main",
  "addons/main/script_component.hpp": "#define QUOTE(a) #a\n#define GVAR(a) kite_main_##a\n",
  "addons/main/config.cpp": `#include "script_component.hpp"
class CfgPatches { class kite_main { requiredAddons[] = {"cba_main"}; }; };
class Extended_PostInit_EventHandlers {
    class kite_main { init = QUOTE(call compileScript ['z\\kite\\addons\\main\\XEH_postInit.sqf']); };
};`,
  "addons/main/XEH_postInit.sqf": '#include "script_component.hpp"\nGVAR(wind) = 12;\ndiag_log GVAR(wind);',
};

describe("F5 in VS Code with no configuration", () => {
  const open = editorForSuite();
  const filesIn = (folder) => readdirSync(folder, { recursive: true }).sort();

  it("stops in a mission's function and in a string handler, swaps a saved function and raises an event", async () => {
    const folder = join(folderWith(MISSION), "town.Altis");
    const before = filesIn(folder);
    const window = await open(folder);
    await window.openFile("init.sqf");
    await window.breakAt(6);
    await window.openFile("functions", "fn_price.sqf");
    await window.breakAt(3);
    await window.startSimulator();
    await window.see(FRAME, /town_fnc_price.*fn_price\.sqf.*3:/);
    await window.see(".debug-variables .monaco-list-row", /_price.*6/);
    await window.screenshot("debug-mission");

    await window.page.locator(".editor-instance .view-lines").click();
    await window.breakAt(3);
    await window.press("End");
    await window.type(" + 100");
    await window.press("Escape", "Control+S");
    await window.see(CONSOLE, "fn_price.sqf is swapped");
    await window.press("F5");
    await window.see(FRAME, /EntityCreated handler.*init\.sqf.*6:/);
    await window.press("F5");
    await window.gone(FRAME);

    await window.page.locator(".codelens-decoration a", { hasText: /Raise\sHandleRating/ }).click();
    await window.see(".quick-input-widget", "rating: Number");
    assert.equal(await window.page.locator(".quick-input-box input").inputValue(), "[player, 0]");
    await window.screenshot("raise");
    await window.type("[player, 5]");
    await window.press("Enter");
    await window.see(CONSOLE, "HandleRating gave 115");

    await window.command("View: Show Explorer");
    await window.page.locator(".pane-header", { hasText: "Events" }).click();
    await window.see(".customview-tree .monaco-list-row", /EntityCreated.*1× · [\d.]+ ms · init\.sqf:6/);
    await window.screenshot("live-handlers");
    await window.stopDebugging();
    assert.deepEqual(filesIn(folder), before);
  });

  it("stops in an addon's XEH_postInit.sqf", async () => {
    const window = await open(folderWith(MOD));
    await window.openFile("addons", "XEH_postInit.sqf");
    await window.breakAt(3);
    await window.startSimulator();
    await window.see(FRAME, /XEH_postInit\.sqf.*3:/);
    await window.see(FRAME, /config\.cpp.*4:/);
    await window.page.locator(".editor-instance .view-lines").click();
    await window.goTo(2, 7);
    await window.command("Debug: Show Hover");
    await window.see(".debug-hover-widget", "12");
    await window.screenshot("debug-sqf");
    await window.press("Escape");
    await window.evaluate("GVAR(wind) * 2", "24");
    await window.stopDebugging();
  });

  it("asks which mission is meant where several fit", async () => {
    const window = await open(
      folderWith({
        "addons/main/config.cpp": "class CfgPatches { class kite {}; };",
        "missions/a.VR/init.sqf": 'diag_log ("in " + "a")',
        "missions/b.VR/init.sqf": 'diag_log ("in " + "b")',
      }),
    );
    await window.openFile("addons", "config.cpp");
    await window.pressF5();
    await window.page.locator(".quick-input-list .monaco-list-row", { hasText: "b.VR" }).click();
    await window.chooseSimulator();
    await window.see(CONSOLE, "in b");
    await window.stopDebugging();
  });

  it("keeps a configuration's script when the simulator takes the game's place", async () => {
    const launch = { type: "intercept", request: "launch", name: "Game", target: "game", script: "mine.sqf" };
    const window = await open(
      folderWith({
        ".vscode/launch.json": JSON.stringify({ version: "0.2.0", configurations: [launch] }),
        "description.ext": "",
        "mine.sqf": 'diag_log ("my " + "script")',
        "test/scenario.sqf": "",
      }),
    );
    await window.openFile("mine.sqf");
    await window.startSimulator();
    await window.see(CONSOLE, "my script");
    await window.stopDebugging();
  });
});
