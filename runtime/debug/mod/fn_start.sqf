#include "\intercept_events_debug\macros.hpp"
// Takes the breakpoints from the host before any mod's script runs: as the game starts, and in each mission.
// The bridge begins in its usual turn, so this makes the few tables that a request needs.

private _ie_isMission = _this select 0 == "preInit";
with ([uiNamespace, missionNamespace] select _ie_isMission) do {
    if (_ie_isMission && FUNC(isMenuScene) || {call FUNC(connect) == ""}) exitWith {};
    if (isNil "intercept_events_compiled") then {
        GVAR(error) = "";
        GVAR(faults) = createHashMap;
        GVAR(compiled) = createHashMap;
    };
    // The extension joins the host on a thread of its own.
    private _ie_until = diag_tickTime + 15;
    for "_ie_round" from 1 to 1e7 do {
        if (diag_tickTime > _ie_until || {!("starting" in (EXTENSION callExtension "[""?""]"))}) exitWith {};
    };
    if (!_ie_isMission) exitWith {TELL("debug-arm",[])};
    call DEBUG(listen);
    TELL("debug-start",[]);
};
