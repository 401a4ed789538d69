// Calls each built mod's own function of the name _this.

private _ie_function = _this;
{
    [] call (missionNamespace getVariable [format ["%1_fnc_%2", configName _x, _ie_function], {}]);
} forEach ("true" configClasses (configFile >> "CfgInterceptEventsMods"));

// The shared functions have taken the names of those of a mod of the first release, whose files are still there.
if (isClass (configFile >> "CfgPatches" >> "intercept_events")) then {
    [] call compile preprocessFileLineNumbers format ["\intercept_events\lifecycle\fn_%1.sqf", _ie_function];
};
nil
