#include "\intercept_events_debug\macros.hpp"
// Called by a probe, which has set _ie_at to its id. While this waits for the host, the whole game does.

private _ie_steps = uiNamespace getVariable [STEPS_NAME, false];
private _ie_hasBreakpoint = _ie_at in (uiNamespace getVariable [BREAKPOINTS_NAME, []]);
if (!_ie_hasBreakpoint && {_ie_steps isEqualTo false || {_ie_steps isNotEqualTo true && {!(_ie_at in _ie_steps)}}}) exitWith {};

// What tells one script from another: its handle or, unscheduled, its frame and handler.
private _ie_script = [];
isNil {_ie_script = if (isNil "_thisScript") then {[diag_frameNo, str [_thisEvent, _thisEventHandler]]} else {[_thisScript]}};
private _ie_isStepped = _ie_steps isNotEqualTo false && {_ie_script isEqualTo (uiNamespace getVariable [STEPPED_NAME, []])};
if !(_ie_hasBreakpoint || _ie_isStepped) exitWith {};

private _ie_trace = diag_stacktrace;
private _ie_namespace = currentNamespace;
isNil {
    // Without this scope and the block that called it.
    _ie_trace resize (count _ie_trace - 2);
    private _ie_place = [_ie_at, count _ie_trace, _ie_isStepped];
    with HOME do {TELL("debug-probe",_ie_place)};
};
