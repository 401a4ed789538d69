import assert from "node:assert/strict";
import { checkCompletion, load } from "../support/fixture";
import { CBA_ADDON, INCLUDE } from "../support/mods";

const ADDON = `${CBA_ADDON}//- /addons/main/XEH_preInit.sqf
${INCLUDE}PREP(doAttack); GVAR(range) = 5; [QGVAR(spotted), []] call CBA_fnc_localEvent;
//- /addons/main/fnc_doAttack.sqf
${INCLUDE}/*
 * Sends a unit against a target.
 */
params [["_unit", objNull, [objNull]], ["_delay", 5, [0]]];
alive _unit
//- /addons/main/a.sqf
${INCLUDE}`;

const PLUGIN = 'myScore = 1;\n//- /src/plugin.ts\nimport { sqf } from "intercept-events";\n';

function ask(what, fixture, ...more) {
  const { service, path, offset, textAt } = load(fixture);
  return { answer: service[what](path, offset, ...more), textAt, service };
}

describe("completing the user's names", () => {
  for (const [name, fixture, expected] of [
    ["a global", "myScore = 1; mySc$0", { has: ["myScore"] }],
    ["a global in a string handler", 'myScore = 1; onEachFrame "mySc$0"', { has: ["myScore"] }],
    ["a global in a plugin's template", `${PLUGIN}sqf\`mySc$0\``, { has: ["myScore"] }],
    ["no global in plain text", 'myScore = 1; hint "mySc$0"', { only: [] }],
    ["locals in scope", "private _one = 1; call { private _other = 2 }; _o$0; private _off = 3;", { only: ["_one"] }],
    [
      "a loop's variables",
      'for "_idx" from 0 to 1 do { { _$0 } forEach [] };',
      { has: ["_idx", "_x", "_forEachIndex"] },
    ],
    ["no outer local in a handler", 'private _one = 1; player addEventHandler ["Hit", { _o$0 }];', { only: [] }],
    ["macros", "#define RANGE 5\nRAN$0", { has: ["RANGE"] }],
    ["functions in FUNC", `${ADDON}call FUNC(doA$0`, { only: ["doAttack"] }],
    ["components in EFUNC", `${ADDON}call EFUNC($0)`, { only: ["main"] }],
    ["functions in EFUNC", `${ADDON}call EFUNC(main,$0)`, { only: ["doAttack"] }],
    ["variables in GVAR", `${ADDON}hint str GVAR($0)`, { has: ["range"], lacks: ["doAttack", "random"] }],
    ["events in QGVAR", `${ADDON}[QGVAR($0), {}] call CBA_fnc_addEventHandler`, { only: ["spotted"] }],
    ["functions inside QUOTE", `${ADDON}onEachFrame QUOTE(call FUNC(d$0))`, { only: ["doAttack"] }],
    ["an object's variables", 'player setVariable ["my_rank", 1]; cursorObject getVariable "$0"', { has: ["my_rank"] }],
    ["functions to send", 'my_fnc_go = {}; [] remoteExec ["my$0"]', { only: ["my_fnc_go"] }],
    ["CBA settings", '["my_on", "CHECKBOX", "a", "b", true] call CBA_fnc_addSetting; my_$0', { has: ["my_on"] }],
    ["headers", '#include "inc\\$0"\n//- /inc/a.hpp\n\n//- /inc/b.paa\n', { only: ["a.hpp"] }],
    ["scripts", 'execVM "$0"\n//- /ai/a.sqf\n\n//- /mission.sqm\n', { only: ["ai", "init.sqf"] }],
  ]) {
    it(name, () => checkCompletion(fixture, expected));
  }

  it("puts near names before far ones, and those before commands", () => {
    const { answer } = ask("complete", "totalB = 1; tot$0\n//- /far/b.sqf\ntotalA = 1;");
    assert.deepEqual(
      answer.items.slice(0, 2).map(({ label }) => label),
      ["totalB", "totalA"],
    );
  });

  it("selects a name that is typed in full", () => {
    const [first] = ask("complete", "totalCount = 1; total$0\n//- /far/b.sqf\ntotal = 1;").answer.items;
    assert.deepEqual([first.label, first.exact], ["total", true]);
  });

  it("takes the initials of a name's words, and no stray letters", () => {
    checkCompletion("setpasl$0", { has: ["setPosASL"] });
    checkCompletion("doAt$0", { only: [] });
  });

  it("has the editor match a function without its tag", () =>
    assert.equal(ask("complete", "my_fnc_doAttack = {}; call doAt$0").answer.items[0].filter, "doAttack"));

  it("offers no command that merely contains a new name", () =>
    checkCompletion("total$0", { lacks: ["getTotalDLCUsageTime"] }));
});

