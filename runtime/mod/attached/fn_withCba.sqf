#include "\intercept_events\macros.hpp"
// Runs code that uses CBA, or keeps it until CBA has had its preInit, which may come after ours. Says whether CBA is there.
// With a key, the code gives what fn_detach needs.

params ["_key", "_args", "_code"];
if (isNil "CBA_fnc_addEventHandler") exitWith {false};
if (isNil "intercept_events_attachments") then {GVAR(attachments) = createHashMap};
if (_key != "") then {GVAR(attachments) set [_key, []]};

private _run = {
    params ["_key", "_args", "_code"];
    if (_key == "") exitWith {_args call _code};
    if (_key in GVAR(attachments)) then {GVAR(attachments) set [_key, _args call _code]};
};
if (isNil "intercept_events_cbaReady" && {!isNil "CBA_fnc_preInit"} && {isClass (configFile >> "CfgPatches" >> "intercept_events_cba")}) then {
    GVAR(cbaQueue) = (missionNamespace getVariable ["intercept_events_cbaQueue", []]) + [[_this, _run]];
} else {
    call _run;
};
true
