#include "\intercept_events\macros.hpp"
// The value of an id. One that is gone, or from an earlier mission, is the null of its type.

if (_this in GVAR(entities)) exitWith {GVAR(entities) get _this};
if (_this in UNSAVED) exitWith {UNSAVED get _this};

(_this splitString " ") params ["_type", ["_name", ""]];
switch (_type) do {
    case "OBJECT": {objNull};
    case "GROUP": {grpNull};
    case "CONTROL": {controlNull};
    case "DISPLAY": {displayNull};
    case "CONFIG": {configNull};
    case "TASK": {taskNull};
    case "LOCATION": {locationNull};
    case "SCRIPT": {scriptNull};
    case "SIDE": {
        private _sides = [west, east, independent, civilian, sideLogic, sideEnemy, sideFriendly, sideEmpty, sideAmbientLife];
        _sides param [_sides findIf {"SIDE " + str _x == _this}, sideUnknown]
    };
    case "NAMESPACE": {
        private _index = ["mission", "ui", "profile", "parsing", "local", "server", "missionProfile"] find _name;
        [missionNamespace, uiNamespace, profileNamespace, parsingNamespace, localNamespace, serverNamespace, missionProfileNamespace] param [_index]
    };
    default {nil};
}
