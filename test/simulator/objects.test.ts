import assert from "node:assert/strict";
import { itGives, startMission } from "../support/simulator";

const car = '_car = "C_Offroad_01_F" createVehicle [10, 20, 0];';
const box = '_box = "Box_NATO_Ammo_F" createVehicle [0, 0, 0];';
const foe = '_foe = createGroup east createUnit ["O_Soldier_F", [30, 40, 0], [], 0, "NONE"];';
const mate = '_mate = group player createUnit ["B_medic_F", [1, 0, 0], [], 0, "NONE"];';
const note = "{seen pushBack [_thisEvent, _this select 1]}";

describe("simulator: geometry", () => {
  itGives([
    ["turns an object", `${car} _car setDir 450; [getDir _car, vectorDir _car, vectorUp _car]`, "[90,[1,0,0],[0,0,1]]"],
    [
      "converts between model and world",
      `${car} _car setDir 90; [_car modelToWorld [1, 2, 3], _car worldToModel [12, 19, 3]]`,
      "[[12,19,3],[1,2,3]]",
    ],
    [
      "tilts an object",
      `${car} _car setVectorDirAndUp [[0, 0, 2], [0, -1, 0]]; _car modelToWorld [0, 5, 1]`,
      "[10,19,5]",
    ],
    [
      "goes by distance and heading",
      "player setDir 90; [player getPos [5, 180], player getRelPos [5, 180], player getDir [-1, 0], player getRelDir [0, 9]]",
      "[[0,-5,0],[-5,0,0],270,270]",
    ],
    [
      "measures",
      `${foe} [player distance _foe, [0, 0, 9] distance2D _foe, player distanceSqr _foe, player distance objNull]`,
      "[50,50,2500,1e+10]",
    ],
    [
      "gives speed along the nose",
      `${car} _car setDir 90; _car setVelocityModelSpace [0, 10, 0]; [velocity _car, speed _car]`,
      "[[10,0,0],36]",
    ],
    [
      "carries what is attached",
      `${car} ${box} _box attachTo [_car, [0, 2, 1]]; _box setDir 10; _car setDir 90; _car setPos [0, 0, 0]; [getPos _box, getDir _box, attachedTo _box == _car]`,
      "[[2,0,1],100,true]",
    ],
    [
      "leaves behind what is detached",
      `${car} ${box} _box attachTo [_car]; _car attachTo [_box]; detach _box; _car setPos [5, 5, 0]; [getPos _box, attachedObjects _car, attachedTo _car]`,
      "[[0,0,0],[],<NULL-object>]",
    ],
    [
      "finds what is near",
      `${foe} ${car} [nearestObjects [[30, 40], [], 30], player nearObjects ["Car", 25], player nearEntities ["Man", 49], [nearestObject [player, "Car"]]] apply {_x apply {typeOf _x}}`,
      '[["O_Soldier_F","C_Offroad_01_F"],["C_Offroad_01_F"],["B_Soldier_F"],["C_Offroad_01_F"]]',
    ],
    [
      "tests areas",
      "[[9, 0], [0, 9], [9, 1.9]] apply {[_x inArea [[0, 0], 2, 10, 90, false], _x inArea [[0, 0], 2, 10, 90, true]]}",
      "[[true,true],[false,false],[false,true]]",
    ],
    [
      "tests markers and polygons",
      '_zone = createMarker ["zone", [5, 5]]; _zone setMarkerSize [2, 2]; [[[5, 6], [0, 0]] inAreaArray _zone, [1, 1] inArea [[0, 0], [5, 0], [0, 5]], player inArea "none"]',
      "[[[5,6]],true,false]",
    ],
    ["cuts a line at the ground", "terrainIntersectAtASL [[0, 0, 10], [20, 0, -10]]", "[10,0,0]"],
    [
      "does not make up a model's size",
      "boundingBoxReal player",
      "<null>",
      /Only the game knows the size of B_Soldier_F/,
    ],
  ]);
});

