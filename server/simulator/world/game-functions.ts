// Those of the game's library that only compute or keep handlers, as its documentation describes them.

const SIDES =
  "[east, west, independent, civilian, sideUnknown, sideEnemy, sideFriendly, sideLogic, sideEmpty, sideAmbientLife]";
const POSITIONS = "(_this select [0, 2] apply {if (_x isEqualType []) then {_x} else {getPos _x}})";

const SCRIPTED = `params [["_owner", missionNamespace], ["_event", "", [""]]];
  if (_owner isEqualType true) then {_owner = missionNamespace};
  private _name = "BIS_scriptedHandlers_" + _event;
  private _handlers = _owner getVariable [_name, []];`;

const STACKED = `params [["_key", "", [""]], ["_event", "", [""]]];
  _event = _event select [2];
  private _name = "BIS_stackedHandler_" + _event + "_" + _key;
  private _old = missionNamespace getVariable [_name, -1];
  if (_old >= 0) then {removeMissionEventHandler [_event, _old]};
  missionNamespace setVariable [_name, nil];`;

const logged = (mark: string): string => `private _parts = if (_this isEqualType []) then {_this} else {["%1", _this]};
  if !(_parts param [0, 0] isEqualType "") then {_parts = ["%1", _this]};
  diag_log text format ["${mark}%1", format _parts]; true`;

