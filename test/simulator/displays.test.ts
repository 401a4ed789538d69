import assert from "node:assert/strict";
import { itGives, startMission } from "../support/simulator";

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

const files = {
  "description.ext": `
    class Base { type = 0; idc = -1; x = 0; y = 0; w = 1; h = 1; onLoad = "seen pushBack ctrlClassName (_this select 0)"; };
    class Shop {
      idd = 900;
      onLoad = "seen pushBack count allControls (_this select 0)";
      onUnload = "left = _this select 1";
      class controls {
        class Title: Base { idc = "10 + 1"; text = "Shop"; x = "safeZoneX + safeZoneW / 2"; colorText[] = {1, "1 / 2", 0, 1}; };
        class Page: Base { type = 15; idc = 20; class controls { class Name: Base { type = 2; idc = 21; }; }; };
        class Ok: Base { type = 1; idc = 1; action = "seen = ['action']"; };
      };
      class controlsBackground { class Back: Base {}; };
    };
    class Old { idd = 901; controls[] = {"Only"}; class Only: Base { idc = 5; }; class Unused: Base {}; };
    class RscTitles { class Badge { idd = 902; duration = 1; fadeIn = 0; fadeOut = 0; onLoad = "badge = _this select 0"; onUnload = "left = 1"; }; };`,
  "init.sqf": "seen = []",
};
const SHOP = 'd = createDialog ["Shop"];';

describe("the simulator's displays", () => {
  itGives(
    [
      [
        "loads the controls in order, and then the display",
        '[createDialog "Shop", dialog, seen]',
        '[true,true,["Back","Title","Name","Page","Ok",5]]',
      ],
      [
        "takes controls from a list of names",
        'allControls (findDisplay 46 createDisplay "Old") + [dialog]',
        "[Control #5,false]",
      ],
      [
        "works out a control's entries",
        `${SHOP} c = d displayCtrl 11; [ctrlText c, ctrlPosition c, ctrlTextColor c, ctrlType c]`,
        '["Shop",[0.5,0,1,1],[1,0.5,0,1],0]',
      ],
      [
        "acts on the topmost dialog by idc",
        `${SHOP} ctrlSetText [11, "New"]; ctrlShow [11, false]; r = [ctrlText 11, ctrlVisible 11]; createDialog "Old"; r + [ctrlText 11, displayParent findDisplay 901]`,
        '["New",false,"",Display #900]',
      ],
      [
        "keeps a closed dialog until the next frame",
        `${SHOP} closeDialog 2; r = [ctrlText 11]; sleep 0.05; r + [left, dialog, d]`,
        '["Shop",2,false,No display]',
      ],
      [
        "keeps a dialog that opens as another closes",
        `${SHOP} closeDialog 0; createDialog "Old"; sleep 0.05; [findDisplay 900, findDisplay 901]`,
        "[No display,Display #901]",
      ],
      [
        "tells the parent of a closed child",
        `findDisplay 46 displayAddEventHandler ["ChildDestroyed", { r = str _this }]; ${SHOP} d closeDisplay 1; sleep 0.05; r`,
        '"[Display #46,Display #900,1]"',
      ],
      ["opens no dialog of an unknown class", '[createDialog "Nowhere", dialog]', "[false,false]"],
      [
        "creates into a group, and deletes only what a script made",
        `${SHOP} g = d ctrlCreate ["RscControlsGroup", 30, d displayCtrl 20]; c = d ctrlCreate ["Base", 31, g];
        [allControls (d displayCtrl 20), ctrlParentControlsGroup c, ctrlDelete (d displayCtrl 20), ctrlDelete g, isNull c]`,
        "[[Control #21,No control,No control],No control,false,true,true]",
      ],
      [
        "moves a control when it is committed",
        `${SHOP} c = d displayCtrl 20; c ctrlAddEventHandler ["Committed", { e = _this select [1] }]; c ctrlSetPosition [1, 2]; r = [ctrlPosition c];
        c ctrlCommit 1; r pushBack ctrlCommitted c; sleep 0.5; r pushBack round (10 * (ctrlPosition c select 0)); sleep 0.6; r + [ctrlPosition c, e]`,
        '[[0,0,1,1],false,5,[1,2,1,1],["position",1]]',
      ],
      [
        "raises the events of focus and of an edit",
        `${SHOP} r = []; c = d displayCtrl 21; { c ctrlAddEventHandler [_x, { r pushBack _thisEvent }] } forEach ["SetFocus", "KillFocus", "EditChanged"];
        ctrlSetFocus c; c ctrlSetText "a"; ctrlSetFocus (d displayCtrl 1); r + [focusedCtrl d]`,
        '["SetFocus","EditChanged","KillFocus",Control #1]',
      ],
      ["clicks a button", `${SHOP} d displayCtrl 1 ctrlActivate true; [seen, left]`, '[["action"],1]'],
      [
        "keeps sliders, bars and boxes",
        `${SHOP} s = d ctrlCreate ["RscXSliderH", 40]; sliderSetRange [40, 2, 6]; s sliderSetPosition 9; p = d ctrlCreate ["RscProgress", 41]; p progressSetPosition 0.25;
        b = d ctrlCreate ["RscCheckBox", 42]; b cbSetChecked true; [sliderPosition s, sliderRange 40, progressPosition p, cbChecked b, ctrlType b]`,
        "[6,[2,6],0.25,true,77]",
      ],
      [
        "keeps nothing for a null control",
        'controlNull ctrlSetText "a"; [ctrlText controlNull, ctrlShown controlNull, ctrlPosition controlNull, ctrlParent controlNull, allControls displayNull]',
        '["",false,[0,0,0,0],No display,[]]',
      ],
      [
        "shows a title for its duration, outside the stack",
        'r = ["tag" cutRsc ["Badge", "PLAIN"], isNull badge, findDisplay 902, allCutLayers]; sleep 1.1; r + [isNull badge, isNil "left"]',
        '[1,false,No display,["","tag"],true,true]',
      ],
      [
        "replaces a title on its own layer only",
        '2 cutRsc ["Badge"]; cutText ["", "PLAIN"]; r = [isNull badge]; 2 cutText ["", "PLAIN"]; r + [isNull badge]',
        "[false,true]",
      ],
      [
        "has a screen of 1920 by 1080",
        "[safeZoneX, safeZoneY, safeZoneW / pixelW, safeZoneH / pixelH, pixelGrid, getResolution select 5]",
        "[-0.452381,-0.214286,1920,1080,12,0.7]",
      ],
    ],
    { files },
  );

  itGives(
    [
      [
        "has none without an interface",
        'cutRsc ["Badge"]; [createDialog "Shop", allDisplays, isNil "badge", openMap true]',
        "[false,[],true,false]",
      ],
    ],
    { files, dedicated: true },
  );

  it("says so when it guesses", () => {
    const { run, warnings } = startMission();
    run('c = findDisplay 46 createDisplay "RscDisplayEmpty" ctrlCreate ["RscText", 1]; ctrlText c');
    assert.deepEqual(warnings, []);
    run('ctrlTextHeight c; ctrlPosition c; createDialog "RscDisplayOptions"');
    assert.match(warnings.join("\n"), /size of a text is an estimate.*\n.*RscText >> x.*\n.*RscDisplayOptions/);
  });

  it("prints messages, and no titles", () => {
    const { run, log } = startMission();
    run('hintC "a"; player commandChat "b"; player customChat [1, "c"]; titleText ["d", "PLAIN"]');
    assert.deepEqual(log, ["a", "b", "c"]);
  });
});

