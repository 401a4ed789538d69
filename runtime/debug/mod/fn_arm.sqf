#include "\intercept_events_debug\macros.hpp"
// A probe tests intercept_events_probe in whichever namespace it runs, and does nothing else while that is nil.

params ["_ids", "_stepping"];
uiNamespace setVariable [BREAKPOINTS_NAME, _ids createHashMapFromArray (_ids apply {true})];
if (!_stepping) then {uiNamespace setVariable [STEPPED_NAME, []]} else {
    if (!isNil "_ie_script") then {uiNamespace setVariable [STEPPED_NAME, _ie_script]};
};

// A copy, since a variable that holds a final function could not be cleared again.
private _probe = compile toString DEBUG(probe);
{
    _x setVariable ["intercept_events_probe", if (_stepping || _ids isNotEqualTo []) then {_probe} else {nil}];
} forEach [missionNamespace, uiNamespace, parsingNamespace, localNamespace];
nil
