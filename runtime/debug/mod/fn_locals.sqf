#include "\intercept_events_debug\macros.hpp"
// Gives the locals that the first scopes of the stopped script have now, the inner over the outer.
// A script that has failed is not this one, and only its last trace is left.

params ["_ie_count", "_ie_hasFailed"];
private _ie_locals = createHashMap;
{
    _ie_locals merge [LOCALS(_x), true];
} forEach ((if (_ie_hasFailed) then {_ie_trace} else {diag_stacktrace}) select [0, _ie_count]);
_ie_locals
