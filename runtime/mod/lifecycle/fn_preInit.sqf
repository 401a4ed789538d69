#include "\intercept_events\macros.hpp"
// The game runs this for every mission, and also for the scene behind the main menu, where no plugin is wanted.

if !(call FUNC(isMenuScene)) exitWith {"newMission" call FUNC(start)};

// A mission that is left at its briefing has no display to tell of its end.
if (uiNamespace getVariable ["intercept_events_running", false] && FUNC(reset)) then {
    ["ended"] call FUNC(tell);
    GVAR(session) = nil;
};

// Should it be a mission after all, late is better than never.
[] spawn {
    waitUntil {!isNull MISSION_DISPLAY};
    isNil {
        if (!isNil "intercept_events_session") exitWith {};
        "newMission" call FUNC(start);
        call FUNC(postInit);
    };
};
