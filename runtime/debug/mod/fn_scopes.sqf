#include "\intercept_events_debug\macros.hpp"
// Describes the scopes of the script that waits at a probe or has failed, without their values.

_ie_trace apply {
    private _locals = LOCALS(_x);
    private _known = [["_ie_at", -1], ["_fnc_scriptname", ""], ["_thisevent", ""]] apply {
        private _value = _locals get (_x select 0);
        if (!isNil "_value" && {_value isEqualType (_x select 1)}) then {_value} else {_x select 1}
    };
    [_x select 0, _x select 1, keys _locals] + _known
}
