#include "\intercept_events\macros.hpp"
// Runs what the user typed in the debugger. At a probe it sees that script's locals, _this and namespace.

GVAR(error) = "";
private _ie_expression = compile (_this select 0);
if (GVAR(error) != "") then {throw GVAR(error)};
(if (isNil "_ie_this") then {[]} else {_ie_this param [0, []]}) call {
    with (if (isNil "_ie_namespace") then {missionNamespace} else {_ie_namespace}) do _ie_expression
}
