#include "\intercept_events\macros.hpp"
// Unloads the plugins and loads their files again, in the running mission.

if (isNil "intercept_events_session") exitWith {};
isNil {[[GVAR(phase), "postInit"] select (GVAR(phase) == "unloaded"), "reload"] call FUNC(tell)};
nil
