import assert from "node:assert/strict";
import { itGives, startMission } from "../support/simulator";

const ANN = '_ann = [["name", "Ann"], ["uid", "77"]] call sim_fnc_addPlayer;';
const listen = (...events) =>
  `seen = []; { addMissionEventHandler [_x, { seen pushBack _thisEvent; nil }] } forEach ${JSON.stringify(events)};`;

describe("the simulated network", () => {
  describe("remote execution", () => {
    itGives([
      [
        "schedules a function, unless it is called",
        'seen = []; f = { seen pushBack [_this, canSuspend] }; 1 remoteExec ["f"]; [2] remoteExecCall ["f"]; sleep 0.1; seen',
        "[[[2],false],[1,true]]",
      ],
      ["passes a copy", 'f = { _this set [0, 9] }; _a = [1]; _a remoteExecCall ["f"]; _a', "[1]"],
      ["runs a command", '[player, 0.5] remoteExec ["setDamage", player]; damage player', "0.5"],
      ["checks a command's operands", '[player, "x"] remoteExec ["setDamage"]; 1', "1", /setDamage: Type/],
      ["checks their number", '[1, 2, 3] remoteExec ["setDamage"]; 1', "1", /with 3 arguments/],
      ["reports an undefined function", 'remoteExec ["kite_fnc_none"]; 1', "1", /kite_fnc_none is not defined/],
      [
        "runs only where this machine is a target",
        `${ANN} me = player; f = { ran = true };
         [0, 2, -2, 3, -3, [0, -2], [-3, -4], [], _ann, player, west, east, group player, group _ann, "me", [_ann, [player]], objNull]
           apply { ran = false; remoteExecCall ["f", _x]; parseNumber ran }`,
        "[1,1,0,0,1,0,1,0,0,1,1,0,1,0,1,1,0]",
      ],
      [
        "gives the JIP id",
        'f = {}; [remoteExec ["f"], remoteExec ["f", 0, "id"], remoteExec ["f", 0, player] == netId player, remoteExec ["f", 0, true] != remoteExec ["f", 0, true]]',
        '["","id",true,true]',
      ],
      [
        "knows the sender, in multiplayer only",
        `seen = []; f = { seen pushBack [isRemoteExecuted, remoteExecutedOwner] }; remoteExecCall ["f"];
         ${ANN} remoteExecCall ["f"]; [_ann, "f"] call sim_fnc_remoteExecCall; call f; seen`,
        "[[false,0],[true,2],[true,3],[false,0]]",
      ],
    ]);

    itGives(
      [
        [
          "takes a frame on a client",
          'n = 0; f = { n = 1 }; remoteExecCall ["f"]; _a = n; 1 call sim_fnc_frames; [_a, n, clientOwner]',
          "[0,1,3]",
        ],
      ],
      { role: "client" },
    );

    it("records what runs here, and only the order of what does not", () => {
      const { run, game } = startMission();
      run('f = {}; [1] remoteExecCall ["f", 2]; [2] remoteExecCall ["f", -2]');
      assert.deepEqual(game.calls.of("f"), [[1]]);
      assert.equal(game.calls.of("remoteExecCall").length, 2);
    });

    it("holds clients to CfgRemoteExec", () => {
      const files = { "description.ext": "class CfgRemoteExec { class Functions { mode = 1; class f {}; }; };" };
      const { run, log } = startMission({ files });
      const code = `${ANN} seen = []; f = { seen pushBack 1 }; g = { seen pushBack 2 };
        { [_ann, _x] call sim_fnc_remoteExecCall } forEach ["f", "g"]; seen pushBack 0; remoteExecCall ["g"]; seen`;
      assert.equal(run(code), "[1,0,2]");
      assert.match(log.join(), /'g' is not allowed/);
    });
  });

  describe("players", () => {
    const group = (name, more) => `{ dataType = "Group"; side = "West"; class Entities { class Item0 {
      dataType = "Object"; type = "B_Soldier_F"; class Attributes { name = "${name}"; ${more} }; }; }; };`;
    const placed = `version = 54; class Mission { class Entities { class Item0 ${group("me", "isPlayer = 1;")} class Item1 ${group("guard", "")} }; };`;
    itGives(
      [
        [
          "leaves what the mission places to the server",
          "[local me, local group me, local guard]",
          "[true,true,false]",
        ],
      ],
      { role: "client", files: { "mission.sqm": placed } },
    );

    itGives([
      [
        "starts alone",
        "[clientOwner, owner player, playableUnits, count switchableUnits, getPlayerUID player, allUsers]",
        '[0,0,[],1,"_SP_PLAYER_",[]]',
      ],
      [
        "becomes a host with another player",
        `${ANN} [isMultiplayer, local _ann, local group _ann, owner _ann, owner player, isPlayer _ann, getPlayerUID _ann, name _ann, count allPlayers, didJIPOwner _ann]`,
        '[true,false,false,3,2,true,"77","Ann",2,false]',
      ],
      [
        "tells of a user",
        `${ANN} _info = getUserInfo getPlayerID _ann; [_info select [1, 3], _info select 10 == _ann]`,
        '[[3,"77","Ann"],true]',
      ],
      [
        "adds an AI unit",
        '_u = [["side", "east"], ["position", [1, 2]]] call sim_fnc_addUnit; [typeOf _u, side _u, getPosATL _u, isPlayer _u, local _u, isMultiplayer]',
        '["O_Soldier_F",EAST,[1,2,0],false,true,false]',
      ],
      [
        "finds things by their net id",
        "[objectFromNetId netId player == player, groupFromNetId netId group player == group player, isNull objectFromNetId netId group player]",
        "[true,true,true]",
      ],
      [
        "hands a group over, and takes it back when its owner leaves",
        `${ANN} seen = []; _u = [] call sim_fnc_addUnit; _u addEventHandler ["Local", { seen pushBack (_this select 1) }];
         _done = [group _u setGroupOwner 9, group player setGroupOwner 3, group _u setGroupOwner 3]; _ann call sim_fnc_disconnect; [_done, seen]`,
        "[[false,false,true],[false,true]]",
      ],
      [
        "raises the events of coming and going",
        `${listen("OnUserDisconnected", "PlayerDisconnected", "HandleDisconnect", "OnUserSelectedPlayer", "PlayerConnected", "OnUserConnected")}
         _p = [] call sim_fnc_connect; _p call sim_fnc_disconnect; [seen, isNull _p, count allPlayers]`,
        '[["OnUserConnected","PlayerConnected","OnUserSelectedPlayer","HandleDisconnect","PlayerDisconnected","OnUserDisconnected"],true,1]',
      ],
      [
        "runs the code of onPlayerConnected",
        'onPlayerConnected "seen = [_name, _owner]"; [] call sim_fnc_connect; seen',
        '["Player 3",3]',
      ],
      [
        "leaves the body if a handler says so",
        `${ANN} addMissionEventHandler ["HandleDisconnect", { true }]; _ann call sim_fnc_disconnect; [alive _ann, isPlayer _ann, local _ann]`,
        "[true,false,true]",
      ],
      [
        "takes a player back",
        `${ANN} _ann call sim_fnc_disconnect; _p = _ann call sim_fnc_connect; [name _p, getPlayerUID _p, owner _p, didJIPOwner _p]`,
        '["Ann","77",4,true]',
      ],
      [
        "keeps scores",
        `${ANN} _ann addScore 2; _ann addPlayerScores [1, 0, 0, 1, 4]; [score _ann, getPlayerScores _ann]`,
        "[4,[1,0,0,1,4,4]]",
      ],
      [
        "refuses an unknown option",
        '[["nmae", "x"]] call sim_fnc_addPlayer; count allPlayers',
        "1",
        /no option "nmae"/,
      ],
      [
        "refuses a wrong option",
        '[["side", "north"]] call sim_fnc_connect; count allPlayers',
        "1",
        /"side" must be a side/,
      ],
      ["refuses a uid twice", `${ANN} ${ANN} count allPlayers`, "2", /connected already/],
      [
        "refuses to disconnect this machine",
        "player call sim_fnc_disconnect; alive player",
        "true",
        /on another machine/,
      ],
    ]);

    it("runs initPlayerServer.sqf for a player who joins", () => {
      const { run } = startMission({
        role: "dedicated",
        files: { "initPlayerServer.sqf": "joined = [name (_this select 0), _this select 1]" },
      });
      assert.equal(run('[["name", "Bo"]] call sim_fnc_connect; sleep 0.1; joined'), '["Bo",true]');
    });
  });

  itGives([
    [
      "runs public variable handlers on the receiver only",
      `${ANN} seen = []; "cash" addPublicVariableEventHandler { seen pushBack (_this select 1) };
       cash = 1; publicVariable "cash"; 3 publicVariableClient "cash"; cash = 2; publicVariableServer "cash";
       [_ann, "Cash", 3] call sim_fnc_publicVariable; [seen, cash]`,
      "[[2,3],3]",
    ],
  ]);
});
