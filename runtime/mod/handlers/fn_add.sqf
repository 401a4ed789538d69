#include "\intercept_events\macros.hpp"
// Adds one handler to the engine, and says whether that worked. _target is false for a command that has none.

params ["_key", "_command", "_target", "_action", "_event", "_source"];
if (_target isNotEqualTo false && {isNull _target}) exitWith {false};
private _targetId = if (_target isEqualTo false) then {""} else {[_target] apply FUNC(encode) select 0 select 1};
([_command] call FUNC(channel)) params ["_add", "_remove"];

// The engine hands out an id again after removeAllEventHandlers, and cannot be asked whose an id is.
// So ours gets unused ids on both sides, a pattern that fn_remove looks for.
private _spacers = [{} call _add, {} call _add, {} call _add];
private _engineId = compile _source call _add;
_spacers pushBack ({} call _add);
if (_engineId < 0) exitWith {false};
{_x call _remove} forEach _spacers;

GVAR(handlers) set [_key, [_command, _action, _event, _engineId, [_targetId]]];
GVAR(owners) set [[_command, _targetId, _action, _event, _engineId], _key];
if (_targetId != "") then {
    if !(_targetId in GVAR(attached)) then {GVAR(attached) set [_targetId, createHashMap]};
    GVAR(attached) get _targetId set [_key, true];
};
if (_event == "MPEnded" && {!isNil "intercept_events_endHandler"}) then {call FUNC(watchEnd)};
true
