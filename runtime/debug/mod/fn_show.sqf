#include "\intercept_events_debug\macros.hpp"
// Gives [sketch, id] for each value, and keeps the values by these ids. No id is used twice.

params ["_values", "_ie_longest", ["_keeps", true]];
private _held = HELD;
private _id = uiNamespace getVariable [HELD_COUNT_NAME, 0];
private _shown = _values apply {
    private _ie_room = 60;
    if (_keeps) then {
        _id = _id + 1;
        _held set [_id, if (isNil "_x") then {[]} else {[_x]}];
    };
    [call DEBUG(sketch), _id]
};
uiNamespace setVariable [HELD_NAME, _held];
uiNamespace setVariable [HELD_COUNT_NAME, _id];
_shown
