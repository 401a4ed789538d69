// Loaded only beside CBA, and after it.
class CfgPatches {
    class intercept_events_cba {
        units[] = {};
        weapons[] = {};
        requiredAddons[] = {"intercept_events", "cba_main"};
        skipWhenMissingDependencies = 1;
    };
};

// Runs what fn_withCba has kept.
class Extended_PreInit_EventHandlers {
    intercept_events = "intercept_events_cbaReady = true; {_x select 0 call (_x select 1)} forEach (missionNamespace getVariable ['intercept_events_cbaQueue', []]); intercept_events_cbaQueue = nil;";
};