describe("help on the user's names", () => {
  for (const [name, fixture, ...expected] of [
    [
      "a function",
      `${ADDON}call FUNC(doAt$0tack)`,
      "[_unit: Object = objNull, _delay: Number = 5] call my_main_fnc_doAttack -> Boolean",
      "Sends a unit against a target.",
    ],
    [
      "a function that is a block",
      '// Adds one.\nmy_inc = { params ["_n"]; _n + 1 };\ncall my_i$0nc',
      "[_n] call my_inc",
      "Adds one.",
    ],
    ["a macro", "#define TWICE(x) (x + x)\nTWI$0CE(3)", "#define TWICE(x) (x + x)", "(3 + 3)"],
    ["a local", "private _n = 5;\n_$0n", "_n: Number", "private _n = 5;"],
    ["a global of another file", "my$0Score\n//- /b.sqf\n\nmyScore = 1;", "myScore: Number", "b.sqf, line 2"],
    ["private", "priv$0ate _n = 5;", "wiki/private"],
    ["a macro's parameter", "#define NAME_OF(UNIT) name UN$0IT", "A parameter of the macro NAME"],
    ["a command in a macro's body", "#define NAME_OF(UNIT) na$0me UNIT", "wiki/name"],
    ["a command that is switched off", "#ifdef A\nhi$0nt 'a';\n#endif", "wiki/hint"],
    ["a macro that is not defined", "#ifdef DEB$0UG\n#endif", "No macro of this name"],
    ["a name that nothing sets", "hint str tru$0ck1", "Nothing in this project sets it"],
    ["a header with a fence in it", "/* ``` <b> */\nmy_f = {};\ncall my_$0f", "````text\n``` <b>\n````"],
  ]) {
    it(`describes ${name}`, () => {
      const { markdown } = ask("hover", fixture).answer;
      for (const part of expected) assert.ok(markdown.includes(part), markdown);
    });
  }

  for (const [fixture, expected] of [
    [`${ADDON}[player, $0] call FUNC(doAttack)`, "_delay: Number = 5"],
    [`${ADDON}[pla$0yer] remoteExec [QFUNC(doAttack), 2]`, "_unit: Object = objNull"],
    ['my_f = { params ["_first"] }; [] call my_f$0', "_first"],
    ["#define ADD(a,b) a + b\nADD(1,$0)", "b"],
  ]) {
    it(`marks the parameter ${expected}`, () => {
      const { signatures, activeParam } = ask("signatureHelp", fixture).answer;
      assert.equal(signatures[0].label.slice(...signatures[0].params[activeParam]), expected);
    });
  }
});