/** The SQF of each, by the part of its name after `BIS_fnc_`. */
export const GAME_FUNCTIONS: Readonly<Record<string, string>> = {
  param: "(_this param [0, []]) param (_this select [1])",
  call: "if (_this isEqualType {}) then {[] call _this} else {if (count _this == 1) then {[] call (_this select 0)} else {(_this select 0) call (_this select 1)}}",
  spawn: "if (_this isEqualType {}) then {[] spawn _this} else {(_this select 0) spawn (_this select 1)}",
  execVM: 'if (_this isEqualType "") then {[] execVM _this} else {(_this select 0) execVM (_this select 1)}',
  MP: `params [["_args", []], ["_name", "BIS_fnc_spawn"], ["_to", true], ["_persists", false], ["_calls", false]];
    if (_to isEqualType true) then {_to = [2, 0] select _to};
    if (_calls) then {_args remoteExecCall [_name, _to, _persists]} else {_args remoteExec [_name, _to, _persists]}; nil`,
  log: logged(""),
  logFormat: logged(""),
  error: logged("BIS_fnc_error: "),

  areEqual: "_this findIf {_x isNotEqualTo (_this select 0)} < 0",
  inString: `params [["_part", ""], ["_text", ""], ["_exact", false]];
    if (_exact) then {_part in _text} else {toLower _part in toLower _text}`,
  trimString: `params [["_text", ""], ["_start", 0], ["_end", 1e6]];
    _text = toArray _text;
    if (_start < 0) then {_start = count _text + _start};
    if (_end <= 0) then {_end = count _text + _end - 1};
    toString (_text select [_start max 0, _end - _start + 1])`,
  selectRandom: "selectRandom _this",
  randomInt: "params ['_a', '_b']; (_a min _b) + floor random (abs (_b - _a) + 1)",
  randomNum: "params ['_a', '_b']; _a + random (_b - _a)",
  arrayPush: "params ['_list', '_item']; _list pushBack _item; _list",
  arrayPushStack: "params ['_list', '_items']; _list append _items; _list",
  arrayPop: "_this deleteAt (count _this - 1)",
  arrayShuffle: "private _left = +_this; _this apply {_left deleteAt floor random count _left}",
  consolidateArray: "_this arrayIntersect _this apply {private _item = _x; [_item, {_x isEqualTo _item} count _this]}",
  removeIndex: `params ["_list", "_from"]; private _to = _this param [2, _from];
    private _gone = if (_from isEqualType []) then {_from} else {[]};
    private _kept = [];
    {if !(_forEachIndex in _gone || {_from isEqualType 0 && {_forEachIndex >= _from && _forEachIndex <= _to}}) then {_kept pushBack _x}} forEach _list;
    _kept`,
  findNestedElement: `params ["_list", "_wanted"]; private _path = [];
    {
      if (_x isEqualTo _wanted) exitWith {_path = [_forEachIndex]};
      private _inner = if (_x isEqualType []) then {[_x, _wanted] call BIS_fnc_findNestedElement} else {[]};
      if (_inner isNotEqualTo []) exitWith {_path = [_forEachIndex] + _inner};
    } forEach _list;
    _path`,
  conditionalSelect: "(_this select 0) select (_this select 1)",
  sortBy: `params [["_list", []], ["_inputs", []], ["_rank", {_x}], ["_order", "ASCEND"], ["_keeps", {true}]];
    private _ranked = [];
    _inputs params ["_input0", "_input1", "_input2", "_input3", "_input4", "_input5", "_input6", "_input7", "_input8", "_input9"];
    {if (call _keeps) then {_ranked pushBack [call _rank, _forEachIndex]}} forEach _list;
    _ranked sort (_order != "DESCEND");
    _ranked apply {_list select (_x select 1)}`,

  vectorAdd: "(_this select 0) vectorAdd (_this select 1)",
  vectorDiff: "(_this select 0) vectorDiff (_this select 1)",
  vectorMultiply: "(_this select 0) vectorMultiply (_this select 1)",
  dotProduct: "(_this select 0) vectorDotProduct (_this select 1)",
  crossProduct: "(_this select 0) vectorCrossProduct (_this select 1)",
  magnitude: "vectorMagnitude _this",
  unitVector: "vectorNormalized _this select [0, count _this]",
  rotateVector2D: `params ["_vector", "_angle"]; _vector params ["_east", "_north"];
    [_east * cos _angle - _north * sin _angle, _east * sin _angle + _north * cos _angle] + (_vector select [2])`,
  distance2D: "(_this select 0) distance2D (_this select 1)",
  dirTo: `${POSITIONS} params ["_from", "_to"]; _from getDir _to`,
  relPos: `params ["_from", "_distance", "_heading"];
    if !(_from isEqualType []) then {_from = getPos _from};
    _from vectorAdd [_distance * sin _heading, _distance * cos _heading]`,

  sideID: `${SIDES} find (_this param [0])`,
  sideType: `${SIDES} param [_this param [0], sideUnknown]`,
  listPlayers: "allPlayers",
  netId: "netId (_this param [0])",
  objectFromNetId: "objectFromNetId (_this param [0])",
  getParamValue: `params [["_name", ""], ["_fallback", 0]];
    private _all = "true" configClasses (missionConfigFile >> "Params");
    private _index = _all findIf {configName _x == _name};
    if (_index < 0) then {_fallback} else {
      missionNamespace getVariable ["paramsArray", []] param [_index, getNumber (_all select _index >> "default")]
    }`,

  addScriptedEventHandler: `${SCRIPTED}
    private _code = _this param [2, {}, [{}, ""]];
    _owner setVariable [_name, _handlers];
    _handlers pushBack (if (_code isEqualType "") then {compile _code} else {_code})`,
  removeScriptedEventHandler: `${SCRIPTED}
    private _id = _this param [2, -1];
    private _found = _handlers param [_id max 0, false] isEqualType {} && _id >= 0;
    if (_found) then {_handlers set [_id, false]}; _found`,
  removeAllScriptedEventHandlers: `${SCRIPTED} _owner setVariable [_name, nil]; _handlers isNotEqualTo []`,
  callScriptedEventHandler: `${SCRIPTED}
    private _results = [];
    {
      private _thisScriptedEventHandler = _forEachIndex;
      if (_x isEqualType {}) then {_results append [switch (true) do {default {_this param [2, []] call _x}}]};
    } forEach +_handlers;
    if (_this param [3, false]) then {_results} else {nil}`,
  addStackedEventHandler: `${STACKED}
    private _code = _this param [2, {}, [{}, ""]];
    if (_code isEqualType "") then {_code = missionNamespace getVariable [_code, compile _code]};
    private _handler = {
      _thisArgs params ["_code", "_args"];
      if (_thisEvent == "MapSingleClick") then {params ["_units", "_pos", "_alt", "_shift"]; _this + _args call _code} else {
        if (_thisEvent select [0, 6] == "Player") then {params ["_id", "_uid", "_name", "_jip", "_owner"]; _this + _args call _code} else {_args call _code}
      };
    };
    missionNamespace setVariable [_name, addMissionEventHandler [_event, _handler, [_code, _this param [3, []]]]]; _key`,
  removeStackedEventHandler: `${STACKED} _old >= 0`,
};
