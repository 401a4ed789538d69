import assert from "node:assert/strict";
import { inPostInit, projectWith } from "../support/bridge";
import { Editor, eventually, stopAdaptersAfterEach } from "../support/dap-client";
import { writeFiles } from "../support/disk";

const GO = { threadId: 1 };

const mission = (files, plugins = []) =>
  new Editor(
    projectWith(plugins, Object.fromEntries(Object.entries(files).map(([name, text]) => [`m.VR/${name}`, text])), {
      mission: "m.VR",
    }),
  );

const functions = (...names) =>
  `class CfgFunctions { class tag { class all { file = "f"; ${names.map((name) => `class ${name} {};`).join(" ")} }; }; };`;

const frameNames = async (editor) => (await editor.ask("stackTrace", GO)).stackFrames.map(({ name }) => name);

async function rowsOf(editor, { variablesReference }, page = {}) {
  const { variables } = await editor.ask("variables", { variablesReference, ...page });
  return Object.fromEntries(variables.map((row) => [row.name, row]));
}

const scopeOf = async (editor, frameId, name) =>
  (await editor.ask("scopes", { frameId })).scopes.find((scope) => scope.name === name);

const valuesOf = (rows) => Object.fromEntries(Object.values(rows).map(({ name, value }) => [name, value]));

