#include "\intercept_events\macros.hpp"
// Runs the request that fn_serve has read, and sets its _ie_outcome.

call FUNC(receive);
GVAR(error) = "";

private _ie_code = GVAR(compiled) get _ie_source;
if (isNil "_ie_code") then {
    _ie_code = compile _ie_source;
    if (GVAR(error) != "") exitWith {};
    GVAR(compiled) set [_ie_source, _ie_code];
    // The source of one command sets the outcome by itself: see runtime/api/command-source.ts.
    if (_ie_source find "_ie_outcome = " == 0) then {GVAR(compiled) set [[_ie_source, [], []], _ie_code]};
};
if ([_ie_source, [], []] in GVAR(compiled)) exitWith _ie_code;

if (GVAR(error) == "") then {
    isNil {
        // An exception must not reach a catch around the event, which would leave the host waiting.
        try {
            // Code that ends in an assignment leaves no value, and to use that is an error. A switch gives nil for it.
            _ie_outcome = [switch (true) do {default {_ie_values call _ie_code}}] apply FUNC(encode);
        } catch {
            _ie_outcome = format ["Unhandled exception: %1", _exception];
        };
    };
};
if (_ie_outcome isEqualTo "") then {_ie_outcome = GVAR(error)};
