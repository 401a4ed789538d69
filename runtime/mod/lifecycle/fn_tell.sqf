#include "\intercept_events\macros.hpp"
// Moves the session to a phase, and lets the plugins catch up with it. Unscheduled only.

params ["_phase", ["_request", ""]];
GVAR(phase) = _phase;
uiNamespace setVariable ["intercept_events_running", _phase in ["preInit", "postInit"]];
GVAR(poll) = str ["p", GVAR(session), _phase, GVAR(origin)];
(EXTENSION callExtension str ["s", GVAR(session), _phase, _request, GVAR(origin)]) call FUNC(serve);
nil