describe("looking into the game", function () {
  this.timeout(60_000);
  stopAdaptersAfterEach();

  it("stops in the first script of the game and of every mission, whichever addon loads first", async () => {
    const editor = new Editor(
      projectWith(
        [],
        {
          "m.VR/init.sqf": 'diag_log "ready";',
          "addons/aaa/config.cpp": `class CfgPatches { class aaa { requiredAddons[] = {}; }; };
class CfgFunctions { class aaa { class all { file = "\\aaa"; class early { preStart = 1; preInit = 1; }; }; }; };`,
          "addons/aaa/$PBOPREFIX$": "aaa",
          "addons/aaa/fn_early.sqf": 'params ["_stage"];\ndiag_log _stage;',
        },
        { mission: "m.VR", addons: ["addons/aaa"] },
      ),
    );
    await editor.begin({}, async () => assert.ok((await editor.breakAt("addons/aaa/fn_early.sqf", 2))[0].verified));
    const stage = async () => {
      assert.deepEqual((await editor.stopped()).at, ["fn_early.sqf:2"]);
      const result = await editor.evaluate("_stage");
      await editor.ask("continue", { threadId: 1 });
      return result;
    };
    assert.deepEqual([await stage(), await stage()], ['"preStart"', '"preInit"']);
    await editor.sees(/ready/);
    await editor.evaluate("loadGame");
    assert.equal(await stage(), '"preInit"');
  });

  it("reads and sets the selected frame's own values, and never another's", async () => {
    const editor = mission({
      "description.ext": functions("outer", "inner"),
      "macros.hpp": "#define GVAR(name) tag_##name\n#define LIMIT 7",
      "init.sqf": 'tag_Points = 1; tag_map = createHashMapFromArray [["k", 1], [[1, 2], 2]]; diag_log "ready";',
      "f/fn_outer.sqf": `#include "..\\macros.hpp"
private _value = 100;
private _myList = [1, [2, 3]];
{ [_x] call tag_fnc_inner } forEach [20];
diag_log [_value, _myList, GVAR(Points)];`,
      "f/fn_inner.sqf": 'params ["_given"];\nprivate _value = _given + 1;\ndiag_log _value;',
    });
    editor.abilities = { supportsInvalidatedEvent: true, columnsStartAt1: false };
    await editor.begin({}, () => editor.breakAt("m.VR/f/fn_inner.sqf", 3));
    await editor.sees(/ready/);
    await editor.evaluate('"outer" spawn tag_fnc_outer');
    assert.deepEqual((await editor.stopped()).at, ["fn_inner.sqf:3", "fn_outer.sqf:4"]);
    assert.equal(editor.bodies("stopped")[0].allThreadsStopped, true);
    assert.deepEqual(await frameNames(editor), ["tag_fnc_inner", "tag_fnc_outer"]);
    assert.equal((await editor.ask("stackTrace", GO)).stackFrames[0].column, 0);

    const watch = (expression, frameId, context = "watch") => editor.evaluate(expression, { frameId, context });
    const all = "[_value, _given, _this, _x]";
    assert.deepEqual(
      [await watch(all), await watch(all, 0), await watch(all, 1), await watch("_value", 1, "hover")],
      ["[21,20,[20],20]", "[21,20,[20],20]", '[100,nil,"outer",20]', "100"],
    );
    assert.deepEqual(
      [await watch("GVAR(Points)", 1, "hover"), await watch("LIMIT + /* a */ 1 // b", 1), await watch("LIMIT", 0)],
      ["1", "8", "nil"],
    );
    const source = { path: `${editor.project}/m.VR/f/fn_outer.sqf` };
    assert.equal(await editor.evaluate("Points", { context: "hover", frameId: 0, source, line: 5, column: 33 }), "1");
    await editor.evaluate("plain = 4");
    assert.equal(await watch("plain", 0, "hover"), "4");
    for (const command of ["diag_frameNo", "saveGame", "plain = 5", "call tag_fnc_inner"])
      await assert.rejects(watch(command, 0, "hover"), /not a variable/);
    const labels = async (text, line, column, frameId) =>
      (await editor.ask("completions", { text, line, column, frameId })).targets.map(({ label }) => label);
    const [inner, outer] = [await labels("_", 1, 1, 0), await labels("_", 1, 1, 1)];
    assert.deepEqual(
      [inner.includes("_given"), outer.includes("_given"), outer.includes("_myList")],
      [true, false, true],
    );
    assert.ok((await labels("1;\ntag_p + 1", 2, 5, 1)).includes("tag_Points"));

    const [ofInner, ofOuter] = [await scopeOf(editor, 0, "Locals"), await scopeOf(editor, 1, "Locals")];
    const invalidated = editor.bodies("invalidated").length;
    await editor.evaluate("_value = 22; _myList pushBack 4");
    assert.equal((await rowsOf(editor, ofInner))._value.value, "22");
    assert.ok(editor.bodies("invalidated").length > invalidated);
    const set = async ({ variablesReference }, name, value) =>
      (await editor.ask("setVariable", { variablesReference, name, value })).value;
    const setExpression = async (expression, value, frameId = 0) =>
      (await editor.ask("setExpression", { expression, value, frameId })).value;
    await assert.rejects(set(ofOuter, "_value", "5"), /_value cannot be set: an inner scope hides it/);
    await assert.rejects(editor.evaluate("_value = 5", { frameId: 1 }), /an inner scope hides it/);
    await assert.rejects(set(ofInner, "_value", "[] select 3"), /elements|divisor/i);
    await assert.rejects(setExpression("tag_fnc_inner", "{}"), /is final/);
    await assert.rejects(setExpression("_given", "1", 1), /has no _given/);
    await assert.rejects(setExpression("_myList select 9", "1", 1), /no such element/);
    assert.equal(await watch("_value"), "22");
    assert.equal(await set(ofInner, "_value", "_value + 1"), "23");
    assert.equal(await set(ofOuter, "_myList", "_myList + [_value]"), "[1,[2,3],4,100]");
    const nested = (await rowsOf(editor, (await rowsOf(editor, ofOuter))._myList))[1];
    assert.equal((await rowsOf(editor, nested))[0].evaluateName, "_myList select 1 select 0");
    await set(nested, "0", '"two"');
    await setExpression("((_myList # 1) select (0 + 1))", "nil", 1);

    const globals = await scopeOf(editor, 0, "Mission globals");
    await set(globals, "tag_Points", "2");
    const { tag_map: map } = await rowsOf(editor, globals);
    await set(map, "[1,2]", "5");
    await setExpression((await rowsOf(editor, map))['"k"'].evaluateName, "6");
    assert.deepEqual(valuesOf(await rowsOf(editor, map)), { '"k"': "6", "[1,2]": "5" });
    await editor.ask("continue", GO);
    await editor.sees(/^23\n\[100,\[1,\["two",any\],4,100\],2\]/m);
  });

  it("lists globals and what objects have, on demand and in parts", async () => {
    const editor = mission(
      {
        "init.sqf": `tag_fnc_twice = {\n  _this * 2\n}; tag_fnc_hit = {if (true) exitWith {a = 1}; hint "x"}; player addEventHandler ["Hit", tag_fnc_hit];
for "_i" from 1 to 700 do { missionNamespace setVariable [format ["%1_%2", ["many", "more"] select (_i % 2), _i], _i] };
uiNamespace setVariable ["tag_shown", 3];
player setVariable ["tag_cash", 50];
player addEventHandler ["Fired", {}];
player addEventHandler ["Killed", {}];
private _long = []; _long resize 5000; _long set [4321, 1];
private _text = "é"; for "_i" from 1 to 20 do { _text = _text + _text };
private _loop = createHashMap; private _inLoop = [_loop]; _loop set ["self", _inLoop];
private _unit = player;
diag_log "ready";`,
      },
      inPostInit('addEventHandler(sqf.player(), "Fired", () => {});'),
    );
    await editor.begin({}, () => editor.breakAt("m.VR/init.sqf", 13));
    await editor.stopped();
    const { scopes } = await editor.ask("scopes", { frameId: 0 });
    assert.deepEqual(
      scopes.map(({ name, expensive }) => `${name} ${expensive}`),
      ["Locals false", "Mission globals true", "UI globals true"],
    );
    const [locals, globals, ui] = await Promise.all(scopes.map((scope) => rowsOf(editor, scope)));
    assert.ok(JSON.stringify(locals).length < 5000);
    assert.match(locals._text.value, /^"é+"… 2097152 bytes in all$/);
    assert.match(locals._loop.value, /^\[\["self",\[\[\["self"/);
    assert.equal(locals._long.indexedVariables, 5000);
    assert.deepEqual(valuesOf(await rowsOf(editor, locals._long, { start: 4320, count: 2 })), {
      4320: "nil",
      4321: "1",
    });
    assert.equal((await rowsOf(editor, (await rowsOf(editor, locals._long))["[4000..4999]"]))[4321].value, "1");

    assert.deepEqual([globals["many_…"].value, globals["more_…"].value], ["350", "350"]);
    assert.equal((await rowsOf(editor, Object.values(await rowsOf(editor, globals["many_…"]))[0])).many_10.value, "10");
    const code = await rowsOf(editor, globals["(functions)"]);
    assert.deepEqual([code.tag_fnc_twice.value, globals.tag_fnc_twice], ["{ _this * 2 }", undefined]);
    assert.equal(code.tag_fnc_hit.value, '{if (true) exitWith {a = 1}; hint "x"}');
    assert.equal(ui.tag_shown.evaluateName, 'uiNamespace getVariable "tag_shown"');
    const unit = await rowsOf(editor, locals._unit);
    assert.doesNotMatch(
      Object.keys({ ...locals, ...globals, ...code, ...ui, ...unit }).join(),
      /_ie_|_plugins|intercept/,
    );
    assert.deepEqual([unit["(class)"].value, unit.tag_cash.value], ['"B_Soldier_F"', "50"]);
    assert.deepEqual(valuesOf(await rowsOf(editor, unit["(event handlers)"])), {
      Fired: "1 in SQF, 1 of plugin test",
      Hit: "1 in SQF",
      Killed: "1 in SQF",
    });
    await editor.ask("setVariable", {
      variablesReference: locals._unit.variablesReference,
      name: "tag_cash",
      value: "60",
    });
    assert.equal(await editor.evaluate(unit.tag_cash.evaluateName), "60");
    const open = async (expression) => Object.keys(await rowsOf(editor, await editor.ask("evaluate", { expression })));
    assert.deepEqual(await open("group player"), ["(side)", "(units)", "(local)"]);
    assert.deepEqual(await open('findDisplay 46 ctrlCreate ["RscText", 5]'), ["(class)", "(idc)", "(display)"]);
    assert.ok((await open("findDisplay 46")).includes("(controls)"));
    assert.deepEqual(await open('createLocation ["Name", [1, 2, 0], 1, 1]'), ["(type)", "(position)"]);
    assert.ok(!(await open("missionNamespace")).includes("(event handlers)"));
    await editor.evaluate('addMissionEventHandler ["EachFrame", {}]');
    assert.ok((await open("missionNamespace")).includes("(event handlers)"));
  });

  it("stops in code from the console, also within a stop, and answers an error with one line", async () => {
    const editor = mission({
      "description.ext": functions("twice", "bad"),
      "init.sqf": 'player addEventHandler ["Fuel", {\n1 + "one"}];\ndiag_log "ready";',
      "f/fn_twice.sqf": "private _sum = _this + _this;\n_sum",
      "f/fn_bad.sqf": 'private _had = 3;\n_had + "text"',
    });
    await editor.begin({}, () => editor.breakAt("m.VR/f/fn_twice.sqf", 1));
    await editor.sees(/ready/);
    const first = editor.evaluate("(2 call tag_fnc_twice) + 1");
    assert.deepEqual((await editor.stopped()).at, ["fn_twice.sqf:1", "Debug console"]);
    assert.equal(await editor.evaluate("8 call tag_fnc_twice", { context: "watch" }), "16");
    const second = editor.evaluate("(_this + 10) call tag_fnc_twice");
    assert.deepEqual((await editor.stopped()).at, ["fn_twice.sqf:1", "Debug console"]);
    assert.deepEqual([await editor.step("next"), await editor.evaluate("_sum")], ["fn_twice.sqf:2", "24"]);
    await editor.ask("next", GO);
    assert.equal(await second, "24");
    assert.deepEqual([(await editor.stopped()).at[0], await editor.evaluate("_this")], ["fn_twice.sqf:1", "2"]);
    assert.equal(await editor.step("next"), "fn_twice.sqf:2");
    await editor.ask("continue", GO);
    assert.equal(await first, "5");

    await editor.ask("setExceptionBreakpoints", { filters: ["scriptErrors"] });
    const failure = (expression, context = "repl") =>
      editor.evaluate(expression, { context }).then(assert.fail, ({ message }) => message);
    assert.match(await failure('1 + "a"'), /^[^\n(]*SCALAR and STRING[^\n(]*$/);
    assert.match(await failure("call tag_fnc_bad", "watch"), /^[^\n]*SCALAR and STRING.* \(fn_bad\.sqf:2\)$/);
    assert.match(await failure("sleep 1; 2"), /spawn/);
    assert.equal(await failure('throw "up"'), "Unhandled exception: up");
    const third = failure("call tag_fnc_bad");
    assert.deepEqual((await editor.stopped()).at, ["fn_bad.sqf:2", "Debug console"]);
    assert.equal(await editor.evaluate("_had * 2"), "6");
    assert.match(await failure("_had = 1"), /only a record/);
    assert.match(await failure('1 + "b"', "watch"), /SCALAR and STRING/);
    await editor.ask("continue", GO);
    assert.match(await third, /fn_bad\.sqf:2/);
    await editor.ask("setExceptionBreakpoints", { filters: [] });
    await editor.evaluate('[player, "Fuel", [player, true]] call sim_fnc_fire; diag_log "last"');
    await editor.sees(/last/);
    assert.equal(
      editor.output.split("ready")[1].match(/^.*(Error|SCALAR|evaluat|File ).*$/gm).length,
      1,
      editor.output,
    );
    assert.match(editor.output, /SCALAR and STRING.* \(init\.sqf:2\)/);
    assert.equal(editor.bodies("stopped").length, editor.taken);
    await editor.evaluate('call compile "1 +"; call tag_fnc_absent');
    await editor.sees(/must follow[^]*tag_fnc_absent is not defined|tag_fnc_absent is not defined[^]*must follow/);
  });

  it("steps through recursion, loops and includes, in one script of several, and counts hits", async () => {
    const editor = mission({
      "description.ext": functions("down", "wait", "first", "second", "fuel"),
      "init.sqf": 'player addEventHandler ["Fuel", tag_fnc_fuel];\ndiag_log "ready";',
      "f/fn_down.sqf": `params ["_n"];
if (_n > 0) then {
  [_n - 1] call tag_fnc_down;
};
diag_log _n;`,
      "f/fn_wait.sqf": 'for "_i" from 1 to 2 do {\n  sleep (_this / 20);\n};\ndiag_log ["woke", _this];',
      "f/shared.inc.sqf": "private _shared = 1;\n_shared = 2;",
      "f/fn_first.sqf": 'private _a = 1;\n#include "shared.inc.sqf"\n_a = 2;',
      "f/fn_second.sqf": 'private _b = 1;\n#include "shared.inc.sqf"\ncall tag_fnc_first;\n_b = 2;',
      "f/fn_fuel.sqf": 'diag_log "fuel";\ndiag_log "fuelled";',
    });
    await editor.begin({}, () => editor.breakAt("m.VR/f/fn_down.sqf", { line: 2, hitCondition: "2" }));
    await editor.sees(/ready/);
    const steps = async (...commands) => {
      const places = [];
      for (const command of commands) places.push((await editor.step(command)).replace(/^fn_|\.sqf|\.inc/g, ""));
      return places.join(" ");
    };
    await editor.evaluate("[3] spawn tag_fnc_down");
    assert.deepEqual((await editor.stopped()).at, ["fn_down.sqf:2", "fn_down.sqf:3"]);
    assert.deepEqual([await steps("next", "next"), await editor.evaluate("_n")], ["down:3 down:5", "2"]);
    assert.deepEqual([await steps("stepOut"), await editor.evaluate("_n")], ["down:5", "3"]);
    await editor.ask("stepOut", GO);
    await editor.sees(/^3$/m);

    await editor.breakAt("m.VR/f/fn_wait.sqf", { line: 1, condition: "_this == 3" });
    await editor.evaluate("3 spawn tag_fnc_wait; 1 spawn tag_fnc_wait");
    await editor.stopped();
    assert.deepEqual(
      [await steps("next", "next", "next"), await editor.evaluate("_this")],
      ["wait:2 wait:2 wait:4", "3"],
    );
    await editor.ask("continue", GO);

    await editor.breakAt("m.VR/f/fn_second.sqf", 1);
    await editor.evaluate("[] spawn tag_fnc_second");
    await editor.stopped();
    assert.equal(await steps("next", "next"), "shared:1 shared:2");
    assert.deepEqual(await frameNames(editor), ["tag_fnc_second"]);
    assert.equal(await steps("next", "stepIn", "next", "stepOut"), "second:3 first:1 shared:1 second:4");
    await editor.ask("continue", GO);

    await editor.breakAt("m.VR/f/fn_fuel.sqf", { line: 2, hitCondition: "1" });
    const fire = '[player, "Fuel", [player, true]] call sim_fnc_fire';
    await editor.evaluate(`[] spawn {isNil {${fire}; ${fire}}; diag_log "both fired"}`);
    await editor.stopped();
    assert.equal((await frameNames(editor))[0], "tag_fnc_fuel (Fuel)");
    await editor.ask("next", GO);
    await editor.sees(/both fired/);
    assert.equal(editor.bodies("stopped").length, editor.taken);

    writeFiles(editor.project, { "m.VR/f/fn_first.sqf": "private _a = 3;\n_a = 4;\n_a" });
    await eventually(async () => (await editor.evaluate("call tag_fnc_first", { context: "watch" })) === "4");
    await editor.breakAt("m.VR/f/fn_second.sqf", 3);
    await editor.evaluate("[] spawn tag_fnc_second");
    await editor.stopped();
    assert.equal(await steps("stepIn", "next"), "first:1 first:2");
    assert.deepEqual(await frameNames(editor), ["tag_fnc_first", "tag_fnc_second"]);
    assert.equal(await steps("next", "next"), "first:3 second:4");
  });
});
