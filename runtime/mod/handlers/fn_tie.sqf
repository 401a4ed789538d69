#include "\intercept_events\macros.hpp"
// Notes that lambdas are about to be put on a target, or on none for false, so that they go with it.
// It also frees the earlier ones that the holder no longer has: removed actions, and replaced statements.

params [["_owner", objNull], "_tie"];
_tie params ["_holder", "_keys"];
private _target = if (_owner isEqualType []) then {_owner param [0, objNull]} else {_owner};
private _types = switch (_holder) do {
    case "actions";
    case "trigger": {[objNull]};
    case "waypoint": {[grpNull]};
    default {[false, controlNull, displayNull]};
};
// The command itself will say what is wrong.
if !(_target isEqualTypeAny _types) exitWith {};

private _targetId = if (_target isEqualTo false) then {""} else {[_target] apply FUNC(encode) select 0 select 1};
if !(_targetId in GVAR(attached)) then {GVAR(attached) set [_targetId, createHashMap]};
private _attached = GVAR(attached) get _targetId;
private _earlier = keys _attached select {GVAR(handlers) get _x select [0, 2] isEqualTo [LAMBDA, _holder]};
private _held = if (_earlier isEqualTo []) then {""} else {
    switch (_holder) do {
        case "actions": {str (actionIDs _target apply {_target actionParams _x})};
        case "trigger": {str triggerStatements _target};
        case "waypoint": {str (waypoints _target apply {waypointStatements _x})};
        default {""};
    }
};

{
    private _targetIds = GVAR(handlers) get _x select 4;
    _targetIds deleteAt (_targetIds find _targetId);
    _attached deleteAt _x;
    if (_targetIds isEqualTo []) then {
        GVAR(handlers) deleteAt _x;
        GVAR(orphans) pushBack _x;
    };
} forEach ((_earlier - _keys) select {!HAS_KEY(_held,_x)});
{
    if !(_x in GVAR(handlers)) then {GVAR(handlers) set [_x, [LAMBDA, _holder, "", -1, []]]};
    GVAR(handlers) get _x select 4 pushBackUnique _targetId;
    _attached set [_x, true];
} forEach _keys;
nil
