import assert from "node:assert/strict";
import { checkDiagnostics, diagnosticCases, load } from "../support/fixture";

const THREE = 'params ["_a", "_b", "_c"];';
const fuel = (handler) => `_v addEventHandler ["Fuel", ${handler}];`;
const functions = (inside) => `//- /description.ext\nclass CfgFunctions { class kite { ${inside} }; };\n`;
const addon = (files) =>
  `//- /addons/a/script_component.hpp\n#define PREFIX kite\n#define COMPONENT a\n#include "\\x\\cba\\addons\\main\\script_macros_common.hpp"\n${files.replaceAll("@\n", '\n#include "script_component.hpp"\n')}`;

describe("functions", () => {
  const script = (path) => `//- /${path}\n${THREE}\n//- /init.sqf\n`;
  diagnosticCases(
    [
      ["a local", `private _f = {${THREE}}; ${fuel("_f")}`],
      [
        "a global in another file, through an alias and spawn",
        `//- /a.sqf\nf = {${THREE}}; g = f;\n//- /b.sqf\n${fuel("{_this spawn g}")}`,
      ],
      [
        "CfgFunctions' default path",
        functions("class core { class go {}; };") + script("functions/core/fn_go.sqf") + fuel("kite_fnc_go"),
      ],
      [
        "a function's own file and tag",
        functions('tag = "k"; class core { class go { file = "x\\Y.sqf"; }; };') +
          script("x/y.sqf") +
          fuel('"call k_fnc_go"'),
      ],
      ["compile preprocessFile", script("f.sqf") + fuel('compile preprocessFileLineNumbers "f.sqf"')],
      ["compileScript", script("f.sqf") + fuel('compileScript ["f.sqf"]')],
      ["execVM", script("f.sqf") + fuel('{_this execVM "f.sqf"}')],
      ["getVariable", `uiNamespace setVariable ["f", {${THREE}}]; ${fuel('{call (uiNamespace getVariable "f")}')}`],
      ["a mission's own compile helper", script("lib/f.sqf") + `f = ["lib", "f.sqf"] call my_compile; ${fuel("f")}`],
      [
        "PREP without CBA on disk",
        addon(
          `//- /addons/a/XEH_preInit.sqf@\nPREP(go); ${fuel("QUOTE(call EFUNC(a,go))")}\n//- /addons/a/fnc_go.sqf@\nTRACE_1("x",_this); ${THREE}`,
        ),
      ],
      [
        "two events that both lack the value",
        `f = {${THREE}}; ${fuel("f")} _v addEventHandler ["Engine", f]; [1, 2] call f;`,
      ],
    ].map(([name, fixture]) => [name, fixture, 'callback-arity: "_c"']),
  );
  diagnosticCases([
    ["another event passes it", `f = {${THREE}}; ${fuel("f")} _v addEventHandler ["Hit", f];`],
    ["a direct call passes it", `f = {${THREE}}; ${fuel("f")} [1, 2, 3] call f;`],
    ["it is run by name", `kite_fnc_f = {${THREE}}; ${fuel("kite_fnc_f")} _args remoteExec ["kite_fnc_f"];`],
    [
      "a mode picks the branch",
      `f = {switch (_this#0) do {case "a": {0}; case "b": {[] spawn {}}}}; _v addEventHandler ["HandleDamage", {["a"] call f}];`,
    ],
    ["functions that call each other", `f = {call g}; g = {call f}; _v addEventHandler ["HandleDamage", f];`],
    [
      "another mission's function",
      `//- /a.VR/mission.sqm\n//- /a.VR/init.sqf\nf = {${THREE}};\n//- /b.VR/mission.sqm\n//- /b.VR/init.sqf\nf = {}; ${fuel("f")}`,
    ],
  ]);

  it("reports in the function, with the registration as related information", () => {
    const [{ location, related }] = checkDiagnostics(`//- /f.sqf\nf = {${THREE}};\n//- /init.sqf\n${fuel("f")}`, [
      "callback-arity",
    ]);
    assert.deepEqual([location.file, related[0].location.file], ["/project/f.sqf", "/project/init.sqf"]);
  });

  it("keeps workspace folders apart", () => {
    const files = { "/one/a.sqf": `f = {${THREE}};`, "/two/b.sqf": fuel("f") };
    assert.deepEqual(load(files, { folders: ["/project/one", "/project/two"] }).findings(), []);
    assert.equal(load(files).findings().length, 1);
  });
});

