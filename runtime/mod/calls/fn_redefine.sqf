#include "\intercept_events\macros.hpp"
// The game skips the call of an undefined function, which would read as a result of nil. So what an earlier mission
// exposed is there from the start, and throws until it has a lambda. It is not final, in case the mission wants the name.

{
    if (isNil _x) then {missionNamespace setVariable [_x, compile _y]};
} forEach EXPOSED;
