#include "\intercept_events_debug\macros.hpp"
// The ScriptError handler.

private _ie_trace = _this param [5, []];
private _ie_place = _this select [0, 3];
TELL("debug-error",_ie_place);
// The error may be in a request of the host's, and the bridge may not be listening yet.
call FUNC(failed);