describe("finding the user's names", () => {
  const lines = ({ answer, service }) =>
    answer.map((one) => {
      const { file, start } = one.location ?? one;
      return `${file.slice("/project/".length)}:${service.files.get(file).text.slice(0, start).split("\n").length}`;
    });

  for (const [name, fixture, ...expected] of [
    ["the nearest declaration", "private _a = 1;\ncall { private _a = 2;\n_$0a }", "init.sqf:2"],
    ["a parameter", 'params ["_a"];\n_$0a', "init.sqf:1"],
    ["a caller's local", "my_f = { _$0a };\n//- /b.sqf\n\nprivate _a = 1; call my_f;", "b.sqf:2"],
    ["a function's file", `${ADDON}call FUNC(doAt$0tack)`, "addons/main/fnc_doAttack.sqf:1"],
    ["a variable from its string", 'myScore = 1;\npublicVariable "my$0Score"', "init.sqf:1"],
    ["a variable from a template", `${PLUGIN}sqf\`my$0Score\``, "init.sqf:1"],
    ["a local of a macro", "#define F \\\n_n = 1; \\\nhint _$0n", "init.sqf:2"],
    ["a parent class", "//- /description.ext\nclass A {};\nclass B: $0A {};", "description.ext:1"],
  ]) {
    it(`goes to ${name}`, () => assert.deepEqual(lines(ask("definitions", fixture)), expected));
  }

  it("lists a local's uses, and not those of its namesake", () =>
    assert.deepEqual(lines(ask("references", 'params ["_a"];\n_$0a;\n[] spawn { private _a = 1 };', true)), [
      "init.sqf:1",
      "init.sqf:2",
    ]));

  it("tells writes from reads", () =>
    assert.deepEqual(
      ask("highlights", 'my$0N = 1; hint str myN; missionNamespace setVariable ["myN", 2]').answer.map(
        ({ written }) => written,
      ),
      [true, false, true],
    ));

  it("names a caller that has no name by its line", () => {
    const { answer, service } = ask("hierarchyAt", "my_l$0og = {1};\n[{ call my_log }] call other_fnc_later;");
    const { file, start } = answer[0].location;
    assert.equal(service.incomingCalls(file, start)[0].other.name, "block on line 2");
  });

  it("shows handlers among the callers, and who adds them", () => {
    const { answer, service } = ask(
      "hierarchyAt",
      'my_l$0og = { call my_write }; my_write = {1};\n//- /b.sqf\nplayer addEventHandler ["Hit", { call my_log }]; player addEventHandler ["Fired", my_log];',
    );
    const step = (way, { location }) => service[way](location.file, location.start).map(({ other }) => other);
    const callers = step("incomingCalls", answer[0]);
    assert.deepEqual(callers.map(({ name }) => name).sort(), ["Fired handler", "Hit handler"]);
    for (const caller of callers) assert.equal(step("incomingCalls", caller)[0].name, "b.sqf");
    assert.equal(step("outgoingCalls", answer[0])[0].name, "my_write");
  });
});

describe("views of a file", () => {
  it("outlines whole statements", () => {
    const { answer, textAt } = ask(
      "documentSymbols",
      '$0my_f = {\n  player addEventHandler ["Hit", {1}];\n};\nmyN = 1; myN = 2;',
    );
    assert.deepEqual(
      answer.map(({ name, whole }) => [name, textAt(whole)]),
      [
        ["my_f", 'my_f = {\n  player addEventHandler ["Hit", {1}];\n}'],
        ["Hit", 'player addEventHandler ["Hit", {1}]'],
        ["myN", "myN = 1"],
      ],
    );
  });

  it("folds blocks, comments and conditionals, and no bracket in text", () => {
    const text = '$0// a\n// b\nif (a) then {\n  hint "{";\n} else {\n  2\n};\n#ifdef A\n3\n#endif';
    assert.deepEqual(
      ask("folds", text).answer.map(({ startLine, endLine }) => [startLine, endLine]),
      [
        [0, 1],
        [2, 3],
        [4, 5],
        [7, 8],
      ],
    );
  });

  it("colours names by what they are, also in a string that is code", () => {
    const { answer, textAt } = ask(
      "colours",
      '$0#define N 1\nparams ["_p"]; go = {N}; player addAction ["go", "call go"]; _p',
    );
    assert.deepEqual(
      answer.map(({ location, colour }) => `${textAt(location)} ${colour}`),
      ["N macro", "_p parameter", "go function", "N macro", "call function", "go function", "_p parameter"],
    );
  });

  it("shows the preprocessed text", () =>
    assert.equal(ask("preprocessed", `${ADDON}call FUNC(doAttack);$0`).answer.trim(), "call my_main_fnc_doAttack;"));
});
