#include "\intercept_events\macros.hpp"
// Waits for a pending call, and gives its outcome. It reads the variables of fn_exposed.
// The answer comes with a frame, so the game never waits for a host that is busy with the call's own work.

_ie_outcome params ["", "_ie_ticket", "_ie_seconds"];
// The host keeps the time limit. This one is for a host that cannot.
private _ie_due = diag_tickTime + _ie_seconds + 1;
private _ie_nextPoll = diag_tickTime + 0.1;
private _ie_loss = "the host died while it ran";

private _ie_look = {
    // No frames come while a mission loads. A remote caller must not lend its name to the work of one.
    if (diag_tickTime > _ie_nextPoll && {_ie_sender < 0 && {!isNil "intercept_events_session"}}) then {
        _ie_nextPoll = diag_tickTime + 0.1;
        call FUNC(frame);
    };
    if (_ie_answers isNotEqualTo []) exitWith {};
    if !(_ie_ticket in WAITING) exitWith {_ie_answers pushBack [FAILED, "it was called before the game was saved"]};

    (call FUNC(status)) params ["_ie_trouble", "_ie_id", "_ie_state"];
    if (_ie_id != _ie_host || {_ie_state in ["starting", "off"]}) exitWith {_ie_answers pushBack [FAILED, _ie_loss]};
    _ie_loss = ["the host died while it ran", "the host hung while it ran, and is gone"] select (_ie_state == "stalled");
    if (diag_tickTime < _ie_due) exitWith {};

    private _ie_last = if (_ie_trouble == "") then {["collect", _ie_ticket] call FUNC(ask)} else {[FAILED, _ie_trouble]};
    if (_ie_last select 0 != PENDING) exitWith {_ie_answers pushBack _ie_last};
    _ie_due = diag_tickTime + (_ie_last select 2);
};
waitUntil {
    if (_ie_answers isEqualTo []) then {isNil {with missionNamespace do _ie_look}};
    _ie_answers isNotEqualTo []
};
WAITING deleteAt _ie_ticket;
_ie_answers select 0
