import assert from "node:assert/strict";
import { itGives, startMission } from "../support/simulator";

describe("the simulator's errors and empty values", () => {
  itGives([
    ["nil and the empty value print differently", "[nil, call {}, if (false) then {}]", "[any,<null>,<null>]"],
    ["a gap in an array is the empty value", 'private _a = []; _a set [2, "c"]; _a', '[<null>,<null>,"c"]'],
    [
      "so is what a map lacks",
      "[createHashMap get 1, createHashMap deleteAt 1, [] deleteAt -1]",
      "[<null>,<null>,<null>]",
    ],
    ["a division by zero is infinite, and its remainder 0", "[-7 / 0, 7 mod 0]", "[-inf,0]", /Zero divisor/],
    ["a wrong element is logged and the script goes on", 'toString ["a"]; 2', "2", /Type STRING, expected number/],
    ["so is a name that is no local", '5 params ["five"]; 2', "2", /Local variable in global space/],
    ["so is a key that a map cannot have", "private _m = createHashMap; _m set [grpNull, 1]; keys _m", "[]", /key/],
    ["a condition that is no Boolean does not count", '{"yes"} count [1]', "0", /expected Bool/],
    ["an undefined variable reads as nil", "[nobody]", "[any]", /Undefined variable in expression: nobody/],
    ["a variable that holds nil is as undefined", "private _a = nil; [_a]", "[any]", /Undefined variable.*_a/],
    ["but not in unscheduled code", "private _r = 0; isNil { _r = [nobody] }; _r", "[any]"],
    [
      "only forEach counts",
      'isNil { a = [[7] apply { isNil "_forEachIndex" }, { _forEachIndex } forEach [7, 8]] }; a',
      "[[true],1]",
    ],
    ["an assignment's result cannot be stored", "private _r = call { a = 1 }; 2", "<null>", /GIAR pre stack size/],
    ["nor be an element", "[call { private _a = 1; }]", "<null>", /GIAR pre stack size/],
    ["nor be an operand", "str call { a = 1 }", "<null>", /GIAR pre stack size/],
    ["it can be dropped", "call { a = 1 }; a", "1"],
    ["a switch makes nil of it", "[switch (0) do { default { call { a = 1 } } }]", "[<null>]"],
    [
      "a map that holds itself cannot be printed",
      "m = createHashMap; m set [1, m]; str m",
      "<null>",
      /contains itself/,
    ],
    ["what is no array is not of an array's types", '["" isEqualTypeArray [], 1 isEqualTypeAll 1]', "[false,false]"],
    ["waitUntil does not take nil", "waitUntil {}; 1", "1", /waitUntil returned nil/],
  ]);

  it("gives an error once for a script that meets it again and again", () => {
    const { run, errors } = startMission();
    run('heard = 0; addMissionEventHandler ["ScriptError", { heard = heard + 1 }]; for "_i" from 1 to 5 do { 1 / 0 }');
    assert.deepEqual([errors.length, run("heard")], [1, "5"]);
  });
});

