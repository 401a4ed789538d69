#include "\intercept_events\macros.hpp"
// The displays are not enough to tell: a mission that playMission starts from the menu may have opened none of its own yet.

if (isMultiplayer || {!ONLY_MENU_IS_OPEN}) exitWith {false};

private _names = [""];
{
    private _folder = getText (configFile >> "CfgMissions" >> "Cutscenes" >> _x >> "directory") splitString "\/";
    _names append [_x, _folder param [count _folder - 1 max 0, ""] splitString "." param [0, ""]];
} forEach getArray (configFile >> "CfgWorlds" >> worldName >> "cutscenes");
_names findIf {_x == missionName} >= 0
