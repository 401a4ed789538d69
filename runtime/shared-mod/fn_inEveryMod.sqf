// Calls each built mod's own function of the name _this.

private _ie_function = _this;
{
    [] call (missionNamespace getVariable [format ["%1_fnc_%2", configName _x, _ie_function], {}]);
} forEach ("true" configClasses (configFile >> "CfgInterceptEventsMods"));

// The shared functions have taken the names of those of a mod of the first release, whose files are still there.
private _ie_file = format ["\intercept_events\lifecycle\fn_%1.sqf", _ie_function];
if (fileExists _ie_file) then {[] call compile preprocessFileLineNumbers _ie_file};
nil
