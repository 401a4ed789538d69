#include "\intercept_events\macros.hpp"
// Called by a probe, which has set _ie_at to its id. While this waits for the host, the whole game does.

if !(_ie_at in (missionNamespace getVariable ["intercept_events_breakpoints", []]) || {missionNamespace getVariable ["intercept_events_stepping", false]}) exitWith {};

private _ie_trace = diag_stacktrace;
private _ie_namespace = currentNamespace;
isNil {
    private _ie_this = [_this];
    // What tells one script from another: its handle or, unscheduled, its frame and handler.
    private _ie_script = if (isNil "_thisScript") then {[diag_frameNo, str [_thisEvent, _thisEventHandler]]} else {[_thisScript]};
    with missionNamespace do {
        private _ie_place = [_ie_at, count _ie_trace, GVAR(stepping) && {_ie_script isEqualTo GVAR(steppedScript)}];
        (EXTENSION callExtension str ["c", "debug-probe", _ie_place apply FUNC(encode)]) call FUNC(serve);
    };
};
