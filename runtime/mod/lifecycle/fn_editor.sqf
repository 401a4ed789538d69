#include "\intercept_events\macros.hpp"
// Keeps a session going in the editor, which runs no preInit and wipes missionNamespace before some of its events.
// _this is the name of such an event, or "".

private _display = findDisplay 313;
if !(isNull _display || {_display getVariable ["intercept_events_watched", false]}) then {
    _display setVariable ["intercept_events_watched", true];
    _display displayAddEventHandler ["Unload", {
        if (IN_EDITOR) then {CURRENT_SESSION call FUNC(end)};
    }];
    // For a wipe that no event tells of. One of these two is raised in every frame.
    {
        _display displayAddEventHandler [_x, {
            if (!IN_EDITOR && {is3DEN}) then {"" call FUNC(editor)};
        }];
    } forEach ["MouseMoving", "MouseHolding"];
};
if (IN_EDITOR) exitWith {if (!isNil "intercept_events_session") then FUNC(listen)};

"editor" call FUNC(start);
GVAR(inEditor) = true;
if (_this != "" && {!isNil "intercept_events_session"}) then {[_this] call FUNC(repeat)};
