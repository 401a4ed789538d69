import { itGives } from "../support/simulator";

const BOX = 'box = "Box_F" createVehicle [0, 0, 0];';
const use = (args) => `private _used = ${args} call sim_fnc_useAction; waitUntil { scriptDone _used };`;

describe("the simulator's actions", () => {
  itGives(
    [
      [
        "counts ids for each object, and uses none again",
        `${BOX} player addAction ["A", {}]; player addAction ["B", {}]; player removeAction 0;
        r = [actionIDs player, box addAction ["C", {}]]; removeAllActions player;
        r + [player addAction ["D", {}], objNull addAction ["E", {}], actionIDs objNull]`,
        "[[1],0,2,-1,[]]",
      ],
      [
        "gives back the settings, with the defaults and a changed text",
        'player addAction ["A", {hint "a"}, 7]; player setUserActionText [0, "B", "back"]; [player actionParams 0, player actionParams 1]',
        '[["B","hint ""a""",7,1.5,true,true,"","true",50,false,"back","","",""],[]]',
      ],
      [
        "runs the script scheduled, with the game's arguments",
        `${BOX} box addAction ["<t color='#ff0000'>Open</t>", { r = [_this isEqualTo [box, player, 0, [5]], canSuspend] }, [5]];
        ${use('[box, "Open"]')} r`,
        "[true,true]",
      ],
      [
        "runs a text and a file",
        `r = []; player addAction ["A", "r pushBack 1"]; player addAction ["B", "open.sqf", 2]; ${use("[player, 0]")} ${use('[player, "B"]')} r`,
        "[1,2]",
      ],
      [
        "takes the action of a title whose condition holds",
        `${BOX} box addAction ["Door", { r = 1 }, nil, 6, true, true, "", "false"];
        box addAction ["Door", { r = 2 }, nil, 1, true, true, "", "_target == box && _originalTarget == box && _this == player"];
        ${use('[box, "Door"]')} r`,
        "2",
      ],
      [
        "refuses an action whose condition is false",
        'r = 0; player addAction ["A", { r = 1 }, nil, 1, true, true, "", "r > 0"]; [player, "A"] call sim_fnc_useAction; sleep 0.1; r',
        "0",
        /the condition of "A" is not true: r > 0/,
      ],
      [
        "names the actions that there are",
        'player addAction ["A", {}]; [player, "B"] call sim_fnc_useAction; 0',
        "0",
        /no action "B". It has "A"/,
      ],
      [
        "refuses a condition that is no text",
        'player addAction ["A", {}, 0, 1, true, true, "", {}]; actionIDs player',
        "[]",
        /expected string/,
      ],
    ],
    { files: { "open.sqf": "r pushBack (_this select 3)" } },
  );
});
