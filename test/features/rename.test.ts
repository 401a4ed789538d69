import assert from "node:assert/strict";
import { Refusal } from "../../server/features/rename/plan";
import { load, parseFixture, ROOT } from "../support/fixture";
import { CBA_ADDON, INCLUDE } from "../support/mods";
import { applyRename } from "../support/rename";

const FUNCTIONS =
  '//- /description.ext\nclass CfgFunctions { class my { class all { file = "fn"; class § {}; }; }; };\n';

describe("rename", () => {
  // § stands wherever the name must change, in the texts and in the files' names.
  for (const [name, from, to, fixture] of [
    [
      "a local, and not another of its name",
      "_a",
      "_b",
      "call { private § = 1; hint str $0§ }; call { private _a = 2; _a };",
    ],
    ["a local that hides another", "_a", "_b", "private _a = 1; call { private $0§ = _a; § }; _a"],
    ["a parameter", "_a", "_b", 'params ["§", ["_c", 1]]; hint str $0§; if (isNil "§") then {};'],
    ["a parameter from its string", "_a", "_b", 'params [["$0§", 1, [0]]]; § + 1'],
    ["a name in private's list", "_a", "_b", 'private ["§"]; § = 1; $0§'],
    ["a loop's variable", "_i", "_n", 'for "§" from 0 to 1 do { hint str $0§ }; for "_i" from 0 to 1 do { _i };'],
    ["a local in a string handler", "_a", "_b", `private _a = 1; player addEventHandler ["Hit", "params ['§']; $0§"];`],
    [
      "a local beside a handler's own",
      "_a",
      "_b",
      'private $0§ = player; § addEventHandler ["Hit", { params ["_a"]; _a }];',
    ],
    [
      "a local in switched-off code",
      "_a",
      "_b",
      'private $0§ = 1;\n#ifdef DEBUG\nhint str §;\n#endif\n// _a\nhint "_a is set";',
    ],
    ["a local in a macro's argument", "_a", "_b", "#define TWICE(x) (x + x)\nprivate $0§ = 1; TWICE(§)"],
    [
      "a global, with the strings that name it",
      "score",
      "points",
      '$0§ = 1; publicVariable "§"; hint "score"; a = "The score is up"; configFile >> "score";\n//- /b.sqf\n"§" addPublicVariableEventHandler {}; missionNamespace getVariable ["§", 0]; isNil "§"; onEachFrame "§ = 2";',
    ],
    [
      "a function, with its class, its file and its remote calls",
      "greet",
      "hail",
      `[] call my_fnc_$0§; [] remoteExec ["my_fnc_§", 0];\n${FUNCTIONS}class CfgRemoteExec { class Functions { class my_fnc_§ {}; }; };\nclass D { onLoad = "call my_fnc_§"; };\n//- /fn/fn_§.sqf\nhint "a";`,
    ],
    [
      "a function from its class",
      "greet",
      "hail",
      `[] call my_fnc_§;\n${FUNCTIONS.replace("§", "$$0§")}//- /fn/fn_§.sqf\nhint "a";`,
    ],
    [
      "a function behind PREP and FUNC",
      "greet",
      "hail",
      `${CBA_ADDON}//- /addons/main/XEH_preInit.sqf\n${INCLUDE}PREP(§); call FUNC($0§); [] remoteExec [QFUNC(§)]; call my_main_fnc_§; call EFUNC(main,§);\n//- /addons/main/fnc_§.sqf\n1`,
    ],
    [
      "a variable behind GVAR",
      "count",
      "total",
      `${CBA_ADDON}//- /addons/main/a.sqf\n${INCLUDE}GVAR($0§) = count []; publicVariable QGVAR(§); hint str my_main_§;`,
    ],
    [
      "an event of the project",
      "my_paid",
      "my_sold",
      '["$0§", {}] call CBA_fnc_addEventHandler;\n//- /b.sqf\n["§", []] call CBA_fnc_globalEvent; my_paid = 1;',
    ],
    [
      "an event, and not the variable of its name",
      "my_hurt",
      "my_hit",
      '["$0§"] call CBA_fnc_localEvent; my_hurt = 1;\n#ifdef DEBUG\nhint str my_hurt;\n#endif',
    ],
    [
      "a global in its own mission only",
      "myN",
      "myM",
      "//- /a/description.ext\n\n//- /a/init.sqf\n$0§ = 1;\n//- /b/description.ext\n\n//- /b/init.sqf\nmyN = 2;",
    ],
    [
      "a global in all folders of a mission that a build joins",
      "myN",
      "myM",
      "//- /core/description.ext\n\n//- /core/init.sqf\nhint $0§;\n//- /altis/mission.sqm\n\n//- /altis/a.sqf\n§ = 2;",
    ],
    [
      "a global in a plugin's template",
      "my_score",
      "my_points",
      '$0§ = 1;\n//- /src/plugin.ts\nimport { sqf } from "intercept-events";\nconst my_score = sqf`§ + 1`;',
    ],
  ]) {
    it(`renames ${name}`, () => {
      const project = load(fixture.replaceAll("§", from));
      const { service, path, offset, textAt, texts } = project;
      const shown = textAt(service.prepareRename(path, offset));
      applyRename(project, service.rename(path, offset, shown.replace(from, to)));
      const expected = Object.entries(parseFixture(fixture.replace("$0", "").replaceAll("§", to)));
      assert.deepEqual(
        Object.fromEntries(texts),
        Object.fromEntries(expected.map(([file, text]) => [ROOT + file, text])),
      );
    });
  }

  for (const [fixture, to, reason] of [
    ["hi$0nt 'a'", "say", /command of the game/],
    ["#define ONE 1\nON$0E", "TWO", /macro/],
    ["myN = 1; // my$0N", "myM", /Only variables/],
    ["{ _$0x } forEach []", "_a", /set by the game/],
    ["hint str _$0a", "_b", /belongs to a caller/],
    ["private _$0a = 1;", "b", /starts with _/],
    ["private _$0a = 1;", "_this", /set by the game/],
    ["private _$0a = 1; private _b = 2; _a + _b", "_b", /would change what _\w means at init.sqf:1/],
    ["private _$0a = 1; call my_fnc_f;\n//- /b.sqf\nmy_fnc_f = { hint str _a };", "_b", /also uses _a, at b.sqf:1/],
    ["#define USE hint str _a\nprivate _$0a = 1; USE; call { private _a = 2; USE };", "_b", /_a/],
    ["call BIS_fnc_sp$0awnGroup", "my_fnc_a", /Nothing in this project sets/],
    ["sco$0re1 = 1; other = 2;", "other", /in use already, at init.sqf:1/],
    ['sco$0re1 = 1; ["score1"] call other_fnc_show;', "points", /may or may not be this variable/],
    ["sco$0re1 = 1;", "player", /is a command/],
    ["sco$0re1 = 1;", "a b", /only letters/],
    ['my_sco$0re1 = 1; missionNamespace getVariable format ["my_score%1", 1];', "my_points", /put together/],
    ['profileNamespace setVariable ["my_k$0ey", 1];', "my_other", /players' profiles/],
    ['["my_on", "CHECKBOX", "a", "b", true] call CBA_fnc_addSetting; my_$0on', "my_off", /CBA setting/],
    ['["ace_unc$0onscious", {}] call CBA_fnc_addEventHandler;', "my_event", /Nothing in this project raises/],
    [
      `call my_fnc_gr$0eet;\n${FUNCTIONS.replace("§", "greet")}//- /fn/fn_greet.sqf\n1`,
      "other_fnc_greet",
      /cannot change/,
    ],
    [
      `call my_fnc_gr$0eet;\n${FUNCTIONS.replace("§", "greet")}//- /fn/fn_greet.sqf\n1\n//- /fn/fn_hail.sqf\n2`,
      "my_fnc_hail",
      /file fn_hail.sqf already/,
    ],
  ]) {
    it(`refuses ${to} in ${JSON.stringify(fixture.slice(0, 50))}`, () => {
      const { service, path, offset } = load(fixture);
      assert.throws(
        () => service.rename(path, offset, to),
        (error) => error instanceof Refusal && (assert.match(error.message, reason), true),
      );
    });
  }
});
