#include "\intercept_events\macros.hpp"
// Looks at up to _this ids, going on from the last time, and forgets those whose entities are deleted.
// It runs every few frames and after every 256 new ids, so the tables stay in step with what is alive.

// From a million on, format would round the count.
if (GVAR(count) > 900000) then {
    GVAR(prefix) = GVAR(prefix) + "+";
    GVAR(count) = 0;
};
GVAR(nextSweep) = GVAR(count) + 256;

private _unsaved = UNSAVED;
if (GVAR(unswept) isEqualTo []) then {GVAR(unswept) = keys GVAR(entities) + keys _unsaved};
private _from = (count GVAR(unswept) - _this) max 0;
private _ids = GVAR(unswept) select [_from, _this];
GVAR(unswept) resize _from;

{
    private _id = _x;
    private _table = [_unsaved, GVAR(entities)] select (_id in GVAR(entities));
    private _value = _table getOrDefault [_id, 0];
    if (_value isEqualTypeAny [objNull, grpNull, controlNull, displayNull] && {isNull _value}) then {
        _table deleteAt _id;
        GVAR(gone) pushBack _id;
        {
            (GVAR(handlers) get _x) params ["_command", "_action", "_event", "_engineId", "_targets"];
            GVAR(owners) deleteAt [_command, _id, _action, _event, _engineId];
            _targets deleteAt (_targets find _id);
            if (_targets isEqualTo []) then {
                GVAR(handlers) deleteAt _x;
                GVAR(orphans) pushBack _x;
            };
        } forEach (GVAR(attached) getOrDefault [_id, []]);
        GVAR(attached) deleteAt _id;
    };
} forEach _ids;

// Kept for the next time while the queue to the host is full.
if (count GVAR(gone) + count GVAR(orphans) > 0 && {EXTENSION callExtension str ["g", GVAR(gone), GVAR(orphans)] == ""}) then {
    GVAR(gone) = [];
    GVAR(orphans) = [];
};
