import assert from "node:assert/strict";
import { applyEdits, checkDiagnostics, checkFix, diagnosticCases } from "../support/fixture";

const on = (event, code) => `player addEventHandler ["${event}", {${code}}];`;
const mission = (event, code) => `addMissionEventHandler ["${event}", {${code}}];`;

describe("callback-arity", () => {
  diagnosticCases([
    ["params", on("Fuel", 'params ["_a", "_b", "_c", "_d"]'), 'callback-arity: "_c", "_d"'],
    ["_this params", on("Fuel", '_this params ["_a", "_b", "_c"]'), "callback-arity"],
    ["param", on("Fuel", "param [2]"), "callback-arity: param [2]"],
    ["an alias of _this", on("Fuel", "private _args = _this; _args select 2"), "callback-arity"],
    [
      "blocks that share _this",
      on(
        "Fuel",
        "{_this#2} forEach []; a && {_this#3}; call {_this#4}; switch a do {case 1: {_this#5}}; while {a} do {_this#6}",
      ),
      ...Array(5).fill("callback-arity"),
    ],
    ["_this handed to spawn", on("Fuel", "_this spawn {_this#2}"), "callback-arity"],
    ["select on a bare value", mission("EntityCreated", "_this select 0"), "callback-arity"],
    ["params on a bare value", mission("EntityCreated", 'params ["_entity"]')],
    [
      "one part of HitPart",
      on("HitPart", "_this#30; (_this#0)#11; (_this#0)#12; {_x select 13} forEach _this"),
      "callback-arity: (_this#0)#12",
      "callback-arity: _x select 13",
    ],
    ["HitPart on an unknown target", '_t addEventHandler ["HitPart", {_this#11}];'],
    [
      "the public variable handler",
      '"a" addPublicVariableEventHandler {_this#3}; "a" addPublicVariableEventHandler [player, {_this#2}];',
      "callback-arity: _this#3",
    ],
    ["a user action", 'addUserActionEventHandler ["Gear", "Activate", {params ["_on", "_more"]}];', "callback-arity"],
    ["the old setters", 'onEachFrame {params ["_a"]}; [1, 2] onMapSingleClick {_this#1};', "callback-arity"],
    ["defaults and placeholders", on("Fuel", 'params ["", "", "", ["_d", 1]]; param [5, 0]')],
    ["a reassigned _this", on("Fuel", "if (a) then {_this = _this + [1]}; _this#2")],
    ["an extended _this", on("Fuel", "_this pushBack 1; _this#2")],
    ["a counted _this", on("Fuel", 'params ["_a", "_b", "_c"]; if (count _this > 2) then {hint _c}')],
    ["a value tested for nil", on("Fuel", 'params ["_a", "_b", "_c"]; isNil "_c"; isNil {_this#3}')],
    ["a range", on("Fuel", "_this select [1, 5]")],
    [
      "blocks with their own _this",
      on("Fuel", 'u addAction ["", {_this#3}]; u addEventHandler ["Fired", {_this#6}]; list1 call {_this#4}'),
    ],
  ]);

  it("says what the event passes", () => {
    const [{ message }] = checkDiagnostics(on("Fuel", "_this#2"), ["callback-arity"]);
    assert.match(message, /Fuel passes \[vehicle: Object, hasFuel: Boolean\]/);
  });
  it("removes unused extras safely", () =>
    assert.ok(checkFix(on("Fuel", 'params ["_a", "_b", "_c"]'), /Remove/, on("Fuel", 'params ["_a", "_b"]')).safe));
  it("does not call that safe for a used one", () => {
    const text = on("Fuel", 'params ["_a", "_b", "_c"]; _c');
    const [{ safe, edits }] = checkDiagnostics(text, ["callback-arity"])[0].fixes;
    assert.deepEqual([safe, applyEdits(text, edits)], [false, on("Fuel", 'params ["_a", "_b"]; _c')]);
  });
  it("turns to _thisArgs", () => {
    checkFix(
      'addMissionEventHandler ["Draw3D", {params ["_a"]}, [1]];',
      /_thisArgs/,
      'addMissionEventHandler ["Draw3D", {_thisArgs params ["_a"]}, [1]];',
    );
  });
});

