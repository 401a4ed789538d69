#include "\intercept_events\macros.hpp"
// Tells the host of the mission's end while the mission is still there. Failing that, the next one's start does.

if (hasInterface) then {
    waitUntil {!isNull findDisplay 46};
    findDisplay 46 displayAddEventHandler ["Unload", {["ended"] call FUNC(tell)}];
} else {
    // Added again after each plugin's own MPEnded handler, which it would otherwise remove before its turn.
    if (!isNil "intercept_events_endHandler") then {removeMissionEventHandler ["MPEnded", GVAR(endHandler)]};
    GVAR(endHandler) = addMissionEventHandler ["MPEnded", {["ended"] call FUNC(tell)}];
};
