import assert from "node:assert/strict";
import { checkDiagnostics, checkFix, diagnosticCases, load } from "../support/fixture";
import { functions, killed } from "../support/snippets";

describe("undefined-local", () => {
  const outer = (use) => `private _a = 1; ${use}`;
  describe("an outer local", () => {
    diagnosticCases(
      [
        ["in spawn", "[] spawn { hint str _a };"],
        ["in a string handler", 'player addEventHandler ["Hit", "hint str _a"];'],
        ["in a trigger", 't setTriggerStatements ["this", "hint str _a", ""];'],
        ["in a waypoint", 'w setWaypointStatements ["_a > 0", ""];'],
        ["in an action's condition", 'u addAction ["", {}, nil, 1, true, true, "", "_a > 0"];'],
        ["in a hold action", '[u, "", "", "", "true", "true", {}, {}, { hint str _a }] call BIS_fnc_holdActionAdd;'],
        ["in a per-frame handler", "[{ hint str _a }, 1] call CBA_fnc_addPerFrameHandler;"],
        ["in the next frame", "{ hint str _a } call CBA_fnc_execNextFrame;"],
        ["in a key binding", '["m", "k", "K", { hint str _a }] call CBA_fnc_addKeybind;'],
        ["in a setting", '["s", "CHECKBOX", "S", "M", true, 0, { hint str _a }] call CBA_fnc_addSetting;'],
        ["in an ACE action", '["n", "N", "", { hint str _a }, { true }] call ace_interact_menu_fnc_createAction;'],
        ["in a class handler", '["Car", "Init", { hint str _a }] call CBA_fnc_addClassEventHandler;'],
        ["in another mod's event", '["ace_unconscious", { hint str _a }] call CBA_fnc_addEventHandler;'],
        [
          "in an event that crosses machines",
          '["e", { hint str _a }] call CBA_fnc_addEventHandler; ["e"] call CBA_fnc_globalEvent;',
        ],
        ["on another machine", '[[], { hint str _a }] remoteExec ["call", 0];'],
        ["in a public variable's handler", '"v" addPublicVariableEventHandler { hint str _a };'],
        ["in a block that is also called in place", `private _f = { hint str _a }; call _f; ${killed("_f")}`],
        ["in a function that the handler calls", `f = { hint str _a }; ${killed("{ call f }")}`],
        ["that is counted up, once", killed("{ _a = _a + 1; hint str _a }")],
      ].map(([name, use]) => [name, outer(use), "undefined-local: _a"]),
    );
  });

  diagnosticCases([
    ["a local function", `private _f = {}; ${killed("{ call _f }")}`, "undefined-local: _f"],
    ["the counter of a for", `for "_i" from 0 to 3 do { ${killed("{ hint str _i }")} };`, "undefined-local: _i"],
    [
      "a loop's _x in CBA's own loop",
      "{ [{ deleteVehicle _x }, [], 1] call CBA_fnc_waitAndExecute } forEach vehicles;",
      "undefined-local: _x",
    ],
    ["an index that apply does not set", killed("{ allUnits apply { _forEachIndex } }"), "undefined-local"],
    ["a parameter that was never named", killed("{ deleteVehicle _unit }"), "undefined-local: _unit"],
    ["a local of a block that has ended", killed("{ if (a) then { _b = 1 }; hint str _b }"), "undefined-local: _b"],
    ["_thisArgs of an object's handler", killed("{ hint str _thisArgs }"), "undefined-local"],
    [
      "a condition's variable in the action's script",
      'u addAction ["", { deleteVehicle _target }];',
      "undefined-local",
    ],
    ["in a script", `//- /init.sqf\nprivate _a = 1; [] execVM "b.sqf";\n//- /b.sqf\nhint str _a;`, "undefined-local"],
    [
      "in an event script",
      '//- /mission.sqm\n//- /onPlayerRespawn.sqf\nparams ["_newUnit"]; removeAllWeapons _newUnt;',
      "undefined-local",
    ],
    [
      "in config",
      '//- /config.cpp\nclass CfgVehicles { class A { class EventHandlers { killed = "deleteVehicle _car"; }; }; };',
      "undefined-local",
    ],

    ["a function that nothing here runs", "f = { hint str _a };"],
    ["a function with a way in that is not known", `f = { hint str _a }; ${killed("{ call f }")} g = [f];`],
    ["a caller's caller", `f = { hint str _a }; g = { call f }; ${killed("{ private _a = 1; call g }")}`],
    ["a local that is tested", killed('{ if (!isNil "_a") then { hint str _a }; isNil { _b } }')],
    ["a value that format wrote in", outer(killed('format ["_b = %1; hint str _b", _a]'))],
    ["a statement that format wrote in", killed('format ["%1; hint str _b", a]')],
    ["an unknown macro", `#include "gone.hpp"\n${killed("{ GET_UNIT; hint str _a }")}`],
    ["names from a variable", killed("{ params names; hint str _a }")],
    ["the long form of for", killed("{ for [{ _i = 0 }, { _i < 2 }, { _i = _i + 1 }] do { hint str _i } }")],
    [
      "what CBA's dispatcher sets",
      "private _handle = [{ [_handle, _args] call f }, 1] call CBA_fnc_addPerFrameHandler;",
    ],
    [
      "the function header's variables",
      functions("a") + `//- /fn/fn_a.sqf\nhint _fnc_scriptName;\n//- /init.sqf\n${killed("tag_fnc_a")}`,
    ],
    ["a block that another function runs", killed("{ [allUnits, [], { _x distance _input0 }] call BIS_fnc_sortBy }")],
    ["code that CBA calls at once", outer("[{ hint str _a }] call CBA_fnc_directCall;")],
    ["a broken block", killed("{ hint 1 _a; _b }"), "syntax"],
  ]);

  it("is an error in a block, and a warning in a function that others may call", () => {
    const found = checkDiagnostics(`f = { _a }; ${killed("f")} ${killed("{ _b }")}`, [
      "undefined-local",
      "undefined-local",
    ]);
    assert.deepEqual(
      found.map(({ severity }) => severity),
      ["warning", "error"],
    );
  });

  it("says how that kind of callback is passed a value", () => {
    for (const [use, advice] of [
      ['addMissionEventHandler ["Map", { _a }];', /_thisArgs params \["_a"\]/],
      ['u addAction ["", { _a }];', /\(_this select 3\) params \["_a"\]/],
      ["[{ _a }] call CBA_fnc_addPerFrameHandler;", /\(_this select 0\) params \["_a"\]/],
      [killed("{ _a }"), /setVariable/],
    ])
      assert.match(checkDiagnostics(outer(use), ["undefined-local"])[0].message, advice);
  });

  it("gives the path that leads there", () => {
    const [{ related }] = checkDiagnostics(`f = { _a }; g = { call f }; ${killed("{ call g }")}`, ["undefined-local"]);
    assert.deepEqual(
      related.map(({ message }) => message),
      ["Called here.", "Called here.", "Added as a handler of Killed here."],
    );
  });

  it("mends every use of a misspelt name", () =>
    void checkFix(
      killed("{ private _myCar = 1; _myCra + _myCra }"),
      /_myCar/,
      killed("{ private _myCar = 1; _myCar + _myCar }"),
    ));
  it("takes the handler's owner from _this", () =>
    void checkFix(
      '{ _x addEventHandler ["Killed", { deleteVehicle _x }] } forEach vehicles;',
      /Take _x/,
      '{ _x addEventHandler ["Killed", { params ["_x"]; deleteVehicle _x }] } forEach vehicles;',
    ));
  it("passes the locals to spawned code", () =>
    void checkFix(
      "_a = 1; _b = 2; [] spawn { _a + _b };",
      /Pass/,
      '_a = 1; _b = 2; [_a, _b] spawn { params ["_a", "_b"]; _a + _b };',
    ));

  it("suggests no local whose name could not be written", () => {
    const { findings } = load('player addEventHandler ["Hit", { params ["_[amount"]; hint str _amount }];');
    assert.doesNotMatch(findings().find(({ code }) => code === "undefined-local").message, /Did you mean/);
  });
});
