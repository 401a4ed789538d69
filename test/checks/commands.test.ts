import assert from "node:assert/strict";
import { Flow } from "../../server/analysis/flow";
import type { TargetVersion } from "../../server/checks/check";
import { versions } from "../../server/checks/versions";
import { checkDiagnostics, diagnosticCases, load, ROOT } from "../support/fixture";

/** Rows of `[name, code, the texts that are marked...]`. */
const faults = (rows: readonly string[][]): void =>
  diagnosticCases(
    rows.map(([name, code, ...marked]) => [name, code, ...marked.map((at) => `command-argument: ${at}`)]),
  );

describe("command-argument", () => {
  describe("reports", () =>
    faults([
      ["a right operand", 'player setDamage "1"', '"1"'],
      ["a left operand", '"me" setDamage 1', '"me"'],
      ["a pair that no form joins", 'x = "kills: " + 5', "5"],
      ["a comparison of two types", 'if (side player == "WEST") then {}', '"WEST"'],
      ["a command's result", "hint count allUnits", "count allUnits"],
      ["a condition that is no block", "while (alive player) do {}", "alive player"],
      ["an element", 'createVehicle ["Car", [0, 0, 0], [], "5", "NONE"]', '"5"'],
      ["an element of an element", 'createVehicle ["Car", [0, "1", 0]]', '"1"'],
      ["an element of a left operand", '["WEST", "HQ"] sideChat "hello"', '"WEST"'],
      ["an element of a plain list", '[player, "other"] joinSilent grpNull', '"other"'],
      ["a missing element", 'box addItemCargoGlobal ["FirstAidKit"]', '["FirstAidKit"]'],
      ["a position with one number", "player setPos [5]", "[5]"],
      ["a local", "private _pos = getPos player; deleteVehicle _pos", "_pos"],
      ["a local after a named function", "private _n = count allUnits; call fn; selectRandom _n", "_n"],
      ["a local of a loop's own round", "{ private _pos = getPos _x; deleteVehicle _pos } forEach allUnits", "_pos"],
      ["a loop's element", "{ systemChat _x } forEach allUnits", "_x"],
      ["a local whose values are all wrong", "_a = 1; if (alive player) then { _a = true }; hint _a", "_a"],
      ["a fault once, and not what it gives", "hint (count 5)", "5"],
      ["code in a string", 'onEachFrame "hintSilent 5"', "5"],
      ["code in config", '//- /description.ext\nclass D { idd = 1; onLoad = "hint 5"; };', "5"],
      ["a macro's argument", "#define SAY(text) systemChat text\nSAY(5);", "5"],
    ]));

  describe("accepts", () =>
    faults([
      ["each form", 'player setDamage 1; player setDamage [1, false]; "abc" select [1]; [1] select {_x > 0}'],
      ["optional and extra elements", 'createVehicle ["Car", player]; box addItemCargoGlobal ["Map", 1, true]'],
      ["nil", 'player setDamage nil; createVehicle ["Car", [0, 0], nil, 5]; hint (player setDamage 1)'],
      ["what is not known", "player setDamage amount; hint (call fn); hint (list1 select 0)"],
      ["a string outside a closed set", 'player disableAI "SOMETHING NEW"'],
      ["an empty position", "player setPos []"],
      [
        "an unknown macro",
        '#include "gone.hpp"\nLOG("up"); box addItemCargoGlobal [ITEM(1)]; player setPos [SPAWN_XY]',
      ],
      ["a placeholder of format", 'call compile format ["player setPos [%1]", coordinates]'],
      ["a keyword that follows unknown text", 'call compile (before + "if (alive player) then {}")'],
      ["a list that may have grown", 'private _item = ["Map"]; _item pushBack 1; box addItemCargoGlobal _item'],
      [
        "a command's list that is filled anew",
        "_all = allUnits; { _all set [_forEachIndex, [1, _x]] } forEach _all; (_all select 0) select 1; { _x select 1 } forEach _all",
      ],
      ["a local with one fitting value", '_a = 1; if (alive player) then { _a = "up" }; hint _a'],
      [
        "a placeholder that a loop replaces",
        "_last = 0; { if (_forEachIndex > 0) then { deleteVehicle _last }; _last = _x } forEach allUnits",
      ],
      [
        "any value that a loop replaces",
        '_a = "none"; for "_i" from 0 to 3 do { if (_i > 0) then { _a setDir 0 }; _a = player }',
      ],
      ["a copy of a placeholder", "_a = 0; while {true} do { _b = _a; if (time > 5) then { _b select 0 }; _a = [1] }"],
      ["a placeholder that a function fills", "private _result = 0; call fn; _result select 0"],
      ["a local that a helper sets", '_fill = { _a = [1] }; _a = "none"; call _fill; _a select 0'],
      ["a local whose type is tested", '_mode = 5; if (_mode isEqualType "") then { hint _mode }'],
      ["a macro's dead branch", '#define SHOW(v) if (v isEqualType "") then { hint v } else { hint str v }\nSHOW(5);'],
    ]));

  describe("leaves to other rules", () =>
    diagnosticCases([
      ["a callback's operands", "player addEventHandler [{}, {}]", "handler-argument"],
      ["what is sent to other machines", "[] remoteExec [{}, 0]", "handler-argument"],
      ["a parameter", 'player addEventHandler ["Hit", { deleteVehicle (_this select 2) }]', "param-type"],
      ["a file that does not compile", "if ((alive player) then { hint 5 };", "syntax"],
    ]));

  for (const [code, severity, message] of [
    ["hint 5", "error", "hint takes a String or a StructuredText, and this is a Number."],
    ["x = [1] == [1]", "error", "== cannot take an Array on its left."],
    ['x = "a" + 5', "error", "After a String, + takes a String on its right, and this is a Number."],
    ["getPos player setDir 0", "warning", "setDir takes an Object on its left, and this is a Position3D."],
    [
      "box addItemCargo [1, 1]",
      "warning",
      "The item must be a String, and this is a Number. addItemCargo takes [item, count] here.",
    ],
    ['box addItemCargo ["Map"]', "warning", "The count is missing. addItemCargo takes [item, count] here."],
  ] as const) {
    it(`explains ${code}`, () => {
      const [finding] = checkDiagnostics(code, ["command-argument"]);
      assert.deepEqual([finding.severity, finding.message], [severity, message]);
    });
  }

  it("copes with a long sum", () => {
    checkDiagnostics(`_a = 1; hint (${Array(20_000).fill("_a").join(" + ")})`, ["command-argument"]);
  });
});

