// What all built mods have in common. The game merges these classes, and any one mod's scripts then serve them all,
// so their names and meaning must stay the same in every release.
// A build replaces two names here: intercept_events_own with the mod's, and intercept_events_build with one that
// differs between two mods of one name, whose other addons hide each other.
class CfgPatches {
    class intercept_events_build {
        name = "Intercept Events, shared functions";
        units[] = {};
        weapons[] = {};
        requiredVersion = 2.14;
        requiredAddons[] = {};
    };
    // The name of the first release's addon, which users' own addons may require.
    class intercept_events {
        units[] = {};
        weapons[] = {};
        requiredAddons[] = {};
    };
};

class CfgInterceptEventsMods {
    class intercept_events_own {
        class intercept_events_build {};
    };
};

class CfgFunctions {
    class intercept_events {
        // A mod of the first release has these two classes too. A function's own file wins over its category's folder.
        class lifecycle {
            class reload { file = "\intercept_events_build\fn_reload.sqf"; };
            class unload { file = "\intercept_events_build\fn_unload.sqf"; };
        };
        class shared {
            class inEveryMod { file = "\intercept_events_build\fn_inEveryMod.sqf"; };
            class findNamesakes { file = "\intercept_events_build\fn_findNamesakes.sqf"; preStart = 1; };
        };
    };
};
