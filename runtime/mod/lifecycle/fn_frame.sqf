#include "\intercept_events\macros.hpp"
// The extension answers by itself unless the host has asked for a frame.

if (GVAR(loaded)) then FUNC(resume);
private _ie_reply = EXTENSION callExtension GVAR(poll);
if (_ie_reply != "") then {_ie_reply call FUNC(serve)};
if (diag_frameNo % 30 == 0) then {128 call FUNC(sweep)};
