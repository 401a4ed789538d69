#include "\intercept_events\macros.hpp"
// The body of a custom callback, whose own code sets _ie_callback. It may be called from any script and namespace.

private _ie_outcome = [];
isNil {
    with missionNamespace do {
        if (isNil "intercept_events_session") exitWith {};
        private _ie_reply = EXTENSION callExtension str (_ie_callback + [[_this] apply FUNC(encode)]);
        if (_ie_callback select 0 == "c") then {_ie_outcome = [_ie_reply call FUNC(serve)]};
    };
};
_ie_outcome param [0]
