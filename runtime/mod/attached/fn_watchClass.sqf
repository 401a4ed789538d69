#include "\intercept_events\macros.hpp"
// Puts a handler on every object of a class. The game does so by itself, so that a busy host misses no new object.

params ["_key", "_class", "_event", "_source"];
if (isNil "intercept_events_attachments") then {GVAR(attachments) = createHashMap};
GVAR(attachments) set [_key, [[_key, _class, _event, _source], {
    params ["_key"];
    {[_x, false] call FUNC(remove)} forEach (keys GVAR(handlers) select {_x == _key || {_x find (_key + "/") == 0}});
}]];

// The forwarder works while its key is among the handlers, so the first of these has that key.
[_key, "addMissionEventHandler", false, "", "EntityCreated", format ["[%1, _this param [0], false] call intercept_events_fnc_offer", str _key]] call FUNC(add);
if (_event != "Init") then {
    [_key + "/", "addMissionEventHandler", false, "", "EntityRespawned", format ["{[%1, _x, true] call intercept_events_fnc_offer} forEachReversed (_this select [0, 2])", str _key]] call FUNC(add);
};

private _search = {
    params ["_key", "_class"];
    private _objects = entities [[_class], [], true, false] + allMissionObjects _class;
    {[_key, _x, false] call FUNC(offer)} forEach (_objects arrayIntersect _objects);
};
call _search;
// That EntityCreated is raised for what the mission's file places is not documented.
if (GVAR(phase) == "preInit") then {
    [_key, _class, _search] spawn {
        waitUntil {GVAR(phase) != "preInit"};
        isNil (_this select 2);
    };
};
nil
