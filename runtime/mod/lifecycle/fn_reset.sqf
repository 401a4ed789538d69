#include "\intercept_events\macros.hpp"
// Removes what the last session left in the engine, and makes the tables of a new one. Says whether the extension is there.

private _session = call FUNC(connect);
if (_session == "") exitWith {
    GVAR(session) = nil;
    false
};

if (isNil "intercept_events_handlers") then {
    GVAR(handlers) = createHashMap;
    GVAR(entities) = createHashMap;
    GVAR(ownHandlers) = createHashMap;
};
if (call FUNC(isRestored)) then {
    // What outlives a mission is as the last session left it. The rest is as a save has it, which keeps no MP handler.
    private _saved = GVAR(handlers);
    GVAR(handlers) = createHashMap;
    {
        if (_y call FUNC(channel) select 3) then {GVAR(handlers) set [_x, _y]};
    } forEach (uiNamespace getVariable ["intercept_events_handlers", createHashMap]);
    {
        if !(_y call FUNC(channel) select 3 || {_y select 0 == "addMPEventHandler"}) then {GVAR(handlers) set [_x, _y]};
    } forEach _saved;
    GVAR(attached) = createHashMap;
    GVAR(owners) = createHashMap;
};
if (isNil {UNSAVED}) then {uiNamespace setVariable ["intercept_events_unsaved", createHashMap]};
call FUNC(clear);

GVAR(session) = _session;
GVAR(origin) = "";
GVAR(loaded) = false;
GVAR(inEditor) = false;
GVAR(missed) = [];
GVAR(endHandler) = -1;
GVAR(error) = "";
// By request: the answer that tells of the first error in its own SQF.
GVAR(faults) = createHashMap;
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
true
