#include "\intercept_events\macros.hpp"
// The source of the exposed function with this name. It holds no key, so a copy that a script has kept outlasts any reload or host.

format [
    "private _ie_exposed = ""%1""; call (missionNamespace getVariable [""intercept_events_fnc_exposed"", {throw ""%1 failed: its mod is not loaded on this machine.""}])",
    _this
]
