import assert from "node:assert/strict";
import { checkCompletion, load, ROOT } from "../support/fixture";

describe("completion", () => {
  for (const [name, fixture, expected] of [
    ["follows the command", 'addMissionEventHandler ["$0', { has: ["EachFrame"], lacks: ["Fired", "hint"] }],
    ["follows the target", 'group player addEventHandler ["$0"]', { has: ["UnitJoined"], lacks: ["Fired"] }],
    [
      "follows a parameter's type",
      'addMissionEventHandler ["GroupCreated", {(_this#0) addEventHandler ["$0"]}]',
      { has: ["Empty"], lacks: ["Fired"] },
    ],
    [
      "offers every family of an unknown target",
      '_t addEventHandler ["$0"]',
      { has: ["Fired", "Empty", "Explode", "CuratorPinged"], lacks: ["Init", "MPHit"] },
    ],
    ["works for removal", 'player removeAllMPEventHandlers "$0"', { only: ["MPHit", "MPKilled", "MPRespawn"] }],
    [
      "knows the user action's slot",
      'addUserActionEventHandler ["Gear", "$0"]',
      { only: ["Activate", "Analog", "Deactivate"] },
    ],
    [
      "writes the whole handler",
      'player addEventHandler ["Fu$0"];',
      { accept: "Fuel", gives: 'player addEventHandler ["Fuel", {\n\tparams ["_vehicle", "_hasFuel"];\n\t$0\n}];' },
    ],
    [
      "closes what is open",
      'addMissionEventHandler ["Ea$0\nhint "a";',
      { accept: "EachFrame", gives: 'addMissionEventHandler ["EachFrame", {\n\t$0\n}];\nhint "a";' },
    ],
    [
      "adds the quotes",
      "addMissionEventHandler [$0]",
      { accept: "Draw3D", gives: 'addMissionEventHandler ["Draw3D", {\n\t$0\n}];' },
    ],
    [
      "keeps a handler that is there",
      'player addEventHandler ["Fi$0red", {}];',
      { accept: "Hit", gives: 'player addEventHandler ["Hit", {}];' },
    ],
    [
      "writes a string for a setter",
      '_c ctrlSetEventHandler ["$0"]',
      { accept: "SetFocus", gives: `_c ctrlSetEventHandler ["SetFocus", "params ['_control']; $0"];` },
    ],
    [
      "works in a string",
      'onEachFrame "player addEventHandler [""$0""]"',
      { accept: "Deleted", gives: `onEachFrame "player addEventHandler [""Deleted"", {params ['_entity']; $0}]"` },
    ],
    [
      "writes no comma into a macro",
      "#define Q(a) #a\nonEachFrame Q(player addEventHandler ['$0'])",
      { accept: "Hit", gives: "#define Q(a) #a\nonEachFrame Q(player addEventHandler ['Hit'])" },
    ],
    [
      "leaves out parameters that the game version lacks",
      '//- /intercept.json\n{"gameVersion": "1.64"}\n//- /a.sqf\nplayer addEventHandler ["$0"]',
      { accept: "Killed", gives: 'player addEventHandler ["Killed", {\n\tparams ["_unit", "_killer"];\n\t$0\n}];' },
    ],
    [
      "offers the next parameter",
      'player addEventHandler ["Hit", {params ["_a", "_b", "$0"]}]',
      { only: ["_damage", "_damage, _instigator"] },
    ],
    [
      "quotes it",
      'player addEventHandler ["Fuel", {params ["_a", $0]}]',
      { accept: "_hasFuel", gives: 'player addEventHandler ["Fuel", {params ["_a", "_hasFuel"]}]' },
    ],
    [
      "fills an empty list in a string",
      'player addEventHandler ["Fuel", "params [$0]"]',
      { accept: "_vehicle, _hasFuel", gives: `player addEventHandler ["Fuel", "params ['_vehicle', '_hasFuel']"]` },
    ],
    ["offers no parameter past the end", 'player addEventHandler ["Fuel", {params ["_a", "_b", "$0"]}]', { only: [] }],
    [
      "offers the family's magic variables",
      'player addEventHandler ["Fuel", {params ["_a"]; _$0}]',
      { has: ["_thisEventHandler", "_thisEvent", "_a"], lacks: ["_thisArgs"] },
    ],
    ["offers _thisArgs for mission events", 'addMissionEventHandler ["EachFrame", "_th$0"]', { has: ["_thisArgs"] }],
    [
      "offers only a script's own in spawned code",
      'player addEventHandler ["Fuel", {[] spawn {_th$0}}]',
      { only: ["_thisScript", "_this"] },
    ],
    ["offers commands", "player setDam$0", { has: ["setDamage"], lacks: ["hint"] }],
    ["offers commands in a handler string", 'onEachFrame "systemCh$0"', { has: ["systemChat"] }],
    ["is silent in text", 'hint "setDam$0"', { only: [] }],
    ["is silent in a comment", "// setDam$0", { only: [] }],
    [
      "knows CBA's class events",
      '["Car", "$0"] call CBA_fnc_addClassEventHandler',
      { has: ["InitPost", "Init", "Fired"], lacks: ["EachFrame"] },
    ],
    [
      "knows the project's own events",
      '["kite_up", []] call CBA_fnc_localEvent; ["$0", {}] call CBA_fnc_addEventHandler',
      { only: ["kite_up"] },
    ],
    [
      "offers a display's keys",
      "//- /description.ext\nclass D { idd = 1;\n  on$0\n};",
      {
        lacks: ["onButtonClick"],
        accept: "onUnload",
        gives: `class D { idd = 1;\n  onUnload = "params ['_display', '_exitCode']; $0";\n};`,
      },
    ],
    [
      "offers keys in a header",
      '//- /config.cpp\nclass CfgVehicles { class A {\n#include "a.hpp"\n}; };\n//- /a.hpp\nclass EventHandlers { ki$0 = ""; };',
      { has: ["Init"], accept: "Killed", gives: 'class EventHandlers { Killed = ""; };' },
    ],
    ["offers CBA's classes", "//- /config.cpp\nclass Extended_$0", { has: ["Extended_PreInit_EventHandlers"] }],
    [
      "works in a config value",
      `//- /description.ext\nclass D { idd = 1; onUnload = "params ['_d', '$0']"; };`,
      { only: ["_exitCode"] },
    ],
  ]) {
    it(name, () => checkCompletion(fixture, expected));
  }
});

describe("what completion lists", () => {
  it("follows the globals, keys and events of another file as they come and go", () => {
    const { service } = load({ "/init.sqf": "", "/other.sqf": "" });
    const labelsAt = (typed) => {
      service.edit(`${ROOT}/init.sqf`, typed.replace("|", ""));
      service.update();
      const { items } = service.complete(`${ROOT}/init.sqf`, typed.indexOf("|"));
      return items.map(({ label }) => label).filter((label) => label.startsWith("zq_"));
    };
    const lists = () => ["zq|", 'player getVariable "zq|"', '["|", {}] call CBA_fnc_addEventHandler'].map(labelsAt);
    service.edit(`${ROOT}/other.sqf`, 'zq_a = 1; player setVariable ["zq_b", 1]; "zq_c" call CBA_fnc_localEvent;');
    assert.deepEqual(lists(), [["zq_a"], ["zq_b", "zq_a"], ["zq_c"]]);
    service.edit(`${ROOT}/other.sqf`, "zq_b = 1;");
    assert.deepEqual(lists(), [["zq_b"], ["zq_b"], []]);
  });

  it("has a local that a later block declares again", () => {
    checkCompletion("private _name = 1; _n$0; try {private _name = 2} catch {};", { only: ["_name"] });
  });
});