describe("param-type", () => {
  diagnosticCases([
    ["a filter", on("Fuel", 'params ["", ["_b", 0, [0, ""]]]'), 'param-type: [0, ""]'],
    ["a filter of param", on("Fuel", 'param [0, "", [""]]'), "param-type"],
    ["a filter that allows the type", on("Fuel", 'params [["_a", objNull, [grpNull, objNull]], ["_b", 0, []]]')],
    [
      "a command that cannot take it",
      on("HandleDamage", 'params ["", "", "", "", "_p"]; deleteVehicle _p; nil'),
      "param-type: _p",
    ],
    ["a comparison with another type", on("Fuel", "_this#1 == 1"), "param-type"],
    [
      "a value whose type is tested",
      on("HandleDamage", "_p = _this#4; if (_p isEqualType objNull) then {deleteVehicle _p}; nil"),
    ],
    ["a string as a hash map's key", on("Fired", "m get (_this#1); _this#2 in m; m deleteAt (_this#3)")],
    ["a value that was replaced", on("Fired", "_w = _this#1; if (a) then {_w = objNull}; deleteVehicle _w")],
    ["HitPart read as one part", on("HitPart", 'params ["_target", "_shooter"]'), "param-type"],
  ]);
  it("fixes the filter", () =>
    void checkFix(on("Fuel", 'params [["_a", 0, [0]]]'), /Expect/, on("Fuel", 'params [["_a", objNull, [objNull]]]')));
});

describe("param-order", () => {
  diagnosticCases([
    ["a swap", on("Killed", 'params ["_killer", "_unit"]'), "param-order"],
    ["names given by assignment", on("Fired", "_ammo = _this select 3; _magazine = _this select 4;"), "param-order"],
    ["one odd name", on("Hit", 'params ["_unit", "_damage"]')],
    ["the owner under another name", on("FiredMan", 'params ["_vehicle", "_muzzle"]')],
  ]);
  it("moves each name to its place", () => {
    checkFix(
      on("Fired", 'params ["_me", "_weapon", "_ammo", "_mag"]'),
      /order/,
      on("Fired", 'params ["_me", "_weapon", "", "", "_ammo", "_mag"]'),
    );
  });
});

describe("return-type", () => {
  diagnosticCases([
    ["execVM", '_d displayAddEventHandler ["KeyDown", {[] execVM "a.sqf"}];', 'return-type: [] execVM "a.sqf"'],
    ["an exitWith", on("HandleDamage", 'if (a) exitWith {"no"}; 0'), 'return-type: "no"'],
    ["a case", on("HandleDamage", "switch a do {case 1: {0}; default {[]}}"), "return-type: []"],
    ["a parameter", on("HandleDamage", "_this#1"), "return-type"],
    ["a computed number where a Boolean counts", on("HandleScore", "_this#2 * 2"), "return-type"],
    ["a variable that every branch replaces", on("HandleDamage", '_r = ""; if (a) then {_r = 1} else {_r = 0}; _r')],
    [
      "nothing",
      on("HandleDamage", 'hint ""') + on("HandleDamage", "_a = [] spawn {}") + on("HandleDamage", "[] spawn {}; nil"),
    ],
    ["a leftover where it does no harm", '_c ctrlAddEventHandler ["ButtonClick", {[] spawn {}}];'],
  ]);
  it("only hints at false from HandleDamage", () => {
    assert.equal(checkDiagnostics(on("HandleDamage", "false"), ["return-type"], { notes: true })[0].severity, "hint");
  });
});

describe("game-version", () => {
  const at = (version, script) => `//- /intercept.json\n{"gameVersion": ${version}}\n//- /a.sqf\n${script}`;
  diagnosticCases([
    ["an event", at('"2.08"', on("OpticsSwitch", "")), "game-version: OpticsSwitch"],
    ["2.1 is 2.10", at("2.1", on("OpticsSwitch", ""))],
    ["a parameter", at('"2.20"', on("Killed", "_this#3; _this#4; param [5, true]")), "game-version: _this#4"],
    ["a magic variable", at('"2.02"', mission("EachFrame", "_thisArgs")), "game-version: _thisArgs"],
    ["no version", mission("ParachuteLanded", "")],
  ]);
});

