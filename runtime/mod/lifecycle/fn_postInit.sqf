#include "\intercept_events\macros.hpp"
// The game runs this scheduled, and a call into the host must not be interrupted. Nor may this wait: other mods' turn is next.

if (isNil "intercept_events_session") exitWith {};

private _announce = {
    if (_this != CURRENT_SESSION) exitWith {};
    call FUNC(watchEnd);
    ["postInit"] call FUNC(tell);
};
// Someone who joins late may have no unit yet, and a scene behind the menu that went unrecognised never gets one.
private _isEarly = hasInterface && {if (isServer) then {ONLY_MENU_IS_OPEN} else {isNull player}};
if (!_isEarly) then {isNil {GVAR(session) call _announce}};
if (!hasInterface) exitWith {};

[GVAR(session), _isEarly, _announce] spawn {
    params ["_session", "_isEarly", "_announce"];
    if (_isEarly) then {
        waitUntil {!isNull ([player, MISSION_DISPLAY] select isServer)};
        isNil {_session call _announce};
    };
    waitUntil {!isNull MISSION_DISPLAY};
    isNil {if (_session == CURRENT_SESSION) then FUNC(watchEnd)};
};
