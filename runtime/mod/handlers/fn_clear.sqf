#include "\intercept_events\macros.hpp"
// Removes every handler that the plugins added.

keys (missionNamespace getVariable ["intercept_events_attachments", createHashMap]) call FUNC(detach);
{[_x, false] call FUNC(remove)} forEach keys GVAR(handlers);
nil
