import { itGives } from "../support/simulator";

describe("the game's own displays in the simulator", () => {
  itGives([["runs the onLoad that an addon gives one", 'uiNamespace getVariable "seen"', "[Display #46]"]], {
    addon: {
      "config.cpp": `class CfgPatches { class kite {}; }; class RscDisplayMission { onLoad = "uiNamespace setVariable ['seen', _this]"; };`,
    },
  });

  itGives(
    [
      [
        "reports to an addon's BIS_fnc_initDisplay",
        'uiNamespace getVariable "seen"',
        '["onLoad",[Display #46],"RscDisplayMission","IGUI"]',
      ],
    ],
    {
      addon: {
        "config.cpp": String.raw`class CfgPatches { class kite {}; }; class CfgFunctions { class A3 { class GUI { class initDisplay { file = "\kite\init.sqf"; }; }; }; };`,
        "init.sqf": 'if (_this select 2 == "RscDisplayMission") then { uiNamespace setVariable ["seen", _this] }',
      },
    },
  );
});
