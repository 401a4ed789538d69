#include "\intercept_events\macros.hpp"
// Encodes the whole _this of an event whose shape is not certain.

if (isNil "_this") exitWith {[]};
(if (_this isEqualType []) then {_this} else {[_this]}) apply FUNC(encode)
