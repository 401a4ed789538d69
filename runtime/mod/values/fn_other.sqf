#include "\intercept_events\macros.hpp"
// Encodes a value of any type that is rare in events.

private _type = typeName _this;
private _table = UNSAVED;
if (_type in ["CONTROL", "DISPLAY"]) exitWith {
    private _id = _this getVariable [ID_VARIABLE, ""];
    if (_table getOrDefault [_id, 0] isEqualTo _this) then {[TAG_HANDLE, _id]} else {[TAG_HANDLE, call FUNC(register)]}
};

private _id = switch (_type) do {
    case "SIDE": {"SIDE " + str _this};
    case "NAMESPACE": {
        private _index = [missionNamespace, uiNamespace, profileNamespace, parsingNamespace, localNamespace, serverNamespace, missionProfileNamespace] find _this;
        "NAMESPACE " + (["mission", "ui", "profile", "parsing", "local", "server", "missionProfile"] param [_index, "unknown"])
    };
    case "CODE";
    case "CONFIG": {GVAR(interned) getOrDefault [_this, ""]};
    default {""};
};
if (_id == "") then {
    GVAR(count) = GVAR(count) + 1;
    if (GVAR(count) > GVAR(nextSweep)) then {1024 call FUNC(sweep)};
    _id = format ["%1 %2.%3", _type, GVAR(prefix), GVAR(count)];
    if (_type in ["CODE", "CONFIG"]) then {GVAR(interned) set [_this, _id]};
};
_table set [_id, _this];
[TAG_HANDLE, _id]
