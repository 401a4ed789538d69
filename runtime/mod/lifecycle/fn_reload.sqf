#include "\intercept_events\macros.hpp"
// Unloads the plugins and loads their files again, in the running mission.

if (isNil "intercept_events_session") exitWith {};
private _running = ["postInit", "preInit"] select GVAR(inEditor);
isNil {[[GVAR(phase), _running] select (GVAR(phase) == "unloaded"), "reload"] call FUNC(tell)};
nil
