#include "\intercept_events_debug\macros.hpp"
// Called by a probe, which has set _ie_at to its id. While this waits for the host, the whole game does.

if (!(_ie_at in (uiNamespace getVariable [BREAKPOINTS_NAME, []])) && {uiNamespace getVariable [STEPPED_NAME, []] isEqualTo []}) exitWith {};

private _ie_trace = diag_stacktrace;
private _ie_namespace = currentNamespace;
isNil {
    private _ie_this = [_this];
    // What tells one script from another: its handle or, unscheduled, its frame and handler.
    private _ie_script = if (isNil "_thisScript") then {[diag_frameNo, str [_thisEvent, _thisEventHandler]]} else {[_thisScript]};
    private _ie_place = [_ie_at, count _ie_trace, _ie_script isEqualTo (uiNamespace getVariable [STEPPED_NAME, []])];
    with HOME do {TELL("debug-probe",_ie_place)};
};
