#include "\intercept_events\macros.hpp"
// Ends the session _this, unless another has begun: a display can outlast the session that watched it.

if (_this != "" && {_this == CURRENT_SESSION}) then {
    GVAR(inEditor) = false;
    ["ended"] call FUNC(tell);
};
