#include "\intercept_events\macros.hpp"
// The engine copies handlers to the new unit, so they must be removed from there too, and must outlive the corpse.

params ["_new", "_old"];
private _oldId = _old getVariable [ID_VARIABLE, ""];
if !(_oldId in GVAR(attached)) exitWith {};

private _newId = _new call FUNC(entity) select 1;
if !(_newId in GVAR(attached)) then {GVAR(attached) set [_newId, createHashMap]};
{
    (GVAR(handlers) get _x) params ["_command", "_action", "_event", "_engineId", "_targets"];
    private _slot = [_command, _newId, _action, _event, _engineId];
    if (GVAR(owners) getOrDefault [[_command, _oldId, _action, _event, _engineId], ""] == _x && {!(_slot in GVAR(owners))}) then {
        _targets pushBack _newId;
        GVAR(owners) set [_slot, _x];
        GVAR(attached) get _newId set [_x, true];
    };
} forEach (GVAR(attached) getOrDefault [_oldId, []]);
