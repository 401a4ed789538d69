#include "\intercept_events\macros.hpp"
// Adds one handler to the engine, and says whether that worked. _target is false for a command that has none.

params ["_key", "_command", "_target", "_action", "_event", "_source"];
if (_target isNotEqualTo false && {isNull _target}) exitWith {false};
private _targetId = if (_target isEqualTo false) then {""} else {[_target] apply FUNC(encode) select 0 select 1};
([_command] call FUNC(channel)) params ["_add", "_remove"];
if (_event == "Unload" && {_target isEqualTo MISSION_DISPLAY}) then FUNC(watchEnd);

// The engine hands out an id again after removeAllEventHandlers, and cannot be asked whose an id is.
// So ours gets unused ids on both sides, a pattern that fn_remove looks for.
private _isSpaced = !IS_SHARED(_command);
private _spacers = if (_isSpaced) then {[{} call _add, {} call _add, {} call _add]} else {[]};
private _engineId = compile _source call _add;
if (_isSpaced) then {_spacers pushBack ({} call _add)};
if (_engineId < 0) exitWith {false};
{_x call _remove} forEach _spacers;

GVAR(handlers) set [_key, [_command, _action, _event, _engineId, [_targetId]]];
GVAR(owners) set [[_command, _targetId, _action, _event, _engineId], _key];
if (_targetId != "") then {
    if !(_targetId in GVAR(attached)) then {GVAR(attached) set [_targetId, createHashMap]};
    GVAR(attached) get _targetId set [_key, true];
};
if (_event == "MPEnded" && {!hasInterface}) then FUNC(watchEnd);
true
