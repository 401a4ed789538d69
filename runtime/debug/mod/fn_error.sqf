#include "\intercept_events_debug\macros.hpp"
// The ScriptError handler.

private _ie_trace = _this param [5, []];
private _ie_namespace = missionNamespace;
private _ie_error = _this select [0, 3];
_ie_error pushBack (_this param [4, ""] select [_this param [3, 0], 20]);
TELL("debug-error",_ie_error);
// The error may be in a request of the host's, and the bridge may not be listening yet.
call FUNC(failed);
