#include "\intercept_events_debug\macros.hpp"
// Adds those of the debugger's mission handlers that are missing. Says whether this mission is new to it.

private _isNew = isNil "intercept_events_debugHandlers";
if (_isNew) then {GVAR(debugHandlers) = createHashMap};
{
    _x params ["_event", "_code"];
    private _id = GVAR(debugHandlers) getOrDefault [_event, -1];
    if (_id < 0 || {!(getEventHandlerInfo [_event, _id] param [0, true])}) then {
        GVAR(debugHandlers) set [_event, addMissionEventHandler [_event, _code]];
    };
} forEach [
    ["ScriptError", DEBUG(error)],
    // A save brings the probes' variable of its time. This handler is older than any script's, so it runs first.
    ["Loaded", {TELL("debug-start",[]); nil}]
];
_isNew
