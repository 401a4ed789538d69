#include "\intercept_events\macros.hpp"
// Removes one handler from the engine, unless its id has become another's. Without its key it does nothing in any case.

params ["_key", "_running"];
if !(_key in GVAR(handlers)) exitWith {};
(GVAR(handlers) deleteAt _key) params ["_command", "_action", "_event", "_engineId", "_targetIds"];
if (_command == LAMBDA) exitWith {[_key, _action, _targetIds] call FUNC(untie)};
([_command] call FUNC(channel)) params ["_add", "_remove", "_info"];

private _isStillOurs = {
    if IS_SHARED(_command) exitWith {false};
    if !(_engineId call _info param [0, true]) exitWith {false};
    if ([-3, -2, -1, 1] findIf {(_engineId + _x) call _info param [0, false]} >= 0) exitWith {false};
    // What an add does in the middle of its own event is not documented.
    if (_running) exitWith {true};
    private _next = {} call _add;
    _next call _remove;
    _next > _engineId + 1
};

{
    private _slot = [_command, _x, _action, _event, _engineId];
    private _target = if (_x == "") then {false} else {_x call FUNC(resolve)};
    if (_x in GVAR(attached)) then {GVAR(attached) get _x deleteAt _key};
    if (GVAR(owners) getOrDefault [_slot, _key] == _key) then {
        GVAR(owners) deleteAt _slot;
        if ((_x == "" || {!isNull _target}) && _isStillOurs) then {_engineId call _remove};
    };
} forEach _targetIds;
