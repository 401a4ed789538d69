#include "\intercept_events\macros.hpp"
// Gives the id of an entity that had none, and puts the entity in the caller's _table. No id is ever used twice.

if (isNull _this) exitWith {typeName _this};

GVAR(count) = GVAR(count) + 1;
if (GVAR(count) > GVAR(nextSweep)) then {1024 call FUNC(sweep)};
private _id = format ["%1 %2.%3", typeName _this, GVAR(prefix), GVAR(count)];

_this setVariable [ID_VARIABLE, _id];
if (isNil {_this getVariable ID_VARIABLE}) then {
    private _known = GVAR(plain) find _this;
    if (_known >= 0) exitWith {_id = GVAR(plainIds) select _known};
    GVAR(plain) pushBack _this;
    GVAR(plainIds) pushBack _id;
};
_table set [_id, _this];
_id
