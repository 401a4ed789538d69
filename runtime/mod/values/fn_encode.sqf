#include "\intercept_events\macros.hpp"
// Turns _x, which may be nil, into something that str prints exactly. For use with apply, so without exitWith.

if (isNil "_x") then {[TAG_NIL]} else {
    switch (typeName _x) do {
        case "STRING";
        case "BOOL": {_x};
        case "SCALAR";
        case "NaN": {_x call FUNC(number)};
        case "OBJECT";
        case "GROUP": {_x call FUNC(entity)};
        case "ARRAY": FUNC(array);
        case "HASHMAP": {
            private _map = _x;
            [TAG_MAP, keys _map apply {[_x, _map get _x] apply FUNC(encode)}]
        };
        default {_x call FUNC(other)};
    }
}
