#include "\intercept_events\macros.hpp"
// Encodes the array _x, whose numbers are finite, by printing it whole. A tiny number loses digits that way, so the text is read back.

private _text = "[]";
// Unary toFixed outlasts this function and cannot be read, so a script's own setting is left alone.
if (str [0, 0.5] == "[0,0.5]") then {
    toFixed 20;
    _text = str _x;
    toFixed -1;
};
if (parseSimpleArray _text isEqualTo _x) then [{[TAG_PRINTED, _text]}, {_x apply FUNC(encode)}]
