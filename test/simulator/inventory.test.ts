import assert from "node:assert/strict";
import { itGives, startMission } from "../support/simulator";

const MAG = "30Rnd_65x39_caseless_mag";
const BOX = '_box = "Box_NATO_Ammo_F" createVehicle [0, 0, 0];';
const LOADOUT =
  `[["arifle_MX_GL_F","muzzle_snds_H","","optic_Aco",["${MAG}",12],["1Rnd_HE_Grenade_shell",1],""],[],` +
  '["hgun_P07_F","","","",[],[],""],["U_B_CombatUniform_mcam",[["FirstAidKit",2],["kite_drum",3,75]]],[],' +
  '["B_Kitbag_rgr",[[["hgun_Rook40_F","","","",[],[],""],1],["V_Rangemaster_belt",false]]],"H_Cap_red","",[],["ItemMap","","","","",""]]';

describe("simulated gear", () => {
  itGives([
    [
      "starts a unit with a rifle",
      "[primaryWeapon player, currentWeapon player, primaryWeapon objNull]",
      '["arifle_MX_F","arifle_MX_F",""]',
    ],
    ["gives back the loadout that was set", `player setUnitLoadout ${LOADOUT}; getUnitLoadout player`, LOADOUT],
    [
      "shares nothing between units",
      `_u = [] call sim_fnc_addUnit; _u setUnitLoadout getUnitLoadout player; _u setAmmo ["arifle_MX_F", 3]; [_u, player] apply { _x ammo "arifle_MX_F" }`,
      "[3,30]",
    ],
    [
      "changes nothing for a malformed loadout",
      "player setUnitLoadout [[], [], [], [], [], [], 5, 5, [], []]; primaryWeapon player",
      '"arifle_MX_F"',
      /expected string/,
    ],
    [
      "loads a new weapon from the containers",
      `removeAllWeapons player; player addMagazines ["${MAG}", 2]; player addMagazine ["16Rnd_9x21_Mag", 5]; player addWeapon "hgun_P07_F";
       [currentWeapon player, player ammo "hgun_P07_F", count magazines player, weapons player]`,
      '["hgun_P07_F",5,2,["hgun_P07_F"]]',
    ],
    [
      "puts attachments in their slots",
      '{ player addPrimaryWeaponItem _x } forEach ["optic_Aco", "bipod_01_F_blk", "optic_Hamr"]; primaryWeaponItems player',
      '["","","optic_Hamr","bipod_01_F_blk"]',
    ],
    [
      "loses what was in a container, and stores nothing without one",
      'player addItemToVest "Medikit"; removeAllContainers player; player addItem "ToolKit"; [items player, player canAdd "ToolKit"]',
      "[[],false]",
    ],
    [
      "shows a container as an object",
      'player addBackpack "B_Kitbag_rgr"; unitBackpack player addItemCargoGlobal ["Medikit", 2]; backpackItems player',
      '["Medikit","Medikit"]',
    ],
    [
      "assigns only what the unit has",
      'player assignItem "NVGoggles"; _before = hmd player; player addItem "NVGoggles"; player assignItem "NVGoggles"; player unassignItem "ItemMap"; [_before, hmd player, items player]',
      '["","NVGoggles",["ItemMap"]]',
    ],
    [
      "raises the events of slots and of the weapon in hand",
      `seen = []; { player addEventHandler [_x, { seen pushBack (_this select [1, 2]) }] } forEach ["SlotItemChanged", "WeaponChanged"];
       player addHeadgear "H_Cap_red"; player addWeapon "hgun_P07_F"; player selectWeapon "hgun_P07_F"; player selectWeapon "none"; seen`,
      '[["H_HelmetB",605],["H_Cap_red",605],["arifle_MX_F","hgun_P07_F"]]',
    ],
    [
      "counts cargo by its sort",
      `${BOX} _box addItemCargoGlobal ["${MAG}", 3]; _box addMagazineCargo ["${MAG}", -1]; _box addItemCargo ["ToolKit", 1]; _box addWeaponCargo ["arifle_MX_F", 1];
       clearWeaponCargoGlobal _box; [getMagazineCargo _box, itemCargo _box, weaponCargo _box]`,
      `[[["${MAG}"],[2]],["ToolKit"],[]]`,
    ],
    [
      "arms a turret",
      '_car = "B_MRAP_01_hmg_F" createVehicle [0, 0, 0]; _car addWeaponTurret ["HMG_127", [0]]; _car addMagazineTurret ["200Rnd_127x99_mag", [0], 7]; _car setVehicleAmmo 0.5; [_car weaponsTurret [0], _car ammo "HMG_127"]',
      '[["HMG_127"],100]',
    ],
    [
      "loads a pylon",
      '_jet = "B_Plane_CAS_01_F" createVehicle [0, 0, 0]; _jet setPylonLoadout [2, "PylonRack_7Rnd_Rocket_04_HE_F"]; _jet setAmmoOnPylon [2, 99]; [getPylonMagazines _jet, _jet ammoOnPylon 2, _jet ammoOnPylon 3]',
      '[["","PylonRack_7Rnd_Rocket_04_HE_F"],7,false]',
    ],
    ["spends a round on a shot", 'player fire "arifle_MX_F"; player ammo "arifle_MX_F"', "29"],
    [
      "gives a null object nothing",
      'objNull addWeapon "arifle_MX_F"; objNull addItemCargo ["ToolKit", 1]; [weapons objNull, itemCargo objNull, getUnitLoadout objNull]',
      "[[],[],[]]",
    ],
  ]);

  it("goes by the loaded config, without a warning", () => {
    const config = `
      class CfgPatches { class kite { requiredAddons[] = {}; }; };
      class CfgMagazines { class kite_clip { count = 8; }; };
      class CfgWeapons { class kite_gun { type = 2; magazines[] = {"kite_clip"}; }; class kite_coat { class ItemInfo { type = 801; }; }; };
      class CfgVehicles {
        class CAManBase;
        class kite_man: CAManBase { uniformClass = "kite_coat"; weapons[] = {"kite_gun", "Throw"}; magazines[] = {"kite_clip", "kite_clip"}; };
      };`;
    const { run, warnings } = startMission({ addon: { "config.cpp": config } });
    const code =
      '_u = [["type", "kite_man"]] call sim_fnc_addUnit; [primaryWeapon _u, handgunWeapon _u, _u ammo "kite_gun", magazinesAmmo _u]';
    assert.equal(run(code), '["","kite_gun",8,[["kite_clip",8]]]');
    assert.deepEqual(warnings, []);
  });

  it("says what it guesses", () => {
    const { run, warnings } = startMission();
    run(`vest player; player addWeapon "odd_gun"; loadVest player; ${BOX} itemCargo _box`);
    for (const guess of [/gear of B_Soldier_F/, /what odd_gun is/, /weighs nothing/, /cargo of Box_NATO_Ammo_F/])
      assert.match(warnings.join("\n"), guess);
  });
});
