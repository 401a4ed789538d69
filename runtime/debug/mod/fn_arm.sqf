#include "\intercept_events_debug\macros.hpp"
// A probe tests intercept_events_probe in whichever namespace it runs, and does nothing else while that is nil.
// Takes the ids that have breakpoints, and where a step may end: ids, true for anywhere, or false.

params ["_ids", "_steps"];
private _setOf = {_this createHashMapFromArray (_this apply {true})};
private _isStepping = _steps isNotEqualTo false;
uiNamespace setVariable [BREAKPOINTS_NAME, _ids call _setOf];
uiNamespace setVariable [STEPS_NAME, if (_steps isEqualType []) then {_steps call _setOf} else {_steps}];
if (_isStepping && {!isNil "_ie_script"}) then {uiNamespace setVariable [STEPPED_NAME, _ie_script]};

// A copy, since a variable that holds a final function could not be cleared again.
private _probe = compile toString DEBUG(probe);
{
    _x setVariable ["intercept_events_probe", if (_isStepping || _ids isNotEqualTo []) then {_probe} else {nil}];
} forEach [missionNamespace, uiNamespace, parsingNamespace, localNamespace];
nil