function tooNew(code: string, version: string, source: TargetVersion["source"] = "gameVersion"): string[] {
  const path = `${ROOT}/init.sqf`;
  const project = load(code).service.codebaseOf(path);
  return versions
    .run({ facts: project.factsOf(path), flow: new Flow(project.viewFrom(path)), target: { version, source } })
    .map(({ severity, message }) => `${severity}: ${message.split(",")[0]}`);
}

describe("game-version of commands", () => {
  for (const [name, code, version, ...expected] of [
    ["a command, once in a file", "flatten [1]; flatten [2]", "2.00", "warning: flatten needs Arma 3 2.02"],
    ["a command of that very version", "flatten [1]", "2.02"],
    ["a command in a string", 'onEachFrame "flatten [1]"', "2.00", "warning: flatten needs Arma 3 2.02"],
    ["a form", 'reverse [1]; reverse "abc"', "2.00", "warning: This form of reverse needs Arma 3 2.02"],
    ["a form that may be the old one", "reverse thing", "2.00"],
    ["a form that only a placeholder points to", '_a = ""; call fn; reverse _a', "2.00"],
    ["an element", "car setDamage [1, true, player]", "2.10", "warning: The killer of setDamage needs Arma 3 2.12"],
    ["an element that is left out", "car setDamage [1, true]", "2.10"],
  ] as const) {
    it(name, () => assert.deepEqual(tooNew(code, version), expected));
  }

  it("covers a command without operands, in a file without callbacks", () => {
    const fixture = '//- /intercept.json\n{ "gameVersion": "2.00" }\n//- /a.sqf\nscores = createHashMap;';
    checkDiagnostics(fixture, ["game-version: createHashMap"]);
  });

  it("is a note when only requiredVersion says so", () => {
    assert.deepEqual(tooNew("flatten [1]", "1.60", "requiredVersion"), ["hint: flatten needs Arma 3 2.02"]);
  });
});
