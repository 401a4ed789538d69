import { checkFix, diagnosticCases } from "../support/fixture";
import { functions, killed, mission } from "../support/snippets";

const DRAW = 'addMissionEventHandler ["Draw3D", {}];';
const LEAVE = 'addMissionEventHandler ["PlayerDisconnected", {}];';
const FIRED = 'player addEventHandler ["Fired", {}];';
const all = (code, rows) => diagnosticCases(rows.map((row) => [...row, code]));

describe("wrong-machine", () => {
  all("wrong-machine", [
    ["in the other branch", `if (isServer) then {} else { ${LEAVE} };`],
    ["below an exit of the players", `if (hasInterface) exitWith {}; ${DRAW}`],
    ["behind two tests", `if (isServer && { !hasInterface }) then { ${DRAW} };`],
    ["in a case", `switch (true) do { case isDedicated: { ${DRAW} } };`],
    ["the old setter", "if !(isServer) then { onPlayerConnected {} };"],
    ["the player of a dedicated server", `if (!isDedicated) exitWith {}; ${FIRED}`],
    [
      "an event that only clients raise",
      'if (isServer) then { ["e", {}] call CBA_fnc_addEventHandler } else { ["e"] call CBA_fnc_localEvent };',
    ],
    ["a key binding", 'if (isDedicated) then { ["m", "k", "K", {}] call CBA_fnc_addKeybind };'],
    ["sent to the clients", `f = { ${LEAVE} }; [] remoteExec ["f", -2];`],
    ["in a script", mission(["init.sqf", 'if (!isServer) then { execVM "a.sqf" };'], ["a.sqf", LEAVE])],
    ["in a server's script, off the host", mission(["initServer.sqf", `if (hasInterface) exitWith {}; ${DRAW}`])],
  ]);
  diagnosticCases([
    ["a host's scripts", mission(["initServer.sqf", DRAW], ["initPlayerLocal.sqf", LEAVE])],
    ["an exit of an inner block", `call { if (isServer) exitWith {} }; ${LEAVE}`],
    ["either of two tests", `if (isDedicated || a) then { ${DRAW} };`],
    ["a second caller", `f = { ${DRAW} }; if (isDedicated) then { call f } else { call f };`],
    ["a function that is sent on", `f = { ${DRAW} }; if (isDedicated) then { call f; [] remoteExec ["f", 0] };`],
  ]);
});

describe("handler-stacks", () => {
  const onRespawn = (code) => `player addEventHandler ["Respawn", { ${code} }];`;
  all("handler-stacks", [
    ["on the new unit", onRespawn('(_this select 0) addEventHandler ["HandleDamage", {}]')],
    [
      "through a function",
      `f = { params ["_u"]; _u addEventHandler ["Fired", {}] }; ${onRespawn("[_this select 0] call f")}`,
    ],
    [
      "through a script",
      mission(
        ["onPlayerRespawn.sqf", 'execVM "a.sqf";'],
        ["a.sqf", 'findDisplay 46 displayAddEventHandler ["KeyDown", {}];'],
      ),
    ],
    ["a per-frame handler at each respawn", onRespawn("[{ hint '' }] call CBA_fnc_addPerFrameHandler")],
    ["for each unit, on the player", `{ ${FIRED} } forEach allUnits;`],
    ["with each use of an action", `u addAction ["", { ${FIRED} }];`],
    ["for each player", mission(["initPlayerServer.sqf", LEAVE])],
    ["in an endless loop", `while { true } do { ${FIRED} sleep 5 };`],
    ["an action in each frame", '[{ player addAction ["", {}] }, 1] call CBA_fnc_addPerFrameHandler;'],
    ["an action for each ride", 'player addEventHandler ["GetInMan", { (_this select 2) addAction ["", {}] }];'],
    ["a CBA event", onRespawn('["e", {}] call CBA_fnc_addEventHandler')],
    [
      "although another handler of the event is removed",
      `id = ${FIRED} player removeEventHandler ["Fired", id]; ${onRespawn(FIRED)}`,
    ],
  ]);
  diagnosticCases([
    ["removed first", onRespawn(`player removeAllEventHandlers "Fired"; ${FIRED}`)],
    [
      "removed by its stored id",
      onRespawn(
        `player removeEventHandler ["Fired", player getVariable ["id", -1]]; player setVariable ["id", ${FIRED.slice(0, -1)}]`,
      ),
    ],
    ["guarded by an exit", onRespawn(`if (player getVariable ["done", false]) exitWith {}; ${FIRED}`)],
    ["on each new shot", 'player addEventHandler ["Fired", { (_this select 6) addEventHandler ["Explode", {}] }];'],
    ["on each new entity", 'addMissionEventHandler ["EntityCreated", { _this addEventHandler ["Hit", {}] }];'],
    ["for each name of a list", '{ player addEventHandler [_x, {}] } forEach ["Hit", "Fired"];'],
    ["by an action that removes itself", `u addAction ["", { u removeAction (_this select 2); ${FIRED} }];`],
    ["on the corpse", onRespawn('(_this select 1) addEventHandler ["Deleted", {}]')],
    ["on each player who joins", mission(["initPlayerServer.sqf", '(_this select 0) addEventHandler ["Hit", {}];'])],
    [
      "by a handler that runs once",
      `addMissionEventHandler ["EachFrame", { removeMissionEventHandler ["EachFrame", _thisEventHandler]; ${FIRED} }];`,
    ],
    ["by a setter that clears itself", `onEachFrame { onEachFrame {}; ${FIRED} };`],
    [
      "with other values each time",
      'player addEventHandler ["Fired", { [{ hint "" }, 0, [_this select 6]] call CBA_fnc_addPerFrameHandler }];',
    ],
    [
      "a handler that hands its id on",
      `f = { player removeEventHandler _this }; ${onRespawn('player addEventHandler ["Hit", { ["Hit", _thisEventHandler] call f }]')}`,
    ],
  ]);
});

