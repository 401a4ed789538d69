#include "\intercept_events\macros.hpp"
// Runs one request and gives the message that answers it.

params ["_ie_values", "", "", "_ie_request", "_ie_source"];
private _ie_answer = [];
GVAR(error) = "";

private _ie_code = GVAR(compiled) get _ie_source;
if (isNil "_ie_code") then {
    _ie_code = compile _ie_source;
    if (GVAR(error) == "") then {GVAR(compiled) set [_ie_source, _ie_code]};
};
// An error ends only the isNil block, so the host is always answered.
if (GVAR(error) == "") then {
    isNil {
        // By this fn_failed knows whose an error is.
        private _ie_running = _ie_request;
        // An exception must not reach a catch around the event, which would leave the host waiting.
        try {
            // Code that ends in an assignment leaves no value, and to use that is an error. A switch gives nil for it.
            _ie_answer = ["r", _ie_request, true, [switch (true) do {default {_ie_values call _ie_code}}] apply FUNC(encode)];
        } catch {
            _ie_answer = ["r", _ie_request, false, format ["Unhandled exception: %1", _exception]];
        };
    };
};
// After an error inside a command the script goes on, to a result that is not to be trusted.
if (_ie_request in GVAR(faults)) exitWith {["r", _ie_request, false, GVAR(faults) deleteAt _ie_request]};
if (_ie_answer isEqualTo []) then {["r", _ie_request, false, GVAR(error)]} else {_ie_answer}
