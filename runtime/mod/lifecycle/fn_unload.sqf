#include "\intercept_events\macros.hpp"
// Unloads the plugins until intercept_events_fnc_reload is called or the game is started again.

if (isNil "intercept_events_session") exitWith {};
isNil {["unloaded"] call FUNC(tell)};
nil