describe("simulator: units, groups and seats", () => {
  itGives([
    [
      "names groups and units",
      `${mate} ${foe} group _foe setGroupId ["Wolf"]; [group player, _mate, _foe]`,
      "[B Alpha 1-1,B Alpha 1-1:2,O Wolf:1]",
    ],
    [
      "takes a side from the group, the crew or captivity",
      `${foe} ${car} _sides = [side _car]; _foe moveInDriver _car; _sides pushBack side _car; _foe setCaptive true; _sides + [side _foe, side group _foe]`,
      "[CIV,EAST,CIV,EAST]",
    ],
    [
      "raises a group's events once for each change",
      `seen = []; {group player addEventHandler [_x, ${note}]} forEach ["FormationChanged", "LeaderChanged"]; ${mate} player setFormation "line"; player setFormation "LINE"; group player selectLeader _mate; seen`,
      '[["FormationChanged","LINE"],["LeaderChanged",B Alpha 1-1:2]]',
    ],
    [
      "deletes a group that asked for it",
      `${foe} _old = group _foe; _old deleteGroupWhenEmpty true; [_foe] joinSilent player; [isNull _old, count units west, side _foe]`,
      "[true,2,WEST]",
    ],
    [
      "runs the init of the old createUnit",
      '"B_medic_F" createUnit [[0, 0, 0], group player, "made = this", 0.75, "MAJOR"]; [rank made, skill made, made getUnitTrait "Medic", isNil "this"]',
      '["MAJOR",0.75,true,true]',
    ],
    [
      "seats one unit to a seat",
      `${car} ${mate} player moveInDriver _car; _mate moveInDriver _car; _mate moveInTurret [_car, [0]]; _car setPos [7, 8, 0]; [gunner _car == _mate, assignedVehicleRole _mate, getPos player, fullCrew _car apply {_x select 1}]`,
      '[true,["turret",[0]],[7,8,0],["driver","gunner"]]',
    ],
    [
      "frees the crew of a deleted vehicle",
      `${car} player moveInCargo _car; deleteVehicle _car; vehicle player == player`,
      "true",
    ],
    [
      "does not make up seats",
      `${car} _car emptyPositions "cargo"`,
      "<null>",
      /No loaded config has the seats of C_Offroad_01_F/,
    ],
    [
      "switches parts of the AI",
      'player disableAI "ALL"; player enableAI "move"; ["MOVE", "PATH"] apply {player checkAIFeature _x}',
      "[true,false]",
    ],
    [
      "damages parts",
      `${car} _car setHitPointDamage ["HitEngine", 0.5]; _was = _car getHitPointDamage "hitengine"; _car setDamage 0; [_was, _car getHitPointDamage "HitEngine"]`,
      "[0.5,0]",
    ],
    [
      "tells when a tank runs dry",
      `seen = []; ${car} _car addEventHandler ["Fuel", ${note}]; {_car setFuel _x} forEach [0.5, 0, 1]; seen`,
      '[["Fuel",false],["Fuel",true]]',
    ],
    [
      "keeps waypoints",
      '_group = group player; _group addWaypoint [[1, 2, 0], 0]; (_group addWaypoint [[3, 4, 0], 0]) setWaypointType "cycle"; deleteWaypoint [_group, 1]; [count waypoints _group, currentWaypoint _group, waypointType [_group, 1], waypointPosition [_group, 1]]',
      '[2,1,"CYCLE",[3,4,0]]',
    ],
    [
      "answers for null",
      "[getPos objNull, crew objNull, leader grpNull, side objNull, name objNull, waypoints grpNull, locked objNull]",
      '[[0,0,0],[],<NULL-object>,UNKNOWN,"Error: No vehicle",[],-1]',
    ],
    [
      "keeps nothing on null",
      "objNull setVelocity [0, 9, 0]; objNull setFuel 1; objNull lock 2; [speed objNull, fuel objNull, locked objNull]",
      "[0,0,-1]",
    ],
  ]);

  it("takes a vehicle's seats and crew from its config", () => {
    const { run, errors } = startMission({
      addon: {
        "config.cpp": `class CfgPatches { class kite {}; };
          class CfgVehicles { class Car_F; class Kart: Car_F {
            side = 0; crew = "O_crew_F"; transportSoldier = 2;
            class Turrets { class Main { primaryGunner = 1; class Turrets { class Top { primaryObserver = 1; }; }; }; };
          }; };`,
      },
    });
    const given = run(`_kart = "Kart" createVehicle [0, 0]; _group = createVehicleCrew _kart; player moveInAny _kart;
      [side _group, count units _group, allTurrets _kart, _kart emptyPositions "cargo", _kart unitTurret commander _kart]`);
    assert.deepEqual(errors, []);
    assert.equal(given, "[EAST,3,[[0],[0,0]],1,[0,0]]");
  });
});

describe("simulator: triggers", () => {
  const zone = (
    repeats,
  ) => `seen = []; _zone = createTrigger ["EmptyDetector", [100, 0]]; _zone setTriggerArea [5, 5, 0, false];
    _zone setTriggerActivation ["WEST", "PRESENT", ${repeats}];
    _zone setTriggerStatements ["this", "seen pushBack [count thisList, getPos thisTrigger]", "seen pushBack 'left'"];`;
  const visit = "player setPos [100, 0]; sleep 1; player setPos [0, 0]; sleep 1;";

  itGives([
    ["fires once", `${zone(false)} ${visit} ${visit} [seen, triggerActivated _zone]`, "[[[1,[100,0,0]]],true]"],
    [
      "fires again when it repeats",
      `${zone(true)} ${visit} ${visit} seen`,
      '[[1,[100,0,0]],"left",[1,[100,0,0]],"left"]',
    ],
    [
      "counts down even after the condition fails",
      `${zone(false)} _zone setTriggerTimeout [3, 3, 3, false]; ${visit} _early = count seen; sleep 2; [_early, count seen]`,
      "[0,1]",
    ],
    [
      "drops a timeout that is interrupted",
      `${zone(false)} _zone setTriggerTimeout [3, 3, 3, true]; ${visit} sleep 3; seen`,
      "[]",
    ],
  ]);
});
