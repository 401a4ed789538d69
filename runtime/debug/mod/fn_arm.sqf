#include "\intercept_events\macros.hpp"
// A probe tests intercept_events_probe in whichever namespace it runs, and does nothing else while that is nil.

params ["_ids", "_stepping", "_stopOnError"];
GVAR(breakpoints) = _ids createHashMapFromArray (_ids apply {true});
GVAR(stepping) = _stepping;
GVAR(stopOnError) = _stopOnError;
if (!isNil "_ie_script") then {GVAR(steppedScript) = _ie_script};

{
    // A copy, since a variable that holds a final function could not be cleared again.
    _x setVariable ["intercept_events_probe", if (_stepping || _ids isNotEqualTo []) then {compile toString intercept_events_debug_fnc_probe} else {nil}];
} forEach [missionNamespace, uiNamespace, parsingNamespace, localNamespace];
nil
