#include "\intercept_events\macros.hpp"
// Runs what the host asks for until it is done, and gives its result. Takes the host's first reply.
// The code that it runs can see these variables, hence their prefix. By _ie_running, fn_failed knows whose an error is.

[_this, []] params ["_ie_reply", "_ie_result"];
// One unscheduled loop ends after 10,000 rounds.
while {_ie_reply != ""} do {
    while {_ie_reply != ""} do {
        _ie_reply select [0, 1] != "+" || FUNC(gather);
        // A request leaves its encoded result in a list in _ie_outcome, or else the cause of its failure.
        parseSimpleArray _ie_reply params [["_ie_values", []], ["_ie_patches", []], ["_ie_lines", []], ["_ie_running", ""], "_ie_source", ["_ie_outcome", ""]];
        if (_ie_running == "") then [{
            call FUNC(receive);
            _ie_result = _ie_values;
            _ie_reply = "";
        }, {
            // A known command with nothing to patch or log runs at once. An error ends only the isNil, so the host is always answered.
            isNil (GVAR(compiled) getOrDefault [[_ie_source, _ie_patches, _ie_lines], FUNC(run)]);
            // After an error inside a command the script goes on, to a result that is not to be trusted.
            _ie_reply = EXTENSION callExtension str ([GVAR(faults) deleteAt _ie_running] param [0, ["r", _ie_running, _ie_outcome isEqualType [], _ie_outcome]]);
        }];
    };
};
_ie_result param [0]
