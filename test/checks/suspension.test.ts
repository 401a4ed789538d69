import assert from "node:assert/strict";
import { checkDiagnostics, checkFix, diagnosticCases } from "../support/fixture";
import { functions, killed, mission } from "../support/snippets";

describe("suspend-not-allowed", () => {
  const sleeper = (flags = "") => `${functions(`a { ${flags} }`)}//- /fn/fn_a.sqf\nsleep 1;\n//- /init.sqf\n`;
  const moded = 'f = { params ["_mode"]; switch (_mode) do { case "slow": { sleep 1 }; case "fast": {} } };';
  diagnosticCases(
    [
      ["uiSleep under a condition", killed("{ if (a) then { uiSleep 1 } }")],
      ["a trigger", 't setTriggerStatements ["this", "sleep 1", ""];'],
      ["an action's condition", 'u addAction ["", {}, nil, 1, true, true, "", "sleep 1; true"];'],
      ["a per-frame handler", "[{ sleep 1 }] call CBA_fnc_addPerFrameHandler;"],
      ["a key binding", '["m", "k", "K", { sleep 1 }] call CBA_fnc_addKeybind;'],
      ["remoteExecCall", `${sleeper()}[] remoteExecCall ["tag_fnc_a", 2];`],
      ["preInit", sleeper("preInit = 1;")],
      [
        "CBA's postInit",
        "//- /description.ext\nclass Extended_PostInit_EventHandlers { tag = \"call compileScript ['a.sqf']\"; };\n//- /a.sqf\nsleep 1;",
      ],
      [
        "an init field",
        '//- /mission.sqm\nclass Mission { class Entities { class Item0 { class Attributes { init = "sleep 1"; }; }; }; };',
      ],
      ["isNil's block", "isNil { sleep 1 };"],
      ["a function called in isNil's block", `${sleeper()}isNil { call tag_fnc_a };`],
      ["a function that scheduled code calls too", `${sleeper()}call tag_fnc_a; ${killed("tag_fnc_a")}`],
      [
        "an event from another machine",
        '["e", { sleep 1 }] call CBA_fnc_addEventHandler; ["e"] call CBA_fnc_serverEvent;',
      ],
      [
        "an event that a handler raises",
        `["e", { sleep 1 }] call CBA_fnc_addEventHandler; ${killed('{ ["e"] call CBA_fnc_localEvent }')}`,
      ],
      ["a mode that picks the sleep", `${moded} ${killed('{ ["slow"] call f }')}`],
      [
        "a flag that turns it on",
        `f = { params [["_slow", false]]; if (_slow) then { sleep 1 } }; ${killed("{ [true] call f }")}`,
      ],
      ["a test of the world", `f = { if (alive (_this select 0)) then { sleep 1 } }; ${killed("f")} [u] spawn f;`],
      ["waiting for a new script", killed("{ private _h = [] spawn {}; waitUntil { scriptDone _h } }")],
      ["waiting for the world", killed("{ waitUntil { isTouchingGround player } }")],
      ["a sleep in a wait, once", killed("{ waitUntil { sleep 1; speed player > 1 } }")],
    ].map((row) => [...row, "suspend-not-allowed"]),
  );
  diagnosticCases([
    ["remoteExec of a function", `${sleeper()}${killed('{ [] remoteExec ["tag_fnc_a"] }')}`],
    ["postInit", sleeper("postInit = 1;")],
    ["an event script", mission(["onPlayerKilled.sqf", "sleep 1;"])],
    ["a hold action's code", '[u, "", "", "", "true", "true", { sleep 1 }] call BIS_fnc_holdActionAdd;'],
    [
      "an event that a script raises",
      '["e", { sleep 1 }] call CBA_fnc_addEventHandler; ["e"] call CBA_fnc_localEvent;',
    ],
    ["a function that spawns itself", `f = { if (!canSuspend) exitWith { _this spawn f }; sleep 1 }; ${killed("f")}`],
    ["another mode", `${moded} ${killed('{ ["fast"] call f }')}`],
    [
      "a mode that is worked out",
      `f = { _m = toLower (_this select 0); if (_m == "a") then { sleep 1 } }; ${killed('{ ["b"] call f }')}`,
    ],
    [
      "a default that turns it off",
      `f = { params [["_delay", 0]]; if (_delay > 0) then { sleep _delay } }; ${killed("{ [] call f }")}`,
    ],
    ["a flag for the scheduled caller", `f = { if (slow) then { sleep 1 } }; ${killed("{ call f }")} [] spawn f;`],
    [
      "a sleep on another machine",
      `f = { if (isServer) then { sleep 1 } }; ${killed("{ if (!isServer) then { call f } }")}`,
    ],
    ["a wait for the player", killed("{ waitUntil { !isNull player && { alive player } } }")],
    ["a name with two functions", `f = { sleep 1 }; [] spawn f; f = {}; ${killed("f")}`],
  ]);

  it("gives the path, and is certain only without conditions", () => {
    const [sure, likely] = checkDiagnostics(
      `f = { sleep 1; if (alive player) then { sleep 2 } }; ${killed("{ call f }")}`,
      ["suspend-not-allowed", "suspend-not-allowed"],
    );
    assert.deepEqual([sure.severity, likely.severity], ["error", "warning"]);
    assert.deepEqual(
      sure.related.map(({ message }) => message),
      ["Called here.", "Added as a handler of Killed here."],
    );
  });
  it("moves the block into spawn", () =>
    void checkFix(
      killed("{ sleep 1; hint str _this }"),
      /spawn/,
      killed("{ _this spawn { sleep 1; hint str _this } }"),
    ));
});