describe("the simulator's map and HUD", () => {
  itGives([
    [
      "opens the map, and draws it while it is open",
      `r = []; n = 0; addMissionEventHandler ["Map", { r pushBack _this }]; findDisplay 12 displayCtrl 51 ctrlAddEventHandler ["Draw", { n = n + 1 }];
      sleep 0.1; r pushBack n; openMap [true, true]; sleep 0.1; r pushBack openMap false; openMap [false, false]; sleep 0.1; r + [n > 0, visibleMap]`,
      "[0,[true,true],true,[false,false],true,false]",
    ],
    [
      "centers a map, and converts both ways",
      `m = findDisplay 46 ctrlCreate ["RscMapControl", 1]; m ctrlMapAnimAdd [0, 0.5, [100, 200]]; ctrlMapAnimCommit m;
      [ctrlMapScale m, m ctrlMapScreenToWorld [0.5, 0.5], m ctrlMapWorldToScreen (m ctrlMapScreenToWorld [0.25, 1])]`,
      "[0.5,[100,200],[0.25,1]]",
    ],
    [
      "keeps what is shown",
      "showHUD [true, false]; showHUD false; showGPS false; [shownHUD select [0, 3], shownGPS, shownWatch]",
      "[[false,false,true],false,true]",
    ],
    ["has no key pressed", '[inputAction "User1", actionKeys "User1", keyName 25]', '[0,[],"""P"""]'],
  ]);
});
