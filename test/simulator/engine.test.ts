import assert from "node:assert/strict";
import { itGives, startMission } from "../support/simulator";

const rated = (code) =>
  `player addEventHandler ["HandleRating", {${code}}]; [[player, "HandleRating", [player, 1]] call sim_fnc_fire]`;

describe("the simulator is as strict as the engine", () => {
  itGives([
    ["numbers are 32-bit", "[16777217 == 16777216, 0.1 toFixed 12, 1e-39 == 0]", '[true,"0.100000001490",true]'],
    [
      "str keeps six digits",
      "[1e6, 1048578, 0.00001, 1 / 3, 3e38 * 2, typeName (3e38 * 2)]",
      '[1e+06,1.04858e+06,1e-05,0.333333,inf,"NaN"]',
    ],
    [
      "toFixed ties to even",
      "[0.5 toFixed 0, 1.5 toFixed 0, 0.125 toFixed 2, 1e30 toFixed 0]",
      '["0","2","0.12","1000000015047466219876688855040"]',
    ],
    ["toFixed rejects infinity", "(3e38 * 2) toFixed 1", "<null>", /Not a Number/],
    ["unary toFixed reaches the caller", "call { toFixed 1 }; str 2", '"2.0"'],
    [
      "a command given nil is skipped",
      "private _a = []; _a pushBack nil; [_a, str nil, isNil { typeName nil }]",
      "[[],any,true]",
    ],
    [
      "strings count bytes",
      '[count "é", toArray "é", "A" == "a", "A" isEqualTo "a", "A" in ["a"]]',
      "[2,[233],true,false,false]",
    ],
    ["format drops a stray %", 'format ["%1%%%", 1]', '"1%"'],
    [
      "parseSimpleArray gives what it had read",
      `parseSimpleArray "[1, 'a', nil, [TRUE,], x, 2]"`,
      '[1,"a",any,[true]]',
      /format error/,
    ],
    ["an object is no hash key", "createHashMap set [player, 1]", "<null>", /cannot be the key/],
    ["an unscheduled while ends at 10,000", "private _n = 0; isNil { while { true } do { _n = _n + 1 } }; _n", "10000"],
    ["unscheduled code cannot sleep", "isNil { sleep 1 }; 1", "1", /Suspending not allowed/],
    ["a scheduled script can", "sleep 2; round time", "2"],
    [
      "a spawned script starts in the next frame",
      "a = 0; [] spawn { a = 1 }; private _before = a; 1 call sim_fnc_frames; [_before, a]",
      "[0,1]",
    ],
    ["a wrong type ends the script", 'alive "a"; 1', "<null>", /alive: Type STRING, expected Object/],
    ["a bad index does not", "[] select 2; 1", "1", /0 elements provided, 3 expected/],
    ["a lacking command is named", "allAirports", "<null>", /does not have the nular command allAirports/],
    ["compile does not preprocess", 'call compile "1 // a"', "<null>", /cannot hold a comment/],
    ["a final function stays", 'f = compileFinal "1"; f = { 2 }; call f', "1"],
    [
      "loops break and exit",
      "[{ if (_x > 1) exitWith { _x } } forEach [1, 2, 3], [1, 2] apply { if (_x == 1) then { continueWith 0 }; _x }]",
      "[2,[0,2]]",
    ],
    ["switch falls through", 'switch (1) do { case 1; case 2: { "a" }; default { "b" } }', '"a"'],
    ["try sees throw", "try { call { throw 1 }; 2 } catch { _exception }", "1"],
    [
      "a three-part for keeps its counter",
      "private _a = []; for [{ private _i = 0 }, { _i < 2 }, { _i = _i + 1 }] do { _a pushBack _i }; _a",
      "[0,1]",
    ],
    ["exitWith at a handler's top loses the result", rated("if (true) exitWith { 5 }"), "[<null>]"],
    ["an inner call keeps it", rated("call { if (true) exitWith { 5 } }"), "[5]"],
    ["a handler sees no locals", `private _secret = 1; ${rated('parseNumber isNil "_secret"')}`, "[1]"],
    ["the last result wins and nil abstains", `player addEventHandler ["HandleRating", { 2 }]; ${rated("nil")}`, "[2]"],
    [
      "ids are used again",
      'player addEventHandler ["Fuel", {}]; player removeAllEventHandlers "Fuel"; player addEventHandler ["Fuel", {}]',
      "0",
    ],
    [
      "display handlers run newest first",
      'a = []; d = findDisplay 46; d displayAddEventHandler ["Char", { a pushBack 1 }]; d displayAddEventHandler ["Char", "a pushBack 2"]; [d, "Char", [d, 1]] call sim_fnc_fire; a',
      "[2,1]",
    ],
    ["an unknown event is an error", 'player addEventHandler ["Fird", {}]', "<null>", /Unknown enum value: "Fird"/],
    [
      "a scenario cannot pass what the engine would not",
      '[player, "Fuel", [player, 1]] call sim_fnc_fire',
      "<null>",
      /hasFuel is of type SCALAR/,
    ],
    [
      "a restart clears the mission and keeps uiNamespace",
      'a = 1; uiNamespace setVariable ["a", 2]; private _old = player; call sim_fnc_restartMission; [isNil "a", uiNamespace getVariable "a", isNull _old]',
      "[true,2,true]",
    ],
  ]);

  it("runs a mission's functions and init scripts, and names the line of an error", () => {
    const { log, errors, run } = startMission({
      files: {
        "description.ext":
          'class A { list[] = {1, {"x"}}; }; class B: A {}; class CfgFunctions { class kite { class core { class one {}; }; }; };',
        "functions/core/fn_one.sqf": '#include "..\\..\\n.hpp"\nN',
        "n.hpp": "#define N 1",
        "init.sqf": 'diag_log "init";\n\nalive 1;',
      },
    });
    const result = run('[getArray (missionConfigFile >> "B" >> "list"), call kite_fnc_one]');
    assert.deepEqual([log, result], [["init"], '[[1,["x"]],1]']);
    assert.match(errors[0], /init\.sqf:3: alive/);
  });
});
