#include "\intercept_events\macros.hpp"
// The game runs this scheduled, and a call into the host must not be interrupted.

if (isNil "intercept_events_session") exitWith {};
isNil {["postInit"] call FUNC(tell)};
[] spawn FUNC(watchEnd);
