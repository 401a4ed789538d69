#include "\intercept_events\macros.hpp"
// Begins a session in a loaded save. The handlers that the save brought belong to a session that is over.

private _wasRestored = call FUNC(isRestored);
GVAR(loaded) = false;
"loadedSave" call FUNC(start);
call FUNC(postInit);
if (_wasRestored && {!isNil "intercept_events_session"}) then {["Loaded", GVAR(saveType)] call FUNC(repeat)};
