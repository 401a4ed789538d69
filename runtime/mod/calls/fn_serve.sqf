#include "\intercept_events\macros.hpp"
// Runs what the host asks for until it is done, and gives its result. Takes the host's first reply.
// The code that it runs can see these variables, hence their prefix.

private _ie_reply = _this;
private _ie_result = [];
// One unscheduled loop ends after 10,000 rounds.
while {_ie_reply != ""} do {
    while {_ie_reply != ""} do {
        private _ie_message = _ie_reply call FUNC(receive);
        if (count _ie_message > 3) then {
            _ie_reply = EXTENSION callExtension str (_ie_message call FUNC(run));
        } else {
            _ie_result = _ie_message param [0, []];
            _ie_reply = "";
        };
    };
};
_ie_result param [0]