describe("handlers in strings", () => {
  diagnosticCases([
    ["a literal", `player addEventHandler ["Fuel", "hint ""a""; _this select 2"];`, "callback-arity: _this select 2"],
    [
      "a nested one",
      `player addEventHandler ["Fuel", "u addEventHandler [""Engine"", ""hint """"a""""; _this#2""]"];`,
      "callback-arity: _this#2",
    ],
    ["a name in one", `onEachFrame "player addEventHandler ['Fird', {}]";`, "unknown-event: Fird"],
    ["format", `player addEventHandler ["Fuel", format ["a_%1 = %2; _this#2", _i, _j]];`, "callback-arity: _this#2"],
    ["compile format", `player addEventHandler ["Fuel", compile format ["%1; _this#2", _i]];`, "callback-arity"],
    [
      "joined strings",
      `player addEventHandler ["Fuel", "hint '" + _a + "'; " + "_this#2"];`,
      "callback-arity: _this#2",
    ],
    ["toString", `_c ctrlSetEventHandler ["ButtonClick", toString {_this#1}];`, "callback-arity"],
    [
      "QUOTE",
      `#define QUOTE(a) #a\nplayer addEventHandler ["Fuel", QUOTE(hint str (_this select 2))];`,
      "callback-arity: _this select 2",
    ],
    ["a syntax error", `inGameUISetEventHandler ["Action", "hint 'a' hint 'b'"];`, "syntax: hint"],
    ["a comment", `player addEventHandler ["Fuel", "hint 'a' // why"];`, "syntax: // why"],
    [
      "a placeholder that may be anything",
      `player addEventHandler ["Fuel", format ["if (a) then %1 %2 }; _this select %3", _a, _b, _c]];`,
    ],
    ["a variable that also holds data", `_r = call f; if (a) then {_r = "NOT; code ]"}; compile _r;`],
  ]);
  it("escapes a fix for the string that it lands in", () => {
    const handler = (names) => `player addEventHandler ["Killed", "params [${names}]"];`;
    checkFix(handler('""_killer"", ""_unit""'), /order/, handler("'_unit', '_killer'"));
  });
});

describe("muting", () => {
  const fault = on("Fird", "");
  diagnosticCases([
    ["the next line", `// intercept-ignore unknown-event -- from a mod\n${fault}\n${fault}`, "unknown-event"],
    ["the same line", `${fault} /* intercept-ignore */\n${fault}`, "unknown-event"],
    ["another code", `// intercept-ignore syntax\n${fault}`, "unknown-event"],
    ["the file", `${fault}\n// intercept-ignore-file unknown-event`],
    [
      "a string's lines, from its registration",
      `// intercept-ignore callback-arity\nplayer addEventHandler ["Fuel", "\n_this#2"];`,
    ],
    ["not from a string", `hint "// intercept-ignore-file";\n${fault}`, "unknown-event"],
    ["rules", `//- /intercept.json\n{"rules": {"unknown-event": "off"}}\n//- /a.sqf\n${fault}`],
    ["exclude", `//- /intercept.json\n{"exclude": ["old/**"]}\n//- /old/a.sqf\n${fault}`],
  ]);
  it("is a quick fix", () =>
    void checkFix(`  ${fault}\r\n`, /Ignore/, `  // intercept-ignore unknown-event\r\n  ${fault}\r\n`));
});

describe("reordering parameters", () => {
  it("keeps a quote in a name escaped", () =>
    void checkFix(
      'player addEventHandler ["GetInMan", { params ["_vehicle", "_ro""le", "_unit"] }];',
      /order/,
      'player addEventHandler ["GetInMan", { params ["_unit", "_ro""le", "_vehicle"] }];',
    ));
});
