import assert from "node:assert/strict";
import { itGives, startMission } from "../support/simulator";

const list = (name, items) =>
  `class ${name} { ${items.map((item, index) => `class Item${index} { ${item} };`).join("")} };`;
const object = (id, type, attributes, more = "") => `dataType = "Object"; id = ${id}; type = "${type}";
  class PositionInfo { position[] = {${id}0, 5, 7}; angles[] = {0, 1.5707964, 0}; }; class Attributes { ${attributes} }; ${more}`;
const attribute = (name, expression, data) =>
  `class ${name} { expression = "${expression}"; class Value { class data { ${data} }; }; };`;

const squad = `dataType = "Group"; side = "East"; id = 0;
  ${list("Entities", [
    object(
      1,
      "O_Soldier_F",
      'name = "first"; isPlayable = 1; init = "order = [this, car, this getVariable \'kit\']";',
      `class CustomAttributes {
        ${attribute("A", "_this setVariable ['kit', _value]", `class type { type[] = {"ARRAY"}; }; ${list("value", ['class data { singleType = "BOOL"; value = 1; };'])}`)}
        ${attribute("B", "[_this, _value] call BIS_fnc_setUnitInsignia", 'singleType = "STRING"; value = "";')}
      };`,
    ),
    object(2, "Odd_F", 'name = "second"; isPlayable = 1; rank = "MAJOR";', "flags = 2;"),
    object(3, "O_Soldier_F", 'presenceCondition = "false";'),
    'dataType = "Waypoint"; position[] = {1, 0, 2}; type = "SeekAndDestroy";',
  ])}
  class CrewLinks { ${list("Links", ["item0 = 2; item1 = 4; class CustomData { role = 1; };"])} };`;

const files = {
  "mission.sqm": `version = 54; class Mission {
    ${list("Entities", [
      squad,
      `dataType = "Layer"; ${list("Entities", [
        object(4, "C_Offroad_01_F", 'name = "car"; fuel = 0.5; lock = "LOCKED";'),
        'dataType = "Marker"; name = "base"; position[] = {3, 9, 4}; markerType = "ELLIPSE"; a = 20; b = 30;',
      ])}`,
      'dataType = "Logic"; id = 5; type = "ModuleOdd_F"; name = "module"; class PositionInfo { position[] = {0, 0, 0}; };',
      `dataType = "Trigger"; type = "EmptyDetector"; position[] = {10, 0, 7};
        class Attributes { sizeA = 3; sizeB = 3; activationBy = "EAST"; onActivation = "inside = thisList"; };`,
    ])}
    class Connections { ${list("Links", ['item0 = 5; item1 = 4; class CustomData { type = "Sync"; };'])} };
  };`,
};

describe("simulator: mission.sqm", () => {
  itGives(
    [
      [
        "gives the player the first playable unit",
        "[player, name player, playerSide, getPos player, getDir player]",
        '[first,"Player",EAST,[10,7,0],90]',
      ],
      [
        "makes groups of those who are present",
        "[units player, leader player, rank second]",
        '[[first,second],second,"MAJOR"]',
      ],
      ["runs init fields once all is placed and has its attributes", "order", "[first,car,[true]]"],
      ["sets up vehicles and their crews", "[driver car, fuel car, locked car]", "[second,0.5,2]"],
      ["places markers", '[markerPos "base", markerSize "base", markerShape "base"]', '[[3,4,0],[20,30],"ELLIPSE"]'],
      ["places waypoints", "[waypointType [group player, 1], waypointPosition [group player, 1]]", '["SAD",[1,2,0]]'],
      ["syncs logics", "[synchronizedObjects module, side module]", "[[car],LOGIC]"],
      ["arms triggers", "sleep 1; inside", "[first]"],
    ],
    { files },
  );

  it("says which attributes it left out", () => {
    assert.match(startMission({ files }).warnings.join("\n"), /need BIS_fnc_setUnitInsignia are left out/);
  });

  it("fills free slots with AI unless the mission forbids it", () => {
    const units = (role, description) =>
      startMission({ role, files: { ...files, "description.ext": description } }).run("[player, allUnits]");
    assert.equal(units("dedicated", ""), "[<NULL-object>,[first,second]]");
    assert.equal(units("dedicated", "disabledAI = 1;"), "[<NULL-object>,[]]");
    assert.equal(units("host", "disabledAI = 1;"), "[first,[first]]");
    assert.equal(units("single", "disabledAI = 1;"), "[first,[first,second]]");
  });

  it("keeps the default player when the file has no slot", () => {
    const sqm = `class Mission { ${list("Entities", [object(4, "C_Offroad_01_F", "")])} };`;
    assert.equal(
      startMission({ files: { "mission.sqm": sqm } }).run("[typeOf player, count vehicles]"),
      '["B_Soldier_F",1]',
    );
  });

  it("reads the 2D editor's format", () => {
    const unit =
      'position[] = {1, 5, 2}; azimut = 45; vehicle = "I_soldier_F"; player = "PLAYER COMMANDER"; text = "boss";';
    const sqm = `class Mission { ${list("Groups", [`side = "GUER"; ${list("Vehicles", [unit])}`])} };`;
    assert.equal(
      startMission({ files: { "mission.sqm": sqm } }).run("[player, side boss, getPos boss, getDir boss]"),
      "[boss,GUER,[1,2,0],45]",
    );
  });
});
