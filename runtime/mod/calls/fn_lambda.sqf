#include "\intercept_events\macros.hpp"
// Calls a lambda that stands for code, and gives [its result], or [] if it failed or is gone. That code sets _ie_lambda:
// the key, and then code that gives the arguments or else how many of the elements of _this they are.

private _ie_given = [];
isNil {
    _ie_lambda params ["_ie_key", "_ie_passed"];
    private _ie_variables = if (_ie_passed isEqualType {}) then {call _ie_passed} else {[]};
    with missionNamespace do {
        if (isNil "intercept_events_session") exitWith {};
        if (_ie_passed isEqualType 0 && {!isNil "_this"}) then {
            _ie_variables = (if (_this isEqualType []) then {_this} else {[_this]}) select [0, _ie_passed];
        };
        private _ie_reply = EXTENSION callExtension str ["c", _ie_key, _ie_variables apply FUNC(encode)];
        _ie_given = [_ie_reply call FUNC(serve)] param [0, []];
    };
};
_ie_given