describe("config", () => {
  const config = (text) => `//- /config.cpp\n${text}`;
  diagnosticCases([
    [
      "class EventHandlers",
      config(
        'class CfgVehicles { class A: B { class EventHandlers: EventHandlers { init = ""; class kite { kiled = ""; fuel = "_this#2"; }; }; }; };',
      ),
      "unknown-event: kiled",
      "callback-arity",
    ],
    [
      "a weapon's own events",
      config("class CfgWeapons { class A { class EventHandlers { reload = \"hint 'a'\"; }; }; };"),
    ],
    [
      "a display's event on a control",
      config(
        'class D { idd = 1; class controls { class A { onUnload = ""; onMyOwnKey = "a b c"; onJoystickButton = ""; }; }; };',
      ),
      "wrong-family: onUnload",
    ],
    ["a result", config(`class D { idd = 1; onKeyDown = "[] execVM 'a.sqf'"; };`), "return-type"],
    [
      "a value over continued lines",
      config("#define QUOTE(a) #a\nclass D { idd = 1; onUnload = QUOTE(\\\n a = 1;\\\n _this select 2); };"),
      "callback-arity: _this select 2",
    ],
    [
      "extended handlers",
      config(
        'class Extended_Kiled_EventHandlers {}; class Extended_InitPost_EventHandlers { class Car { class kite { serverInit = "_this#1"; exclude = "a b"; }; }; };',
      ),
      "unknown-event: Kiled",
      "callback-arity",
    ],
    [
      "the old order of extended Fired",
      config(
        `class Extended_Fired_EventHandlers { class Car { kite = "params ['_u','_w','_z','_m','_ammo','_projectile','_magazine']"; }; };`,
      ),
    ],
    [
      "Eden",
      config('class Cfg3DEN { class EventHandlers { class kite { onMissionSave = ""; onMisionLoad = ""; }; }; };'),
      "unknown-event: onMisionLoad",
    ],
    [
      "a header in its includer's class",
      '//- /config.cpp\nclass CfgAmmo { class A {\n#include "h.hpp"\n}; };\n//- /h.hpp\nclass EventHandlers { ammoHit = ""; getIn = ""; };',
      "wrong-family: getIn",
    ],
    [
      "requiredVersion",
      `${config("class CfgPatches { class a { requiredVersion = 2.02; }; };")}\n//- /a.sqf\nplayer addEventHandler ["OpticsSwitch", {}];`,
      "game-version",
    ],
    [
      "a placeholder requiredVersion",
      `${config("class CfgPatches { class a { requiredVersion = 0.1; }; };")}\n//- /a.sqf\nplayer addEventHandler ["OpticsSwitch", {}];`,
    ],
  ]);
});

describe("CBA and BIS", () => {
  const handler = `["kite_up", {${THREE}}] call CBA_fnc_addEventHandler;`;
  diagnosticCases([
    [
      "the engine wrapper follows its target",
      '[missionNamespace, "Fired", {}] call CBA_fnc_addBISEventHandler; [_any, "KeyDown", {_this#4}] call CBA_fnc_addBISEventHandler;',
      "wrong-family",
    ],
    [
      "player events",
      '["vehicel", {}] call CBA_fnc_addPlayerEventHandler; ["key", "Fuel", {_this#2}] call CBA_fnc_addBISPlayerEventHandler;',
      "unknown-event",
      "callback-arity",
    ],
    [
      "stacked handlers",
      '["k", "onEachFram", {}] call BIS_fnc_addStackedEventHandler; ["k", "onEachFrame", {_this#5}, _args] call BIS_fnc_addStackedEventHandler;',
      "unknown-event",
    ],
    ["scripted handlers", '[missionNamespace, "anything", "hint 1 1"] call BIS_fnc_addScriptedEventHandler;', "syntax"],
    [
      "every raise is too short",
      `${handler} ["kite_up", [1, 2]] call CBA_fnc_localEvent; ["KITE_UP", 1, player] call CBA_fnc_targetEvent;`,
      "callback-arity",
    ],
    [
      "one raise is long enough",
      `${handler} ["kite_up", [1]] call CBA_fnc_localEvent; ["kite_up", [1, 2, 3]] call CBA_fnc_globalEvent;`,
    ],
    [
      "a raise's arguments are not known",
      `${handler} _a = [1]; _a pushBack 2; ["kite_up", _a] call CBA_fnc_localEvent;`,
    ],
    [
      "a raise's name is not known",
      `${handler} ["kite_up", [1]] call CBA_fnc_localEvent; ["kite_" + _what, _args] call CBA_fnc_localEvent;`,
    ],
    ["nothing here raises it", handler],
  ]);
});

