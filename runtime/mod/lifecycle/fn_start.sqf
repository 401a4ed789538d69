#include "\intercept_events\macros.hpp"
// Begins a session: for a new mission, for the editor, or for a loaded save. _this says which, as the hooks' `reason`.

if !(call FUNC(reset)) exitWith {};
GVAR(origin) = _this;
call FUNC(listen);
["preInit"] call FUNC(tell);

GVAR(session) spawn {
    private _isOver = false;
    while {!_isOver} do {
        uiSleep ([0.5, 0.1] select (time == 0));
        isNil {
            _isOver = _this != CURRENT_SESSION;
            if (_isOver) exitWith {};
            // Any script may call removeAllMissionEventHandlers.
            call FUNC(listen);
            // Scripts run during the briefing, where EachFrame cannot be relied on.
            if (time == 0 && {GVAR(phase) == "postInit"}) then {call FUNC(frame)};
        };
    };
};
