#include "\intercept_events\macros.hpp"
// Encodes the array _x. Only one that holds more than strings, Booleans, numbers and such arrays goes item by item.

private _types = (flatten _x apply {typeName _x}) - ["STRING", "BOOL"];
if (_types isEqualTo []) then [{_x}, {
    if (_types - ["SCALAR"] isEqualTo []) then [FUNC(print), {_x apply FUNC(encode)}]
}]
