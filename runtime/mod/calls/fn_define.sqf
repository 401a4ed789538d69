#include "\intercept_events\macros.hpp"
// Defines an exposed function. Gives what stands in the way, or "". It is final, so no client can broadcast another.

params ["_name"];
private _old = missionNamespace getVariable [_name, {}];
if !(_old isEqualType {}) exitWith {format ["a variable of that name holds a value of type %1", typeName _old]};
private _isFinal = isFinal _old;
if (_isFinal && {!("""intercept_events_fnc_exposed""" in toString _old)}) exitWith {
    ["a final function has that name", "another mod exposes it"] select ("_ie_exposed" in toString _old)
};

if (!_isFinal) then {missionNamespace setVariable [_name, compileFinal (_name call FUNC(stub))]};
uiNamespace setVariable [EXPOSED_NAME, EXPOSED];
EXPOSED set [_name, true];
""
