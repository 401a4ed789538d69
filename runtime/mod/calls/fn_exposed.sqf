#include "\intercept_events\macros.hpp"
// The body of an exposed function, whose own code sets _ie_exposed. It may be called from any script and namespace.

// A headless client's id reads as 0.
private _ie_sender = if (isRemoteExecuted || {remoteExecutedOwner != 0}) then {remoteExecutedOwner} else {-1};
private _ie_canWait = canSuspend;
private _ie_outcome = [FAILED, "a script error ended the call; see the log"];
private _ie_host = "";
private _ie_answers = [];
isNil {
    with missionNamespace do {
        (call FUNC(status)) params ["_ie_trouble", "_ie_id"];
        if (_ie_trouble != "") exitWith {_ie_outcome = [FAILED, _ie_trouble + ", so it was not run"]};
        _ie_host = _ie_id;
        private _ie_caller = if (_ie_sender < 0) then {[]} else {_ie_sender call FUNC(caller) apply FUNC(encode)};
        _ie_outcome = ["call", _ie_exposed, _ie_canWait, _ie_caller, call FUNC(arguments)] call FUNC(ask);
        if (_ie_outcome select 0 != PENDING) exitWith {};
        uiNamespace setVariable [WAITING_NAME, WAITING];
        WAITING set [_ie_outcome select 1, _ie_answers];
    };
};
if (_ie_outcome select 0 == PENDING) then {
    _ie_outcome = call (missionNamespace getVariable "intercept_events_fnc_await");
};
if (_ie_outcome select 0 != DONE) then {throw format ["%1 failed: %2", _ie_exposed, _ie_outcome select 1]};
_ie_outcome param [1]
