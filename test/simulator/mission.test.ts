import assert from "node:assert/strict";
import { itGives, startMission } from "../support/simulator";

const goTo = (state) => `"${state}" call sim_fnc_goTo`;
const saying = (...names) =>
  Object.fromEntries(names.map((name) => [`${name}.sqf`, `diag_log ["${name}", _this apply {typeName _x}]`]));

describe("a simulated mission's start and end", () => {
  const files = saying("init", "initServer", "initPlayerLocal", "initPlayerServer");
  for (const [role, scripts] of [
    ["single", "initServer initPlayerLocal initPlayerServer init"],
    ["dedicated", "initServer init"],
    ["client", "initPlayerLocal init"],
    ["headless", "initPlayerLocal init"],
  ]) {
    it(`runs the event scripts of a ${role} machine`, () => {
      assert.equal(
        startMission({ files, role })
          .log.map((line) => /\w+/.exec(line)[0])
          .join(" "),
        scripts,
      );
    });
  }

  it("runs postInit functions in turn, and then sets bis_fnc_init", () => {
    const { log, run } = startMission({
      files: {
        "description.ext":
          'class CfgFunctions { class a { class b { file = "f"; class one { postInit = 1; }; class two { postInit = 1; }; }; }; };',
        "f/fn_one.sqf": 'sleep 1; diag_log "one"',
        "f/fn_two.sqf": 'diag_log [_this, isNil "bis_fnc_init"]',
      },
    });
    assert.deepEqual([[...log], run("waitUntil {!isNil 'bis_fnc_init'}; round time")], [[], "1"]);
    assert.deepEqual(log, ["one", '[["postInit",false],true]']);
  });

  it("gives the parameters' defaults in multiplayer only", () => {
    const files = { "description.ext": "class Params { class A { default = 3; }; class B { default = -1; }; };" };
    const read = (role) => startMission({ files, role }).run('missionNamespace getVariable ["paramsArray", []]');
    assert.deepEqual([read("host"), read("single")], ["[3,-1]", "[]"]);
  });

  it("runs the player's scripts at a death and a respawn", () => {
    const { log, run } = startMission({
      role: "host",
      files: {
        "description.ext": 'respawn = "BASE"; respawnDelay = 5;',
        "onPlayerKilled.sqf": "diag_log [_this # 0 == old, _this select [2]]",
        "onPlayerRespawn.sqf": "diag_log [_this # 0 == player, _this # 1 == old]",
      },
    });
    run('group player createUnit ["B_Soldier_F", [0, 0, 0]] setDamage 1; old = player; forceRespawn old; sleep 0.1');
    assert.deepEqual(log, ["[true,[3,5]]", "[true,true]"]);
  });

  it("holds time, sleep, frames and the preload at the briefing", () => {
    const init = 'onEachFrame {drawn = true}; onPreloadFinished {diag_log "preloaded"}; sleep 0.1; diag_log "slept"';
    const { log, run } = startMission({ files: { "init.sqf": init } });
    log.length = 0;
    assert.equal(run(`${goTo("briefing")}; uiSleep 1; [time, isNil "drawn", isNull findDisplay 46]`), "[0,true,true]");
    assert.deepEqual([[...log], run(`${goTo("mission")}; sleep 1; drawn`)], [[], "true"]);
    assert.deepEqual(log, ["preloaded", "slept"]);
  });

  it("tells a client's state", () => {
    const states = ["lobby", "briefing", "mission", "menu"].map(
      (state) => `call {${goTo(state)}; getClientStateNumber}`,
    );
    assert.equal(startMission({ role: "client" }).run(`[${states}]`), "[3,9,10,0]");
  });

  it("gives someone who joins late a unit after loading", () => {
    const { log, run } = startMission({
      role: "client",
      files: { "initPlayerLocal.sqf": "diag_log [isNull (_this # 0), _this # 1]" },
    });
    assert.equal(
      run(`${goTo("joinedLate")}; private _first = isNull player; sleep 1; [_first, isNull player, didJIP]`),
      "[true,false,true]",
    );
    assert.deepEqual(log, ["[false,false]", "[false,true]"]);
  });

  itGives([
    [
      "the menu has one display and no player",
      `${goTo("menu")}; [allDisplays, isNull player, isServer]`,
      "[[Display #0],true,true]",
    ],
    [
      "the editor's display lasts through a preview",
      `${goTo("editor")}; private _display = findDisplay 313; private _seen = [is3DEN]; ${goTo("preview")};
      _seen append [is3DEN, is3DENPreview]; a = 1; ${goTo("editor")}; _seen + [isNil "a", _display == findDisplay 313]`,
      "[true,false,true,true,true]",
    ],
    [
      "a resumed mission has its variables, scripts and time, and a new game no uiNamespace",
      `a = 1; [] spawn {sleep 2; a = 2}; uiNamespace setVariable ["u", 1]; sleep 1; ${goTo("resumedAfterRestart")};
      private _first = [a, round time, alive player, isNil {uiNamespace getVariable "u"}]; sleep 2; _first + [a]`,
      "[1,1,true,true,2]",
    ],
    ["a state that cannot be reached is refused", goTo("preview"), "<null>", /"preview" needs the editor to be open/],
    ["an unknown state is refused", goTo("moon"), "<null>", /"moon" is not one of menu, lobby/],
    [
      "endMission ends it before the next frame",
      'a = 1; addMissionEventHandler ["Ended", {uiNamespace setVariable ["end", [_this, missionEnd]]}]; endMission "END2"; sleep 0.1; [isNil "a", uiNamespace getVariable "end"]',
      '[true,[["END2"],["END2",false,false]]]',
    ],
    [
      "loadGame without a save starts again",
      'a = 1; enableSaving [false, false]; saveGame; loadGame; sleep 0.1; [isNil "a", savingEnabled]',
      "[true,true]",
    ],
  ]);
});

