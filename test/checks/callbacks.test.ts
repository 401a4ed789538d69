import assert from "node:assert/strict";
import { commandRegistrars, functionRegistrars, keyedForms } from "../../runtime/catalog/callbacks";
import { eventScripts } from "../../runtime/catalog/callbacks/scripts";
import { VARIABLES } from "../../runtime/catalog/callbacks/variables";
import { basesOf, SAMPLES } from "../../server/analysis/types";
import { checkDiagnostics, checkFix, diagnosticCases, isLoud, load } from "../support/fixture";
import { functions, killed, mission } from "../support/snippets";

const registrars = [...commandRegistrars.values(), ...functionRegistrars.values()];

describe("the table of callbacks", () => {
  it("gives each row a source, and each variable a description", () => {
    for (const { name, source, callbacks } of [...registrars, ...keyedForms, eventScripts]) {
      assert.match(source, /^https:\/\//, name);
      for (const variable of callbacks.flatMap(({ variables = [] }) => variables))
        assert.ok(VARIABLES[variable], variable);
    }
  });

  for (const { name, slots, callbacks } of registrars.filter(({ slots }) => slots.length > 0)) {
    for (const { slot, passes, variables = [], suspends } of callbacks.filter(
      ({ passes }) => typeof passes === "object",
    )) {
      const found = (code) => {
        const list = slots.map(({ name: own, type }) => {
          if (own === slot) return type === "String" ? `'${code}'` : `{${code}}`;
          return SAMPLES[basesOf(type)[0]] ?? "any";
        });
        const text = name.includes("_fnc_") ? `[${list}] call ${name};` : `u ${name} [${list}];`;
        return load(text)
          .findings()
          .filter(isLoud)
          .map(({ code }) => code);
      };
      it(`${name} runs its ${slot} as the row says`, () => {
        const names = passes.params.map((param) => `"_${param.name}"`);
        assert.deepEqual(found(`params [${names}]; [${variables}]`), []);
        assert.deepEqual(found("sleep 1"), suspends === "no" ? ["suspend-not-allowed"] : []);
        assert.deepEqual(found("hint 1 1"), ["syntax"]);
        if (!/params|shape/.test(passes.uncertain?.about))
          assert.deepEqual(found(`params [${names}, "_extra"]`), ["callback-arity"]);
      });
    }
  }
});

describe("what a callback is passed", () => {
  const f = (text) => `${functions("f")}//- /fn/fn_f.sqf\n${text}\n//- /init.sqf\n`;
  diagnosticCases([
    ["an action's order", 'u addAction ["", { params ["_caller", "_target"] }];', "param-order"],
    ["an action's type", 'u addAction ["", { deleteVehicle (_this select 2) }];', "param-type"],
    [
      "an action's script",
      mission(["init.sqf", 'u addAction ["", "a.sqf"];'], ["a.sqf", "_this select 4"]),
      "callback-arity",
    ],
    [
      "an action's own arguments",
      'u addAction ["", { (_this select 3) params ["_a", "_b"] }, [1]];',
      'callback-arity: "_b"',
    ],
    [
      "a condition's bare _this",
      'u addAction ["", {}, nil, 1, true, true, "", "alive (_this select 0)"];',
      "callback-arity",
    ],
    [
      "per-frame arguments that grow",
      '[{ params ["_a"]; _a pushBack 1; _a select 1 }, 0, [0]] call CBA_fnc_addPerFrameHandler;',
    ],
    ["a spawn's short list", '[1] spawn { params ["_a", "_b"]; hint str [_a, _b] };', 'callback-arity: "_b"'],
    [
      "a raise's type",
      '["e", { params [["_u", objNull, [objNull]]] }] call CBA_fnc_addEventHandler; ["e", ["a"]] call CBA_fnc_localEvent;',
      "param-type",
    ],
    ["a spawn's order", '_a = 1; _b = 2; [_a, _b] spawn { params ["_b", "_a"] };', "param-order"],
    [
      "a wait's short list",
      "[{ true }, { hint str (_this select 1) }, [1]] call CBA_fnc_waitUntilAndExecute;",
      "callback-arity",
    ],
    [
      "a condition that adds to the list",
      "[{ _this pushBack 1; true }, { _this select 1 }, [1]] call CBA_fnc_waitUntilAndExecute;",
    ],
    [
      "a call's short list",
      `${f('params ["_a", "_b"]; _a setDamage _b;')}[player] call tag_fnc_f; [player, 1] call tag_fnc_f;`,
      "callback-arity",
    ],
    [
      "a remote call's short list",
      `${f('params ["_a", "_b"]; hint str [_a, _b];')}[1] remoteExec ["tag_fnc_f"];`,
      "callback-arity",
    ],
    [
      "a script's type",
      mission(["init.sqf", '["a"] execVM "a.sqf";'], ["a.sqf", "deleteVehicle (_this select 0);"]),
      "param-type",
    ],
    [
      "an event's value, handed on",
      `${f('params [["_a", "", [""]]];')}${killed("{ [_this select 0] call tag_fnc_f }")}`,
      "param-type",
    ],
    ["a value for another caller", `${f('params ["_a", "_b"]; if (_a) then { hint _b };')}[false] call tag_fnc_f;`],
    ["a type for another mode", `${f("if (_this#0) then { deleteVehicle (_this#1) };")}[false, 1] call tag_fnc_f;`],
    [
      "a list that a variable holds",
      `${f('params ["_a", "_b"]; hint _b;')}_l = [1]; [_l] call fill; _l call tag_fnc_f;`,
    ],
    ["a test's wrong value", `${f('params [["_a", 0, [0]]];')}//- /test_f.sqf\n["a"] call tag_fnc_f;`],
    [
      "postInit's values",
      `${functions("f { postInit = 1; }")}//- /fn/fn_f.sqf\nparams [["_unit", objNull, [objNull]]];`,
      "param-type",
    ],
    [
      "ACE's config",
      '//- /config.cpp\nclass CfgVehicles { class A { class ACE_Actions { class B { condition = "alive _target"; statement = "_this#3"; }; }; }; };',
      "callback-arity",
    ],
  ]);
});

describe("handler-argument", () => {
  diagnosticCases(
    [
      ["code and name swapped", 'player addEventHandler [{}, "Hit"];'],
      ["no code", 'player addEventHandler ["Hit"];'],
      ["arguments that an object's handler does not take", 'player addEventHandler ["Hit", {}, [1]];'],
      ["arguments that are no array", 'addMissionEventHandler ["Map", {}, player];'],
      ["a list as the target", 'allUnits addEventHandler ["Hit", {}];'],
      ["a script that starts at once", 'player addEventHandler ["Hit", execVM "a.sqf"];'],
      ["a function that is called at once", 'f = { hint "a" }; player addEventHandler ["Hit", [] call f];'],
      ["a condition as a block", 'u addAction ["", {}, nil, 1, true, true, "", { true }];'],
      ["a trigger with two statements", 't setTriggerStatements ["this", ""];'],
      ["a string for CBA", '["e", "hint 1 1"] call CBA_fnc_addEventHandler;'],
      ["a per-frame handler's arguments before its delay", "[{}, [1], 0] call CBA_fnc_addPerFrameHandler;"],
      ["arguments outside their list", '["e", 1, 2] call CBA_fnc_localEvent;'],
      ["a function for its name", "f = {}; [] remoteExec [f, 2];"],
      ["a binary command with one operand", '[player] remoteExec ["setDamage"];'],
      ["a path for spawn", '[] spawn "a.sqf";'],
      ["a list for a name", 'player removeAllEventHandlers ["Hit"];'],
    ].map((row) => [...row, "handler-argument"]),
  );
  diagnosticCases([
    ["nil for a default", 'u addAction ["", {}, nil, nil, true];'],
    ["a macro that may be several values", '#include "gone.hpp"\nu addAction [TITLE_AND_CODE];'],
    ["a variable of an object", 'u setVariable ["f", true]; [] spawn f;'],
    ["a unary command's list", '[["", "PLAIN"]] remoteExec ["titleText"]; "a" remoteExec ["hint"];'],
  ]);
  it("turns a block into a string", () =>
    void checkFix(
      'inGameUISetEventHandler ["Action", { false }];',
      /string/,
      'inGameUISetEventHandler ["Action", toString { false }];',
    ));
});

describe("an accidental true", () => {
  diagnosticCases([
    [
      "from params in a key handler",
      'd displayAddEventHandler ["KeyDown", { params ["_d", "_key"]; }];',
      "return-type",
    ],
    [
      "from a called function",
      'f = { (_this#0) setOwner 2 }; addMissionEventHandler ["HandleDisconnect", { call f }];',
      "return-type",
    ],
    [
      "from a local hash map",
      'player addEventHandler ["HandleHeal", { _m = createHashMap; _m set [1, 2] }];',
      "return-type",
    ],
    ["where true overrides nothing", 'player addEventHandler ["HandleScore", { params ["_unit"] }];'],
    ["from a list that may be either", 'addMissionEventHandler ["HandleDisconnect", { seen set [0, 1] }];'],
  ]);
  it("is mended with false", () =>
    void checkFix(
      'player addEventHandler ["InventoryOpened", { params ["_u"]; }];',
      /false/,
      'player addEventHandler ["InventoryOpened", { params ["_u"]; false; }];',
    ));
});

describe("a result that no source calls harmful", () => {
  for (const [event, code, severity] of [
    ["HandleRating", "[] spawn {}", "hint"],
    ["HandleRating", '"a"', "warning"],
    ["HandleDamage", "if (a) exitWith { [] spawn {} }; 0", "hint"],
    ["HandleDamage", 'if (a) exitWith { "a" }; 0', "warning"],
    ["HandleDamage", "call { if (a) exitWith { [] spawn {} }; 0 }", "error"],
    ["HandleDamage", "call f", "error"],
  ])
    it(`${event} {${code}} is a ${severity}`, () => {
      const text = `f = { if (a) exitWith { [] spawn {} }; 0 }; player addEventHandler ["${event}", {${code}}];`;
      assert.equal(checkDiagnostics(text, ["return-type"], { notes: true })[0].severity, severity);
    });
});

describe("an id of another kind", () => {
  diagnosticCases([
    [
      "an action's, as a handler's",
      '_id = u addAction ["", {}]; u removeEventHandler ["Hit", _id];',
      "remove-mismatch",
    ],
    [
      "a per-frame handler's, as the mission's",
      'id = [{}] call CBA_fnc_addPerFrameHandler; removeMissionEventHandler ["EachFrame", id];',
      "remove-mismatch",
    ],
    [
      "what a wait gives",
      "_id = [{ a }, {}] call CBA_fnc_waitUntilAndExecute; [_id] call CBA_fnc_removePerFrameHandler;",
      "remove-mismatch",
    ],
    ["the code for the id", 'f = {}; u removeEventHandler ["Hit", f];', "remove-mismatch"],
    ["a script's handle", "_h = [] spawn {}; _h call CBA_fnc_removePerFrameHandler;", "remove-mismatch"],
    [
      "the caller for the id",
      'u addAction ["", { (_this select 0) removeAction (_this select 1) }];',
      "remove-mismatch",
    ],
    [
      "all of a per-frame handler's _this",
      "[{ _this call CBA_fnc_removePerFrameHandler }, 0, [1]] call CBA_fnc_addPerFrameHandler;",
      "remove-mismatch",
    ],
    ["a hold action's, as an action's", '_id = [u, ""] call BIS_fnc_holdActionAdd; u removeAction _id;'],
    ["a list of one id", "ids = [1]; ids call CBA_fnc_removePerFrameHandler;"],
  ]);
});
