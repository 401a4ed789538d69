#include "\intercept_events\macros.hpp"
// Loads the extension, which starts the host. Gives a text that no other call gives, or "" on failure.

(EXTENSION callExtension ["hello", [PROTOCOL]]) params [["_answer", ""], "", ["_error", 0]];
if (_answer select [0, 3] == "ok ") exitWith {_answer select [3]};

if !(uiNamespace getVariable ["intercept_events_complained", false]) then {
    uiNamespace setVariable ["intercept_events_complained", true];
    private _cause = switch (true) do {
        case (_answer != ""): {_answer};
        case (_error == 403): {"BattlEye blocked the extension; start the game without BattlEye"};
        case (_error == 404): {"the extension intercept_events_x64 was not found in the mod's folder"};
        case (_error == 415): {"the extension needs the 64-bit game"};
        default {format ["the extension intercept_events_x64 is missing, cannot be loaded or is blocked by BattlEye (code %1)", _error]};
    };
    diag_log text format ["[intercept_events] error: Plugins are off: %1.", _cause];
};
""