describe("the simulator's mission and system commands", () => {
  itGives([
    [
      "onEachFrame replaces its code",
      'a = 0; onEachFrame {a = a + 10}; onEachFrame "a = a + 1"; 2 call sim_fnc_frames; onEachFrame ""; 2 call sim_fnc_frames; a',
      "2",
    ],
    [
      "onMapSingleClick has its locals",
      '7 onMapSingleClick {a = [_this, _pos, _alt, _shift]}; [missionNamespace, "MapSingleClick", [[], [1, 2, 0], true]] call sim_fnc_fire; a',
      "[7,[1,2,0],true,false]",
    ],
    [
      "a diary keeps its subjects and records",
      `private _none = player createDiaryRecord ["notes", "x"]; player createDiarySubject ["notes", "Notes"];
      private _records = ["a", "b"] apply {player createDiaryRecord ["Notes", [_x, "text"]]};
      player removeDiaryRecord ["notes", _records # 0]; player setDiaryRecordText [["notes", _records # 1], ["c", "new"]];
      [isNull _none, isNull (_records # 0), player diarySubjectExists "NOTES", player allDiaryRecords "notes" apply {_x select [1, 2]}]`,
      '[true,true,true,[["c","new"]]]',
    ],
    [
      "tasks have states, parents and places",
      `private _task = player createSimpleTask ["a"]; private _child = player createSimpleTask ["b", _task];
      player setCurrentTask _task; _child setTaskState "SUCCEEDED"; _task setSimpleTaskDestination [1, 2, 3];
      private _seen = [taskState currentTask player, taskCompleted _child, taskName taskParent _child, taskDestination _task];
      player removeSimpleTask _task; _seen + [simpleTasks player, isNull currentTask player, taskState taskNull]`,
      '["Assigned",true,"a",[1,2,3],[],true,"None"]',
    ],
    [
      "selectPlayer changes the player and raises no TeamSwitch",
      'addMissionEventHandler ["TeamSwitch", {a = 1}]; private _unit = group player createUnit ["B_Soldier_F", [0, 0, 0]]; selectPlayer _unit; selectPlayer objNull; [player == _unit, isPlayer _unit, isNil "a"]',
      "[true,true,true]",
    ],
    ["the clipboard is kept", "copyToClipboard profileName; [copyFromClipboard, worldSize]", '["Player",8192]'],
    [
      "running scripts are listed",
      '[] spawn {scriptName "kite"; sleep 9}; sleep 0.1; diag_activeSQFScripts',
      '[["kite","",true,1]]',
    ],
    [
      "music handlers can be asked about",
      'getEventHandlerInfo ["MusicStop", addMusicEventHandler ["MusicStop", {}]]',
      "[true,true,1]",
    ],
  ]);
});
