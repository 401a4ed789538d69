#include "\intercept_events\macros.hpp"
// Begins a session: for a new mission, for the editor, or for a loaded save.

private _session = call FUNC(connect);
if (_session == "") exitWith {};

if (isNil "intercept_events_handlers") then {
    // A mission that ended unseen leaves its handlers on what outlives it.
    GVAR(handlers) = uiNamespace getVariable ["intercept_events_handlers", createHashMap];
    {
        if !([_y select 0] call FUNC(channel) select 3) then {_y set [4, []]};
    } forEach GVAR(handlers);
    GVAR(entities) = createHashMap;
    GVAR(attached) = createHashMap;
    GVAR(owners) = createHashMap;
    GVAR(ownHandlers) = createHashMap;
};
if (isNil {UNSAVED}) then {uiNamespace setVariable ["intercept_events_unsaved", createHashMap]};
call FUNC(clear);

GVAR(session) = _session;
GVAR(loaded) = false;
GVAR(error) = "";
GVAR(compiled) = createHashMap;

// By key: the add command, action, event, the engine's id, and the ids of the targets.
GVAR(handlers) = createHashMap;
uiNamespace setVariable ["intercept_events_handlers", GVAR(handlers)];
// The keys of the handlers on each target, and the key that holds each of the engine's ids.
GVAR(attached) = createHashMap;
GVAR(owners) = createHashMap;

GVAR(entities) = createHashMap;
uiNamespace setVariable ["intercept_events_unsaved", createHashMap];
GVAR(interned) = createHashMap;
// Terrain objects and their ids, for those that hold no variable.
GVAR(plain) = [];
GVAR(plainIds) = [];
GVAR(prefix) = _session;
GVAR(count) = 0;
GVAR(nextSweep) = 256;
GVAR(unswept) = [];
GVAR(gone) = [];
GVAR(orphans) = [];

call FUNC(listen);
["preInit"] call FUNC(tell);

// Any script may call removeAllMissionEventHandlers.
_session spawn {
    while {_this == GVAR(session)} do {
        isNil FUNC(listen);
        uiSleep 0.5;
    };
};
