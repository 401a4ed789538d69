#include "\intercept_events\macros.hpp"
// Gives a class's handler to one object, if it is of that class and has not got it. With _afresh, it gets a new one.

params ["_key", "_object", "_afresh"];
if !(_key in GVAR(handlers) && {!isNull _object}) exitWith {};
(GVAR(attachments) get _key select 0) params ["", "_class", "_event", "_source"];
if (_class countType [_object] == 0) exitWith {};

private _own = _key + "/" + (_object call FUNC(entity) select 1);
private _mark = "intercept_events_class_" + _key;
if (_event == "Init") exitWith {
    // A respawn copies the mark, which then names another object.
    if (_object getVariable [_mark, ""] == _own) exitWith {};
    _object setVariable [_mark, _own];
    [_object] call compile _source;
};

// Whether a respawn copies a handler varies with the event and the machine, so both objects start again.
if (_afresh) then {[_own, false] call FUNC(remove)};
if (_own in GVAR(handlers)) exitWith {};
private _isDue = format ["intercept_events_handlers getOrDefault [%1, []] param [3, -1] == _thisEventHandler", str _own];
if (_event == "Respawn") then {
    // The new unit may have both the copy and its own by now.
    _isDue = _isDue + format [" && {_this select 0 getVariable [%1, objNull] != _this select 0} && {_this select 0 setVariable [%1, _this select 0]; true}", str _mark];
};
[_own, "addEventHandler", _object, "", _event, "if (" + _isDue + ") then {" + _source + "}"] call FUNC(add);
nil
