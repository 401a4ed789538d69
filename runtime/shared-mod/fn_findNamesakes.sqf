// Two mods of one name have the same addon, functions and extension, of which the game takes one.

{
    private _builds = "true" configClasses _x;
    if (count _builds > 1) then {
        diag_log text format [
            "[intercept_events] error: The mods %1 have the same name (%2), so only one of them runs. Load one only, or change ""name"" in the other's intercept.json and build it again.",
            _builds apply {configSourceMod _x} joinString " and ",
            configName _x
        ];
    };
} forEach ("true" configClasses (configFile >> "CfgInterceptEventsMods"));