describe("remove-mismatch", () => {
  diagnosticCases([
    [
      "through setVariable",
      '//- /a.sqf\n_u setVariable ["id", _u addEventHandler ["Hit", {}]]; _u setVariable ["id", nil];\n//- /b.sqf\n_u removeEventHandler ["Killed", _u getVariable ["id", -1]];',
      "remove-mismatch: Killed",
    ],
    [
      "another command",
      'id = addMissionEventHandler ["ControlsShifted", {}]; _v removeEventHandler ["ControlsShifted", id];',
      "remove-mismatch",
    ],
    [
      "a CBA event",
      '_id = ["a", {}] call CBA_fnc_addEventHandler; ["b", _id] call CBA_fnc_removeEventHandler;',
      "remove-mismatch",
    ],
    [
      "a variable that held both",
      'id = _u addEventHandler ["Hit", {}]; id = _u addEventHandler ["Killed", {}]; _u removeEventHandler ["Hit", id];',
    ],
    ["an id from elsewhere", 'id = _u addEventHandler ["Hit", {}]; id = _other; _u removeEventHandler ["Killed", id];'],
  ]);
});

describe("staying current", () => {
  it("redoes what depends on a header or a function, and nothing else", () => {
    const { service, findings } = load({
      "/n.hpp": '#define NAME "Hit"',
      "/a.sqf": '#include "n.hpp"\n_v addEventHandler [NAME, f];',
      "/f.sqf": `f = {${THREE}};`,
      "/other.sqf": 'player addEventHandler ["Fird", {}];',
    });
    const factsOf = (name) => service.codebaseOf("/project/a.sqf").index.get(`/project/${name}`);
    const [other, f] = [factsOf("other.sqf"), factsOf("f.sqf")];
    service.edit("/project/n.hpp", '#define NAME "Fuel"');
    assert.deepEqual([...service.update()], ["/project/f.sqf"]);
    assert.ok(factsOf("other.sqf") === other && factsOf("f.sqf") === f);
    service.edit("/project/f.sqf", "f = {};");
    assert.deepEqual([...service.update()], ["/project/f.sqf"]);
    assert.deepEqual(
      findings().map(({ code }) => code),
      ["unknown-event"],
    );
  });

  it("keeps scripts of one name apart while their callers change", () => {
    const reader = 'params ["_vehicle", "_hasFuel", "_litres"];';
    const add = 'player addEventHandler ["Fuel", { _this execVM "a\\run.sqf" }];';
    const callerOf = (folder) => `${add} [1, 2, 3] execVM "${folder}\\run.sqf";`;
    const { service, findings } = load({ "init.sqf": callerOf("b"), "a/run.sqf": reader, "b/run.sqf": reader });
    assert.deepEqual(
      findings().map(({ location }) => location.file),
      ["/project/a/run.sqf"],
    );
    service.edit("/project/init.sqf", callerOf("a"));
    assert.deepEqual(findings(), []);
  });

  it("follows a script that is created, renamed and deleted on disk", () => {
    const { service, texts, findings } = load(fuel('{_this execVM "lib\\f.sqf"}'));
    const put = (name, text) => {
      if (text) texts.set(`/project/lib/${name}`, text);
      else texts.delete(`/project/lib/${name}`);
      service.changedOnDisk(`/project/lib/${name}`, true);
      return findings().length;
    };
    assert.deepEqual([put("f.sqf", THREE), put("g.sqf", THREE), put("f.sqf", undefined)], [1, 1, 0]);
  });
});
