class CfgPatches {
    class intercept_events {
        name = "Intercept Events";
        units[] = {};
        weapons[] = {};
        // For the ScriptError event.
        requiredVersion = 2.14;
        requiredAddons[] = {};
        // The build lists here the functions that the plugins expose.
        exposed[] = {};
    };
};

// The header that the game adds to a function would cost every event several commands.
#define BARE(name) class name { headerType = -1; }

class CfgFunctions {
    class intercept_events {
        class lifecycle {
            file = "\intercept_events\lifecycle";
            class connect { preStart = 1; };
            class preInit { preInit = 1; };
            class postInit { postInit = 1; };
            class reload {};
            class unload {};
            class isMenuScene {};
            class isRestored {};
            class reset {};
            class start {};
            class resume {};
            class editor {};
            class repeat {};
            class end {};
            class listen {};
            class tell {};
            class watchEnd {};
            BARE(frame);
        };
        class calls {
            file = "\intercept_events\calls";
            BARE(serve);
            BARE(gather);
            BARE(receive);
            BARE(conclude);
            BARE(run);
            BARE(callback);
            BARE(failed);
            BARE(lambda);
            BARE(define);
            BARE(stub);
            BARE(exposed);
            BARE(caller);
            BARE(ask);
            BARE(status);
            BARE(await);
            BARE(settle);
            class redefine { preInit = 1; };
        };
        class values {
            file = "\intercept_events\values";
            BARE(arguments);
            BARE(encode);
            BARE(array);
            BARE(print);
            BARE(number);
            BARE(entity);
            BARE(register);
            BARE(other);
            BARE(resolve);
            BARE(release);
            BARE(sweep);
        };
        class handlers {
            file = "\intercept_events\handlers";
            BARE(channel);
            BARE(add);
            BARE(remove);
            BARE(clear);
            BARE(respawned);
            BARE(tie);
            BARE(untie);
        };
        class attached {
            file = "\intercept_events\attached";
            BARE(detach);
            BARE(watchClass);
            BARE(offer);
            BARE(withCba);
        };
    };
};

// The editor runs no preInit of its own.
class Cfg3DEN {
    class EventHandlers {
        class intercept_events {
            init = "'' call intercept_events_fnc_editor";
            onTerrainNew = "'OnTerrainNew' call intercept_events_fnc_editor";
            onMissionNew = "'OnMissionNew' call intercept_events_fnc_editor";
            onMissionLoad = "'OnMissionLoad' call intercept_events_fnc_editor";
            onMissionPreviewEnd = "'OnMissionPreviewEnd' call intercept_events_fnc_editor";
        };
    };
};
