#include "\intercept_events\macros.hpp"
// Asks a host that was ready about an exposed function, and gives the outcome. Unscheduled only.

private _ie_outcomes = [(EXTENSION callExtension str ["c", "exposed", _this]) call FUNC(serve)];
_ie_outcomes param [0, []] call {
    if (_this isNotEqualTo []) exitWith {_this};
    [FAILED, switch (call FUNC(status) select 2) do {
        case "stalled": {"the host missed its deadline, and may yet finish the call"};
        case "ready": {"the host gave no answer; see the log"};
        default {"the host died while it ran"};
    }]
}
