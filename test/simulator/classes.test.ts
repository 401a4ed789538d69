import assert from "node:assert/strict";
import { itGives, startMission } from "../support/simulator";

const car = '_car = "c_offroad_01_f" createVehicle [0, 0, 0];';

describe("simulator: classes", () => {
  itGives([
    [
      "places a vehicle in the game's tree",
      `${car} ["Car", "LandVehicle", "Air", "Man"] apply {_car isKindOf _x}`,
      "[true,true,false,false]",
    ],
    [
      "spells a class as the config does",
      `${car} [typeOf _car, configName configOf _car, faction _car]`,
      '["C_Offroad_01_F","C_Offroad_01_F","CIV_F"]',
    ],
    [
      "compares class names",
      '["B_MRAP_01_F" isKindOf "car", "SmokeShellRed" isKindOf "GrenadeHand", "Tank" isKindOf ["Land", configFile >> "CfgVehicles"], "" isKindOf "All", objNull isKindOf "All"]',
      "[true,true,true,false,false]",
    ],
    [
      "makes an unknown class",
      '_it = "Odd_F" createVehicle [0, 0]; [typeOf _it, _it isKindOf "odd_f", _it isKindOf "All"]',
      '["Odd_F",true,true]',
    ],
    [
      "says when it cannot place a class",
      '("Odd_F" createVehicle [0, 0]) isKindOf "Car"',
      "<null>",
      /No loaded config has the bases of Odd_F/,
    ],
    [
      "keeps logics apart from units",
      '_logic = createGroup createCenter sideLogic createUnit ["Logic", [0, 0, 0], [], 0, "NONE"]; [count allUnits, entities "Logic" isEqualTo [_logic]]',
      "[1,true]",
    ],
    [
      "filters entities",
      `${car} "Land_HelipadEmpty_F" createVehicle [0, 0]; player moveInDriver _car; [entities "", entities [[], ["Car"], true], allMissionObjects "Static"] apply {_x apply {typeOf _x}}`,
      '[["C_Offroad_01_F"],["B_Soldier_F"],["Land_HelipadEmpty_F"]]',
    ],
    [
      "keeps variables on a location",
      '_at = createLocation ["Name", [5, 6, 0], 1, 2]; _at setVariable ["a", 3]; [typeName _at, _at getVariable "a", size _at, type _at, str _at]',
      '["LOCATION",3,[1,2],"Name","Location Name at 5, 6"]',
    ],
    [
      "makes a deleted location null",
      '_at = createLocation ["Name", [5, 6, 0], 1, 2]; deleteLocation _at; [isNull _at, _at isEqualTo locationNull, nearestLocations [[0, 0], ["Name"], 99]]',
      "[true,true,[]]",
    ],
    [
      "gives a location a text and an area",
      '_at = createLocation ["Name", [5, 6, 0], 1, 2]; _at setText "Well"; [text _at, [5, 7.5] in _at, [6.5, 6] in _at, player inArea _at]',
      '["Well",true,false,false]',
    ],
  ]);

  it("runs the handlers of a class, inherited and stacked, before those of scripts", () => {
    const note = (text) => `"seen pushBack [_thisEvent, '${text}']"`;
    const { run, errors } = startMission({
      addon: {
        "config.cpp": `class CfgPatches { class kite {}; };
          class CfgVehicles {
            class Car_F;
            class Base: Car_F { class EventHandlers { init = ${note("own")}; class One { killed = ${note("one")}; }; }; };
            class Kart: Base { class EventHandlers: EventHandlers { class Two { postInit = ${note("two")}; }; }; };
          };`,
      },
    });
    const seen = run(`seen = []; _kart = "Kart" createVehicle [0, 0];
      _kart removeAllEventHandlers "Killed";
      seen pushBack (_kart addEventHandler ["Killed", {seen pushBack "script"}]);
      _kart setDamage 1; seen`);
    assert.deepEqual(errors, []);
    assert.equal(seen, '[["Init","own"],["PostInit","two"],0,["Killed","one"],"script"]');
  });
});
