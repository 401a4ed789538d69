#include "\intercept_events\macros.hpp"
// The game skips the call of an undefined function, which would read as a result of nil. So what the build found, or an
// earlier mission exposed, is there from the start and throws until it has a lambda. The mission may still take the name.

{
    if (isNil _x) then {missionNamespace setVariable [_x, compile (_x call FUNC(stub))]};
} forEach (getArray (configFile >> "CfgPatches" >> EXTENSION >> "exposed") + keys EXPOSED);
