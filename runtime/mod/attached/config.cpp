class CfgPatches {
    class intercept_events_attached {
        units[] = {};
        weapons[] = {};
        requiredAddons[] = {"intercept_events"};
    };
};

class CfgFunctions {
    class intercept_events {
        class attached {
            file = "\intercept_events\attached";
            class detach { headerType = -1; };
            class watchClass { headerType = -1; };
            class offer { headerType = -1; };
            class withCba { headerType = -1; };
        };
    };
};
