#include "\intercept_events_debug\macros.hpp"
// The value that fn_show keeps by this id.

if !(_this in HELD) then {throw "The game has gone on since this value was shown."};
HELD get _this param [0]
