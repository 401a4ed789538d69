#include "\intercept_events_debug\macros.hpp"
// Gives [type, start of the content, size] for _x, which may be nil. For use with apply, so without exitWith.
// The caller's _ie_room bounds the values in all, and so ends a cycle. Its _ie_longest bounds a text.

_ie_room = _ie_room - 1;
if (isNil "_x") then {[]} else {
    private _type = typeName _x;
    switch (_type) do {
        case "SCALAR";
        case "NaN";
        case "BOOL": {[_type, _x, 0]};
        case "ARRAY";
        case "HASHMAP": {
            private _ie_longest = 400;
            private _items = [];
            {
                if (_ie_room <= 0) exitWith {};
                if (_type == "ARRAY") then {_items pushBack call DEBUG(sketch)} else {_items append ([_x, _y] apply DEBUG(sketch))};
            } forEach _x;
            [_type, _items, count _x]
        };
        default {
            private _text = if (_type == "STRING") then {_x} else {str _x};
            private _isNull = _type in ["OBJECT", "GROUP", "CONTROL", "DISPLAY", "LOCATION"] && {isNull _x};
            [_type, _text select [0, _ie_longest], [count _text, 0] select _isNull]
        };
    }
}