describe("the simulator's language", () => {
  itGives([
    ["a half index goes to the even side", "[0.5, 1.5, 2.5] apply { [0, 1, 2, 3] select _x }", "[0,2,2]"],
    ["round takes a half upwards", "[round -1.5, round 1.5, round 0.49999997]", "[-1,2,1]"],
    ["parseNumber reads as C does", '["-0xff", " 2e2x", "inf", "x"] apply { parseNumber _x }', "[-255,200,inf,0]"],
    [
      "sort ignores case, and puts capitals first",
      'a = ["d", "c", "ü", "D", "C"]; a sort true; a',
      '["ü","C","c","D","d"]',
    ],
    [
      "a vector is as long as the longer one",
      "[[1, 1] vectorDiff [1, 2], [1] vectorAdd [1, 2, 3, 4], [2] vectorMultiply [2, 5]]",
      "[[0,-1],[2,2,3,4],[4,5]]",
    ],
    [
      "vectors have a direction",
      "[[1, 1, 1] vectorFromTo [1, 4, 5], [1, 0] vectorCos [0, 1], vectorNormalized [0, 0]]",
      "[[0,0.6,0.8],0,[0,0,0]]",
    ],
    [
      "matrices multiply",
      "[[[1, 2]] matrixMultiply [[3], [4]], matrixTranspose [[1, 2]], [[1]] matrixMultiply [1]]",
      "[[[11]],[[1],[2]],[]]",
    ],
    [
      "set says whether it wrote over a value",
      'm = createHashMap; [m set [1, "a"], m set [1, "b", true], m set [1, "c"], m get 1]',
      '[false,false,true,"c"]',
    ],
    [
      "maps merge",
      "m = [1] createHashMapFromArray [1]; m merge ([1, 2] createHashMapFromArray [5, 6]); m insert [[3, 7]]; m toArray true",
      "[[1,2,3],[1,6,7]]",
    ],
    [
      "a default can be worked out",
      "m = createHashMap; [m getOrDefaultCall [4, { _this * 2 }, true], m get 4]",
      "[8,8]",
    ],
    [
      "a final map cannot change",
      "m = compileFinal createHashMap; m set [1, 1]; m = 2; [count m, isFinal m]",
      "[0,true]",
      /final HashMap/,
    ],
    [
      "a hash map object inherits, and has methods",
      'o = createHashMapObject [[["#base", [["#create", { _self set ["n", _this] }]]], ["#create", { _self set ["n", (_self get "n") + 1] }], ["#str", { "it" }], ["get", { _self get _this }]], 4]; [o call ["get", "n"], str o]',
      '[5,"it"]',
    ],
    [
      "arrays take and give several elements",
      "a = [1, 4]; a insert [1, [2, 3, 4], true]; a insert [-1, [5]]; [a deleteAt [-1, 0], a, a findAny [9, 3]]",
      "[[5,1],[2,3,4],1]",
    ],
    [
      "a weight of zero is never drawn",
      '[selectRandomWeighted ["a", 0, "b", 1], ["a", "b"] selectRandomWeighted [1, 0]]',
      '["b","a"]',
    ],
    [
      "a seed gives the same again",
      "[7 random 9 == 7 random 9, 7 random 9 == 8 random 9, random [2, 2, 2]]",
      "[true,false,2]",
    ],
    [
      "forEachReversed lets elements go",
      "a = [1, 2, 3, 4]; { if (_x < 4) then { a deleteAt _forEachIndex } } forEachReversed a; a",
      "[4]",
    ],
    [
      "breakTo goes on in the named scope",
      'a = []; call { scopeName "s"; { a pushBack _x; breakTo "s" } forEach [1, 2]; a pushBack 3 }; a',
      "[1,3]",
    ],
    [
      "privateAll hides what is not imported",
      'private _a = 1; private _b = 2; call { privateAll; import "_a"; [_a, isNil "_b"] }',
      "[1,true]",
    ],
    [
      "forceUnicode 1 lasts for one command",
      'forceUnicode 1; a = [count "äö", count "äö"]; forceUnicode 0; a + ["äö" select [1], reverse "äö"]',
      '[2,4,"ö","öä"]',
    ],
    [
      "text is cut and joined",
      '["a-b]c" splitString "]-", "xax" trim ["x", 1], "ac" insert [1, "b"], "aba" find ["a", 1]]',
      '[["a","b","c"],"ax","abc",2]',
    ],
    [
      "structured text prints without its marks",
      'str composeText ["a", lineBreak, parseText "<t>b</t>", formatText ["%1", 1]]',
      '"ab1"',
    ],
    [
      "an expression must match the whole text",
      '["Kite" regexMatch "k.*", "Kite" regexMatch "k.*/", "Kite" regexMatch "it"]',
      "[true,false,false]",
    ],
    [
      "matches come with their groups and places",
      '["a1 b2" regexFind ["[[:alpha:]](\\d)"], "a1 b2" regexFind ["\\d/"]]',
      '[[[["a1",0],["1",1]],[["b2",3],["2",4]]],[[["1",1]]]]',
    ],
    ["a replacement can change case", '"red kite" regexReplace ["(\\w)(\\w*)", "\\u$1$2!"]', '"Red! Kite!"'],
    ["a bad expression matches nothing", '"a" regexMatch "["', "false", /Regex error/],
    [
      "JSON keeps six digits, and has null for the rest",
      '[toJSON [1234567, player, "é"], toJSON player, fromJSON "{""a"":[null]}" get "a"]',
      '["[1.23457e+06,null,""é""]","",[any]]',
    ],
    ["a script's result can be waited for", "[waitUntil ([] spawn { sleep 1; 5 }), round time]", "[5,1]"],
    ["a wait can time out", "[waitUntil [{ false }, 2], round time]", "[<null>,2]"],
    [
      "a promise ends with terminate",
      'p = spawn "promise"; p continueWith { got = _this }; p terminate 3; sleep 0.1; got',
      "3",
    ],
    ["a missing file is an error, and reads as empty", 'preprocessFile "none.sqf"', '""', /Script none\.sqf not found/],
    ["but not for loadFile, or with no name", '[loadFile "none.sqf", preprocessFile ""]', '["",""]'],
  ]);

  it("runs an FSM one link a frame, the higher priority first", () => {
    const fsm = `class FSM {
      class States {
        class Count { init = "_n = (if (isNil '_n') then {_this} else {_n}) + 1;"; class Links {
          class Again { priority = 0; to = "Count"; condition = ""; };
          class Enough { priority = 1; to = "End"; condition = "_n >= 3"; action = "total = _n"; };
        }; };
        class End { init = "ended = true"; };
      };
      initState = "Count"; finalStates[] = {"End"};
    };`;
    const { run, errors } = startMission({ files: { "count.fsm": fsm } });
    assert.equal(
      run('h = 0 execFSM "count.fsm"; 1 call sim_fnc_frames; [h getFSMVariable "_n", completedFSM h]'),
      "[2,false]",
    );
    assert.deepEqual([run("waitUntil { completedFSM h }; [total, ended]"), errors], ["[3,true]", []]);
  });
});
