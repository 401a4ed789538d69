#include "\intercept_events\macros.hpp"
// The ScriptError handler. A handler that a request sets off is a script of its own, with no request on its stack.

GVAR(error) = _this select 0;
private _request = "";
{_request = _x param [3, createHashMap] getOrDefault ["_ie_running", _request]} forEach (_this param [5, []]);
if (_request != "") then {GVAR(faults) set [_request, ["r", _request, false, GVAR(error)], true]};
