#include "\intercept_events\macros.hpp"
// Encodes an object or group. Its id is checked because a respawn copies variables to another object.

private _id = _this getVariable [ID_VARIABLE, ""];
if (GVAR(entities) getOrDefault [_id, 0] isEqualTo _this) then [{[TAG_HANDLE, _id]}, {
    private _table = GVAR(entities);
    [TAG_HANDLE, call FUNC(register)]
}]
