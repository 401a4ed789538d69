#include "\intercept_events_debug\macros.hpp"
// Sets an element, an entry or a variable. Takes the ids of what has it, of its key and of the value. Gives why not, or "".

(_this apply {_x call DEBUG(held)}) params ["_owner", "_key", "_value"];
if (isNil "_owner" || isNil "_key") exitWith {"nil has nothing that could be set."};
if (_owner isEqualType []) exitWith {
    if !(_key isEqualType 0 && {_key >= -(count _owner)} && {round _key < count _owner}) exitWith {"The array has no such element."};
    _owner set [[_key, _key + count _owner] select (_key < 0), if (isNil "_value") then {nil} else {_value}];
    ""
};
if (_owner isEqualType createHashMap) exitWith {
    if (isFinal _owner) exitWith {"The hash map is final."};
    _owner set [_key, if (isNil "_value") then {nil} else {_value}];
    ""
};
private _isNamespace = _owner isEqualType uiNamespace;
if !(_isNamespace || {typeName _owner in ["OBJECT", "GROUP", "CONTROL", "DISPLAY", "LOCATION"] && {!isNull _owner}}) exitWith {
    "This value has nothing that could be set."
};
private _old = _owner getVariable _key;
if (_isNamespace && {!isNil "_old"} && {_old isEqualTypeAny [{}, createHashMap]} && {isFinal _old}) exitWith {
    _key + " is final, so the game lets nothing replace it."
};
_owner setVariable [_key, if (isNil "_value") then {nil} else {_value}];
""
