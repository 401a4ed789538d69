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
    class intercept_events_debug {
        class debugger {
            file = "\intercept_events_debug";
            class start { preInit = 1; };
            class arm { headerType = -1; };
            class probe { headerType = -1; };
            class evaluate { headerType = -1; };
        };
    };
};
