#define ROUNDS 2000

selftest_began = true;
private _report = {diag_log text ((["SELFTEST"] + _this) joinString "|")};
private _patience = diag_tickTime + 30;
waitUntil {!isNil "selftest_ready" || diag_tickTime > _patience};
waitUntil {!hasInterface || {!isNull findDisplay 46}};
["game", productVersion joinString " "] call _report;
["check", !isNil "selftest_ready", true, "the extension loads and the host answers"] call _report;
if (isNil "selftest_ready") exitWith {["done"] call _report};
["bridge", "intercept_events_self_test_plugins" callExtension "[""?""]"] call _report;

selftest_fnc_unit = {createGroup west createUnit ["B_Soldier_F", [100, 100, 0], [], 0, "NONE"]};
{
    _x params ["_confirmed", "_assumption", "_check"];
    private _holds = false;
    isNil {_holds = [call _check] isEqualTo [true]};
    ["check", _holds, _confirmed, _assumption] call _report;
} forEach call compileScript ["checks.sqf"];

call selftest_fnc_later;
private _doomed = call selftest_fnc_unit;
_doomed call selftest_fnc_keep;
deleteVehicle _doomed;
private _watched = [call selftest_fnc_unit, call selftest_fnc_unit];
_watched call selftest_fnc_watchOneOfTwo;
{_x setDamage 1} forEach _watched;
selftest_unloads = [];
if (hasInterface) then {
    isNil {
        private _display = findDisplay 46 createDisplay "RscDisplayEmpty";
        _display displayAddEventHandler ["Unload", {selftest_unloads pushBack "older"}];
        _display displayAddEventHandler ["Unload", {selftest_unloads pushBack "newer"}];
        _display closeDisplay 2;
    };
};
call selftest_fnc_logLongLine;
sleep 1;
["check", call selftest_fnc_calls == 1, true, "a plugin's MP handler is heard, and a disposed one is not"] call _report;
if (hasInterface) then {
    ["check", selftest_unloads isEqualTo ["newer", "older"], true, "a display's newest Unload runs first, so a plugin's comes before the mission's end"] call _report;
};
["check", !isNil "selftest_later", true, "a plugin gets back into the game in the next frame"] call _report;
["check", isNull call selftest_fnc_kept, true, "a deleted object is null to a plugin"] call _report;

// GroupCreated is an event that a script can raise at will, and it passes an entity that the bridge has not seen.
private _measure = {
    private _seconds = 0;
    isNil {
        private _start = diag_tickTime;
        for "_round" from 1 to ROUNDS do {deleteGroup createGroup east};
        _seconds = diag_tickTime - _start;
    };
    ["cost", (_seconds * 1e6 / ROUNDS) toFixed 1, _this] call _report;
};
"no handler" call _measure;
private _empty = addMissionEventHandler ["GroupCreated", {}];
"an empty SQF handler" call _measure;
removeMissionEventHandler ["GroupCreated", _empty];
{
    _x call selftest_fnc_watchGroups;
    ["a plugin's handler", "a plugin's deferred handler"] select _x call _measure;
    sleep 0.5;
    call selftest_fnc_unwatch;
} forEach [false, true];
["check", call selftest_fnc_calls == 2 * ROUNDS, true, "every measured event reached the plugin"] call _report;
["done"] call _report;
