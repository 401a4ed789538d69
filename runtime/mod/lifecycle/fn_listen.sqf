#include "\intercept_events\macros.hpp"
// Adds those of the mod's own mission handlers that are missing. These ids are not reused within a mission.

{
    _x params ["_event", "_code"];
    private _id = GVAR(ownHandlers) getOrDefault [_event, -1];
    if (_id < 0 || {!(getEventHandlerInfo [_event, _id] param [0, true])}) then {
        GVAR(ownHandlers) set [_event, addMissionEventHandler [_event, _code]];
    };
} forEach [
    ["EachFrame", FUNC(frame)],
    ["EntityRespawned", FUNC(respawned)],
    ["ScriptError", FUNC(failed)],
    // Left to the next frame, when the game has finished loading.
    ["Loaded", {GVAR(loaded) = true; GVAR(saveType) = _this param [0, ""]}]
];
