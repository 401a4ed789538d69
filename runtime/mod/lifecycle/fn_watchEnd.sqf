#include "\intercept_events\macros.hpp"
// Tells the host of the mission's end while the mission is still there. Failing that, the next one's start does.
// That removes the plugins' handlers, so it must come after their own for the same event. Unscheduled only.

private _code = format ["'%1' call intercept_events_fnc_end", GVAR(session)];
if (hasInterface) then {
    // A display runs its newest handler first, so fn_add calls this before it adds a plugin's.
    if (GVAR(endHandler) < 0 && {!isNull MISSION_DISPLAY}) then {
        GVAR(endHandler) = MISSION_DISPLAY displayAddEventHandler ["Unload", _code];
    };
} else {
    // The mission runs its oldest first, so fn_add calls this afterwards.
    if (GVAR(endHandler) >= 0) then {removeMissionEventHandler ["MPEnded", GVAR(endHandler)]};
    GVAR(endHandler) = addMissionEventHandler ["MPEnded", _code];
};
