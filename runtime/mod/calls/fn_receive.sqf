#include "\intercept_events\macros.hpp"
// Turns the start of a reply into [values, patches, log lines] or, for a request, those and [id, source].

private _text = _this;
if (_text select [0, 1] == "+") then {
    private _parts = [_text select [1]];
    while {_text select [0, 1] == "+"} do {
        _text = EXTENSION callExtension "[""m""]";
        _parts pushBack (_text select [1]);
    };
    _text = _parts joinString "";
};
private _message = parseSimpleArray _text;
_message params [["_values", []], ["_patches", []], ["_lines", []]];

{diag_log text _x} forEach _lines;
{
    _x params ["_path", "_index", "_patch"];
    private _array = _values;
    {_array = _array select _x} forEach _path;
    private _placeholder = _array select _index;
    _array set [_index, switch (_patch) do {
        case PATCH_HANDLE: {_placeholder call FUNC(resolve)};
        case PATCH_MAP: {createHashMapFromArray _placeholder};
        case PATCH_CODE: {compile _placeholder};
        default {[-3e38 * 2, 3e38 * 2 - 3e38 * 2, 3e38 * 2] select (_placeholder + 1)};
    }];
} forEach _patches;
_message
