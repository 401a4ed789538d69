#include "\intercept_events\macros.hpp"
// Removes every handler that the plugins added.

{[_x, false] call FUNC(remove)} forEach keys GVAR(handlers);
nil