describe("handler-replaced", () => {
  const stacked = (key) => `["${key}", "onEachFrame", { a }] call BIS_fnc_addStackedEventHandler;`;
  all("handler-replaced", [
    ["the action menu", 'inGameUISetEventHandler ["Action", "a"]; inGameUISetEventHandler ["action", "b"];'],
    [
      "a control that is looked up twice",
      '(findDisplay 9 displayCtrl 1) ctrlSetEventHandler ["ButtonClick", "a"]; findDisplay 9 displayCtrl 1 ctrlSetEventHandler ["ButtonClick", "b"];',
    ],
    ["the mission's handlers", `${DRAW} removeAllMissionEventHandlers "Draw3D";`],
    ["one key", stacked("k") + stacked("k")],
    ["a trigger", 't setTriggerStatements ["this", "a", ""]; t setTriggerStatements ["this", "b", ""];'],
    [
      "two scripts at the start",
      mission(
        ["init.sqf", 'execVM "a.sqf"; execVM "b.sqf";'],
        ["a.sqf", "onMapSingleClick { a };"],
        ["b.sqf", "onMapSingleClick { b };"],
      ),
    ],
  ]);
  diagnosticCases([
    ["after a while", "onEachFrame { a }; sleep 5; onEachFrame { b };"],
    ["after a function that may raise it", `${FIRED} call f; player removeAllEventHandlers "Fired";`],
    ["cleared first", "onEachFrame {}; onEachFrame { a };"],
    ["an override", "onEachFrame { a }; if (b) then { onEachFrame { c } };"],
    ["two keys", stacked("k") + stacked("l")],
    ["a loop over controls", '{ _x ctrlSetEventHandler ["ButtonClick", "a"] } forEach buttons;'],
    ["a loop over events", '{ inGameUISetEventHandler [_x, "true"] } forEach ["PrevAction", "NextAction"];'],
    ["a loop over rows", '{ inGameUISetEventHandler _x } forEach [["PrevAction", "true"], ["NextAction", "true"]];'],
    ["a loop that waits", "{ onEachFrame { a }; sleep 1 } forEach steps;"],
    [
      "two scripts on two machines",
      mission(
        ["initServer.sqf", "if (isDedicated) then { onEachFrame { a } };"],
        ["initPlayerLocal.sqf", "if (hasInterface) then { onEachFrame { b } };"],
      ),
    ],
  ]);
});

