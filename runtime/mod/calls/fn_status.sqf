#include "\intercept_events\macros.hpp"
// Gives [why the host cannot be called or "", its process's id, its state]. The extension answers this by itself.

private _text = if (isNil "intercept_events_session") then {""} else {EXTENSION callExtension "[""?""]"};
if (_text == "") exitWith {["the plugins are not running on this machine", "", "off"]};
(parseSimpleArray _text) params ["_state", "", "_id"];
[switch (_state) do {
    case "ready": {""};
    case "stalled": {"the host is stalled after a missed deadline"};
    case "starting": {"the host is starting, or is being restarted"};
    default {"the host is off, for a reason that the log gives"};
}, _id, _state]
