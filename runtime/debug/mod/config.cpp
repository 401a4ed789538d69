// Only a debug build has this addon.
class CfgPatches {
    class intercept_events_debug {
        name = "Intercept Events debugger";
        units[] = {};
        weapons[] = {};
        requiredVersion = 2.14;
        requiredAddons[] = {"intercept_events"};
    };
};

class CfgFunctions {
    // Functions run in the order of their tags, and the game's own tag is older than any mod's, however those are loaded.
    class A3 {
        class intercept_events_debug {
            class intercept_events_start {
                file = "\intercept_events_debug\fn_start.sqf";
                headerType = -1;
                preStart = 1;
                preInit = 1;
            };
        };
    };
    class intercept_events_debug {
        class debugger {
            file = "\intercept_events_debug";
            class listen { headerType = -1; };
            class error { headerType = -1; };
            class arm { headerType = -1; };
            class probe { headerType = -1; };
            class scopes { headerType = -1; };
            class locals { headerType = -1; };
            class evaluate { headerType = -1; };
            class sketch { headerType = -1; };
            class show { headerType = -1; };
            class held { headerType = -1; };
            class assign { headerType = -1; };
        };
    };
};
