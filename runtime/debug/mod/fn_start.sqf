#include "\intercept_events\macros.hpp"
// Takes the breakpoints from the host before the mission's first script runs.

if (isNil "intercept_events_session") exitWith {};
[[], false, false] call intercept_events_debug_fnc_arm;
(EXTENSION callExtension str ["c", "debug-start", []]) call FUNC(serve);

addMissionEventHandler ["ScriptError", {
    if (!GVAR(stopOnError)) exitWith {};
    private _ie_trace = _this param [5, []];
    // The error may be in a request of the host's, which reads this afterwards.
    private _ie_error = GVAR(error);
    (EXTENSION callExtension str ["c", "debug-error", _this select [0, 3] apply FUNC(encode)]) call FUNC(serve);
    GVAR(error) = _ie_error;
}];
