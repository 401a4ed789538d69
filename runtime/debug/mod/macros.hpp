#include "\intercept_events\macros.hpp"

#define DEBUG(name) intercept_events_debug_fnc_##name
#define TELL(kind,values) ((EXTENSION callExtension str ["c", kind, values apply FUNC(encode)]) call FUNC(serve))

// Where requests run. Before the first mission, only uiNamespace has the addons' functions.
#define HOME (if (isNil {missionNamespace getVariable "intercept_events_compiled"}) then {uiNamespace} else {missionNamespace})

// The debugger's state is in uiNamespace, where no saved game replaces it.
#define BREAKPOINTS_NAME "intercept_events_breakpoints"
#define STEPS_NAME "intercept_events_steps"
#define STEPPED_NAME "intercept_events_stepped"
#define HELD_NAME "intercept_events_held"
#define HELD_COUNT_NAME "intercept_events_heldCount"
#define HELD (uiNamespace getVariable [HELD_NAME, createHashMap])

#define LOCALS(scope) (scope select 3)
