import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { eventually } from "../support/dap-client";
import { CHECKOUT, cli, folderWith, writeFiles } from "../support/disk";
import { pbo } from "../support/pbo";
import { editorForSuite } from "./set-up";

const LINE = ".editor-instance .view-line";
const SQUIGGLE = ".editor-instance .squiggly-error";

describe("the VSIX in VS Code", () => {
  const open = editorForSuite();

  it("completes a handler, marks a parameter too many and fixes it", async () => {
    const existing = `player addEventHandler ["Fired", "systemChat (_this select 4)"];\n${"\n".repeat(6)}`;
    const window = await open(folderWith({ "init.sqf": existing, "description.ext": "" }));
    await window.openFile("init.sqf");
    await window.see(LINE, /select\s4.*ammo/);
    const colourOf = (word) =>
      window.page
        .locator(`${LINE} span span`, { hasText: word })
        .first()
        .evaluate((span) => getComputedStyle(span).color);
    await window.see(`${LINE} span span`, /^systemChat$/);
    assert.equal(await colourOf("systemChat"), await colourOf("addEventHandler"));
    assert.notEqual(await colourOf("systemChat"), await colourOf("Fired"));

    await window.press("Control+End");
    await window.type('vehicle player addEventHandler ["Engi');
    await window.suggestion("Engine");
    await window.screenshot("completion");
    await window.press("Tab");
    await window.see(LINE, /params\s\["_vehicle",\s"_engineState"\];/);

    await window.press("ArrowUp", "End", "ArrowLeft", "ArrowLeft");
    await window.type(', "_driver"');
    await window.see(SQUIGGLE);
    await window.press("Escape", "ArrowLeft", "ArrowLeft");
    await window.until(() => window.press("Control+K", "Control+I"), ".monaco-hover", "_driver is never passed");
    await window.screenshot("arity");
    await window.press("Escape");
    await window.quickFix("Remove the parameters that are never passed");
    await window.gone(SQUIGGLE);
    await window.see(LINE, /params\s\["_vehicle",\s"_engineState"\];/);
  });

  it("marks an outer local and a sleep in a handler, and mends both", async () => {
    const text =
      '{\n  _x addEventHandler ["Killed", {\n    deleteVehicle _x;\n  }];\n} forEach vehicles;\nplayer addEventHandler ["Hit", { sleep 1 }];\n';
    const window = await open(folderWith({ "init.sqf": text, "description.ext": "" }));
    await window.openFile("init.sqf");
    await window.see(SQUIGGLE);
    await window.goTo(3, 20);
    await window.until(
      () => window.press("Control+K", "Control+I"),
      ".monaco-hover",
      "does not see the locals of the loop",
    );
    await window.screenshot("outer-local");
    await window.press("Escape");
    await window.quickFix("Take _x from _this");
    await window.see(LINE, /params\s\["_x"\];/);
    await window.goTo(6, 36);
    await window.quickFix("Run this code with spawn");
    await window.see(LINE, /_this\sspawn/);
    await window.gone(SQUIGGLE);
  });

  it("completes one of the project's functions, reads its signature and renames it", async () => {
    const folder = folderWith({
      "description.ext":
        'class CfgFunctions {\n  class kite {\n    class ai {\n      file = "ai";\n      class doAttack {};\n    };\n  };\n};\nclass Menu { idd = 1; onLoad = "[player] call kite_fnc_doAttack"; };\n',
      "ai/fn_doAttack.sqf":
        '/*\n  Sends a unit against a target.\n*/\nparams [["_unit", objNull, [objNull]], ["_delay", 5, [0]]];\nalive _unit\n',
      "init.sqf": `#define SOON 2\n[player, SOON] remoteExec ["kite_fnc_doAttack", 2];${"\n".repeat(9)}`,
    });
    const window = await open(folder);
    await window.openFile("init.sqf");
    await window.press("Control+End");
    await window.type("[player] call doAt");
    // VS Code also offers the words of the file, but not as functions.
    const offered = ".suggest-widget .monaco-list-row.focused:has(.codicon-symbol-function)";
    await window.until(() => window.press("Control+Space"), offered, "kite_fnc_doAttack");
    await window.screenshot("own-function");
    await window.press("Enter");
    await window.type(";");
    await window.see(LINE, /call\skite_fnc_doAttack;/);

    await window.goTo(11, 8);
    await window.type(", ");
    await window.see(".parameter-hints-widget .parameter.active", "_delay: Number = 5");
    await window.see(".parameter-hints-widget", "Sends a unit against a target.");
    await window.screenshot("signature");
    await window.type("1");
    await window.press("Escape", "End", "ArrowLeft", "ArrowLeft");

    await window.until(() => window.press("F2"), ".rename-box input:focus");
    await window.press("Control+A");
    await window.type("kite_fnc_charge");
    await window.press("Enter");
    await window.see(LINE, /remoteExec\s\["kite_fnc_charge"/);
    await eventually(() => existsSync(join(folder, "ai/fn_charge.sqf")));
    await window.command("Show preprocessed file");
    await window.see(LINE, /\[player,\s2\]\sremoteExec/);
    await window.screenshot("preprocessed");
    await window.command("View: Join All Editor Groups");
    await window.openFile("description.ext");
    await window.see(LINE, /class\scharge\s/);
    await window.see(`${LINE} span span`, /^kite_fnc_charge$/);
    await window.screenshot("renamed");
    assert.equal(await window.page.locator(".editor-instance .squiggly-warning").count(), 0);
  });

  it("opens a packed function read-only", async () => {
    const mod = folderWith({
      "addons/tools.pbo": pbo("tools", {
        "config.cpp": 'class CfgFunctions { class tool { class all { file = "tools"; class sort {}; }; }; };',
        "fn_sort.sqf": '// Sorts a list.\nparams ["_list"];\n_list sort true',
      }),
    });
    const settings = JSON.stringify({ includePaths: [mod] });
    const window = await open(folderWith({ "intercept.json": settings, "init.sqf": "[[]] call tool_fnc_sort;" }));
    await window.openFile("init.sqf");
    await window.goTo(1, 14);
    await window.until(() => window.press("F12"), LINE, /Sorts\sa\slist/);
    await window.type("x");
    await window.see(".monaco-editor-overlaymessage", "read-only");
    await window.screenshot("packed");
  });

  it("serves a plugin beside VS Code's own TypeScript support", async () => {
    const folder = join(folderWith(), "armour");
    cli(CHECKOUT, "init", folder);
    const imports = 'import { addEventHandler, definePlugin, sqf } from "intercept-events";';
    writeFiles(folder, {
      "src/plugin.ts": `${imports}\n\nexport default definePlugin({\n  name: "armour",\n  postInit() {\n    sqf.systemCh\n  },\n});\n`,
    });
    const window = await open(folder);
    await window.openFile("src", "plugin.ts");
    await window.goTo(6, 17);
    // Only TypeScript's own server offers this, so it is up and has found the module.
    await window.suggestion("systemChat");
    await window.press("Escape", "Shift+Home");
    await window.type('addEventHandler(sqf.player(), "Fue');
    await window.suggestion("Fuel");
    assert.equal(await window.page.locator(".suggest-widget .monaco-list-row", { hasText: /^Fuel/ }).count(), 1);
    await window.press("Tab");
    await window.see(LINE, /"Fuel",\s\(vehicle,\shasFuel\)\s=>/);
    await window.gone(SQUIGGLE);

    await window.press("ArrowUp", "End", ...Array(6).fill("ArrowLeft"));
    await window.type(", litres");
    await window.press("Escape", "ArrowLeft");
    await window.until(() => window.press("Control+K", "Control+I"), ".monaco-hover", "litres is never passed");
    await window.press("Escape");
    await window.quickFix("Remove the parameters that are never passed");
    await window.gone(SQUIGGLE);

    await window.press("ArrowDown", "End");
    await window.page.keyboard.insertText('sqf`${vehicle} addEventHandler ["Engin", { hint "a" }]`;');
    await window.see(`${LINE} span span`, /^hint$/);
    await window.until(() => window.press("F8"), ".marker-widget", 'Did you mean "Engine"?');
    await window.screenshot("plugin");
  });

  it("makes a project, stops on F5 in TypeScript and in SQF, and builds the mod", async () => {
    const folder = join(folderWith({ "rifle/notes.txt": "" }), "rifle");
    const window = await open(folder);
    await window.command("New plugin project");
    await window.see(".quick-input-list .monaco-list-row.focused", "In this folder");
    await window.press("Enter");
    await window.see(LINE, "definePlugin");
    await window.see(".pane-header", "Events");
    await window.page.locator(".editor-instance .view-lines").click();
    await window.breakAt(7);
    await window.breakAt(11);
    await window.openFile("mission.VR", "initPlayerLocal.sqf");
    await window.breakAt(4);

    await window.press("F5");
    await window.see(".debug-call-stack .stack-frame", /postInit.*plugin\.ts.*7:/);
    await window.press("F5");
    await window.see(".debug-call-stack .stack-frame", /plugin\.ts.*11:/);
    await window.see(".debug-variables .monaco-list-row", /weapon.*arifle_MX_F/);
    await window.screenshot("debug");
    await window.evaluate("sqf.name(unit) + sqf`1 + 1`", "Player2");
    await window.press("F5");
    await window.see(".debug-call-stack .stack-frame", /initPlayerLocal\.sqf.*4:/);
    await window.see(".debug-variables .monaco-list-row", /_shots.*1/);
    await window.press("F5");
    await window.command("View: Show Explorer");
    await window.page.locator(".pane-header", { hasText: "Events" }).click();
    await window.see(".customview-tree .monaco-list-row", /Fired.*rifle.*1×/);
    await window.stopDebugging();

    await window.command("Build mod");
    await eventually(() =>
      ["dll", "so"].every((ending) => existsSync(join(folder, `build/@rifle/rifle_plugins_x64.${ending}`))),
    );
  });

  it("offers the simulator on F5 with no launch.json and no game", async () => {
    const window = await open(
      folderWith({ "intercept.json": '{ "mission": "m.VR" }', "m.VR/init.sqf": 'diag_log ("from the " + "mission");' }),
    );
    await window.openFile("m.VR", "init.sqf");
    await window.startSimulator();
    await window.see(".repl .monaco-list-row", "from the mission");
    await window.stopDebugging();
  });

  it("checks a config, lists handlers by event and knows intercept.json", async () => {
    const window = await open(
      folderWith({
        "description.ext": 'class Menu {\n  idd = 1;\n  onUnload = "_this select 2";\n};',
        "init.sqf": 'kite_fnc_shot = {};\nplayer addEventHandler ["Fired", kite_fnc_shot];',
        "intercept.json": '{ "gameV" }',
      }),
    );
    await window.openFile("init.sqf");
    await window.see(".codelens-decoration", /Handles\sFired/);
    await window.openFile("description.ext");
    await window.see(SQUIGGLE);
    await window.openFile("intercept.json");
    await window.goTo(1, 9);
    await window.suggestion("gameVersion");
    await window.press("Escape");
    await window.page.locator(".pane-header", { hasText: "Events" }).click();
    await window.page.locator(".customview-tree .monaco-list-row", { hasText: "Unload" }).click();
    await window.see(".customview-tree .monaco-list-row", "description.ext:3");
    await window.screenshot("events-view");
  });
});
