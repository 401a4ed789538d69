#include "\intercept_events\macros.hpp"
// Takes back what was attached under these keys: things that are not one handler of the engine's, and bring their own way out.

private _attachments = missionNamespace getVariable ["intercept_events_attachments", createHashMap];
{
    (_attachments deleteAt _x) params [["_state", []], ["_undo", {}]];
    _state call _undo;
} forEach (_this select {_x in _attachments});
nil