describe("config-handlers-dropped", () => {
  const config = (vehicles, needs = "cba_main") =>
    `//- /config.cpp\nclass CfgPatches { class tag_a { requiredAddons[] = {"${needs}"}; }; }; class CfgVehicles { ${vehicles} };`;
  const OWN = 'class EventHandlers { init = "a"; };';
  diagnosticCases([
    [
      "below a class of its own",
      config(`class Car_F; class tag_base: Car_F {}; class tag_car: tag_base { ${OWN} };`),
      "config-handlers-dropped",
    ],
    [
      "once for a line of classes",
      config(`class Car_F; class tag_base: Car_F { ${OWN} }; class tag_car: tag_base { ${OWN} };`),
      "config-handlers-dropped",
    ],
    [
      "its own parent's, without CBA",
      config(`class tag_base { class EventHandlers { killed = "a"; }; }; class tag_car: tag_base { ${OWN} };`, "A3"),
      "config-handlers-dropped",
    ],
    ["a game's parent, without CBA", config(`class Car_F; class tag_car: Car_F { ${OWN} };`, "A3")],
    ["switched off on purpose", config(`class Car_F; class tag_car: Car_F { SLX_XEH_DISABLED = 1; ${OWN} };`)],
    ["a flag", config(`class Flag_White_F; class tag_flag: Flag_White_F { ${OWN} };`)],
  ]);
  it("inherits where it can", () => {
    const text = (base) =>
      config(
        `class Car; class Car_F: Car { class EventHandlers; }; class tag_car: Car_F { class EventHandlers${base} {}; };`,
      );
    checkFix(text(""), /Inherit/, text(": EventHandlers").replace(/^.*\n/, ""));
  });
});

describe("missing-function", () => {
  const project = (text) => `${functions("heal")}//- /fn/fn_heal.sqf\n//- /init.sqf\n${text}`;
  const addon = (text) =>
    `//- /addons/a/$PBOPREFIX$\nx\\tag\\addons\\a\n//- /addons/a/functions/fnc_one.sqf\n//- /addons/a/XEH_preInit.sqf\n#define PREFIX tag\n#define COMPONENT a\n#include "\\x\\cba\\addons\\main\\script_macros_common.hpp"\ntag_a_fnc_one = COMPILE_FILE(functions\\fnc_one);\n${text}`;
  all("missing-function", [
    ["one that was never written", project(killed("{ call tag_fnc_bury }"))],
    ["once for a file", project("call tag_fnc_bury; [] spawn tag_fnc_bury;")],
    ["by name", project('[] remoteExec ["tag_fnc_haal", 2];')],
    ["a file that was never prepared", addon('["e", FUNC(two)] call CBA_fnc_addEventHandler;')],
    ["a prepared file that is not there", addon("PREP(two);")],
    ["a script", project('execVM "fn\\gone.sqf";')],
    ["a slip in a function that is written in place", `tag_fnc_onKilled = {}; ${killed("tag_fnc_onKiled")}`],
  ]);
  diagnosticCases([
    [
      "a hook",
      project(
        'if (!isNil "tag_fnc_hook") then { call tag_fnc_hook }; call (missionNamespace getVariable ["tag_fnc_other", {}]);',
      ),
    ],
    ["a server's addon", project('[] remoteExec ["tag_fnc_store", 2];')],
    ["one that an unknown macro defines", project("PREP_ALL(fn); call tag_fnc_bury;")],
    ["one that compile defines", project('call compile format ["tag_fnc_%1 = {}", a]; call tag_fnc_bury;')],
    ["a mod whose function is replaced", 'ace_medical_fnc_one = compileScript ["a.sqf"]; call ace_medical_fnc_two;'],
    [
      "one that a build copies in",
      `//- /a.VR/description.ext\n//- /a.VR/init.sqf\ntag_fnc_a = compileScript ["init.sqf"]; call tag_fnc_bury; execVM "map.sqf";\n//- /b.VR/mission.sqm\n//- /b.VR/map.sqf\ntag_fnc_bury = {};`,
    ],
    ["a script that git ignores", `${project('execVM "secret.sqf";')}\n//- /.gitignore\nsecret.sqf`],
    ["a script that is looked for", project('if (fileExists "own.sqf") then { execVM "own.sqf" };')],
    ["an addon's script", project('execVM "server_addon\\init.sqf";')],
  ]);
  it("offers the nearest name", () =>
    void checkFix(project("call tag_fnc_hael;"), /tag_fnc_heal/, "call tag_fnc_heal;"));
  it("offers the script's new place", () =>
    void checkFix(project('execVM "fn_heal.sqf";'), /Change/, 'execVM "fn\\fn_heal.sqf";'));
});
